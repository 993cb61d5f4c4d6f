import type { Cell } from '../results/study-results.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import type { Scenario } from '../study/scenario.ts';
import { Grouped } from '../tables/formula/grouped.ts';
import { toCell, toNumber, toTruth } from '../tables/formula/values.ts';
import type { Table } from '../tables/table.ts';
import { meets } from './expectation.ts';

/** What a claim's computation gives for one combination of its `by` columns. */
export interface Outcome {
  readonly key?: readonly string[];
  /** Our number, or whether the conclusion is true. Null where it is undefined or undecided. */
  readonly value: number | boolean | null;
  readonly effect?: number | null;
  readonly low?: number | null;
  readonly high?: number | null;
}

/** By `keyText`. */
export type Outcomes = ReadonlyMap<string, Outcome>;

/** The same for keys that are the same number, as `0.10` and `0.1` are. */
export function keyText(key: readonly string[]): string {
  return JSON.stringify(key.map((part) => (/^-?\d*\.\d+$/.test(part) ? String(Number(part)) : part)));
}

/** Computes a claim, or its declared correction. `brief`, for draws, leaves out the key and the effect's interval. */
export async function outcomesOf(
  scenario: Scenario,
  index: number,
  { corrected = false, brief = false }: { corrected?: boolean; brief?: boolean } = {},
): Promise<Outcomes> {
  const claim = scenario.spec.claims[index];
  const computed = (corrected ? claim.correction?.computed : claim.computed) as Computed;
  const path = ['claims', index, ...(corrected ? ['correction'] : []), 'computed'];
  const table = await scenario.query(computed, path);
  if (table.size === 0) return new Map();
  return scenario.context.study.source.at(path, () => summarise(table, computed, brief));
}

function summarise(table: Table, computed: Computed, brief: boolean): Outcomes {
  const { by, value, mean, holds, fails, expect, effect } = computed;
  const source = mean === undefined ? table : table.with([['averaged', table.column(mean)]]);
  const grouped = new Grouped(source);
  const compile = (formula: string | undefined): (() => Cell) | undefined =>
    formula === undefined ? undefined : grouped.perGroup(formula);
  const number = (formula: (() => Cell) | undefined): number | null | undefined =>
    formula && toCell(toNumber(formula()));
  const [ours, isTrue, isFalse, size] = [mean ? 'mean(averaged)' : value, holds, fails, effect?.value].map(compile);
  const [low, high] = brief && !expect ? [] : [effect?.low, effect?.high].map(compile);
  function decide(): boolean | null {
    if (expect) return meets(expect, effect ?? {}, number(low), number(high));
    const truth = toTruth(isTrue?.() ?? null);
    if (truth || !isFalse) return truth;
    return toTruth(isFalse()) ? false : null;
  }
  const keys = by.map((name) => table.column(name));
  return new Map(
    table.groups(by).map((rows): [string, Outcome] => {
      grouped.enter(rows);
      const key = keys.map((cells) => String(cells[rows[0]] ?? ''));
      const found = { value: ours ? (number(ours) ?? null) : decide(), effect: number(size) };
      return [keyText(key), brief ? found : { ...found, key, low: number(low), high: number(high) }];
    }),
  );
}
