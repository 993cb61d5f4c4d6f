/** What a study file says about how its verdicts should count. */

import { agrees, disagrees } from '../results/counting.ts';
import type { Claim } from '../results/study-results.ts';
import type { Scenario } from '../study/scenario.ts';
import { Grouped } from '../tables/formula/grouped.ts';
import { toTruth } from '../tables/formula/values.ts';
import { Table } from '../tables/table.ts';
import type { Judgement } from './judgement.ts';

type Marks = Pick<Claim, 'ours' | 'cause' | 'foregone'>;

/**
 * A mark needs the verdict that it speaks of: a check said to be unable to fail, which then fails, is counted. What
 * the file declares comes before what the judgement found for itself.
 */
export function marksOf(
  scenario: Scenario,
  index: number,
  by: readonly string[],
  key: readonly string[],
  { verdict, cause, foregone }: Judgement,
): Marks {
  const claim = scenario.spec.claims[index];
  function remark(name: 'cause' | 'cannotFail' | 'cannotPass'): string | undefined {
    return claim[name]?.find(({ when }, place) =>
      scenario.context.study.source.at(['claims', index, name, place], () => !when || isTrueOf(when, by, key)),
    )?.reason;
  }
  const [declared, cannotFail, cannotPass] = [remark('cause'), remark('cannotFail'), remark('cannotPass')];
  const { ours: whose } = claim;
  const ours =
    typeof whose === 'string'
      ? scenario.context.study.source.at(
          ['claims', index, 'ours'],
          () => !key.includes('') && isTrueOf(whose, by, key),
        ) || undefined
      : whose;
  const marks: Marks = { ours, cause: (disagrees(verdict) && declared) || cause, foregone };
  if (cannotFail && agrees(verdict)) return { ...marks, foregone: { kind: 'cannot-fail', reason: cannotFail } };
  if (cannotPass && disagrees(verdict)) return { ...marks, foregone: { kind: 'cannot-pass', reason: cannotPass } };
  return marks;
}

function isTrueOf(formula: string, by: readonly string[], key: readonly string[]): boolean {
  const cells = key.map((part) => (/^-?\d+(\.\d+)?$/.test(part) ? Number(part) : part));
  const grouped = new Grouped(Table.fromRows([Object.fromEntries(by.map((name, at) => [name, cells[at] ?? null]))]));
  grouped.enter([0]);
  return toTruth(grouped.perGroup(formula)()) === true;
}
