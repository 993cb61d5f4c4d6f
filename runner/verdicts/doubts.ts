/** Tells an author of the doubts about a study, and why a claim has no value. */

import type { Claim } from '../results/study-results.ts';
import { missingFiles } from '../study/data/missing.ts';
import type { Path } from '../study/file/source.ts';
import { namesIn, SECTIONS, type Section } from '../study/file/study.ts';
import { reviewScores } from '../study/preflight/experiments.ts';
import type { Doubt } from '../study/review/review.ts';
import type { Scenario } from '../study/scenario.ts';
import type { ComputedClaim } from './compute-claims.ts';
import { mayBeUndecided, NO_VALUE, valueIn } from './judgement.ts';
import { keyText } from './outcomes.ts';

export interface Doubts {
  /** Each with its place, ready to print. */
  readonly notices: string[];
  /** By the id of an entry of `claims`: why some of its cells have no value. */
  readonly reasons: ReadonlyMap<string, string>;
}

const MOST_CAUSES = 3;

/** What the part of the study at a path is made from. */
function inputsAt({ spec }: Scenario, [section, key]: Path): string[] {
  if (SECTIONS.includes(section as Section)) return [key as string];
  const part = Object(spec)[section]?.[key];
  const query = section === 'claims' ? part.computed : part;
  return query?.steps ? namesIn(query) : [];
}

function isShown({ spec }: Scenario, [section, key]: Path): boolean {
  return section === 'figures' || (section === 'tables' && spec.tables[key as string].title !== undefined);
}

function lacksValue({ spec }: Scenario, { index, cases, own }: ComputedClaim): boolean {
  const { computed } = spec.claims[index];
  if (!computed) return false;
  return cases.some(({ key }) => {
    const outcome = own.get(keyText(key));
    return valueIn(outcome, computed) === null && !(outcome && mayBeUndecided(computed) && outcome.effect !== null);
  });
}

function causesOf(scenario: Scenario, index: number, doubts: readonly Doubt[]): Doubt[] {
  const beneath = scenario.context.study.beneath(inputsAt(scenario, ['claims', index]));
  const reaches = ({ path: [section, key, part] }: Doubt): boolean =>
    part !== 'file' &&
    (section === 'claims' ? key === index : SECTIONS.includes(section as Section) && beneath.includes(key as string));
  return doubts.filter(reaches).slice(0, MOST_CAUSES);
}

/** Once every table and claim has been computed. */
export async function doubtsOf(scenario: Scenario, claims: readonly ComputedClaim[]): Promise<Doubts> {
  const { review, study } = scenario.context;
  const reasons = new Map<string, string>();
  if (!review) return { notices: [], reasons };
  for (const name of Object.keys(scenario.spec.experiments)) await reviewScores(scenario, name, review);
  const doubts: Doubt[] = [];
  for (const doubt of review.doubts) {
    // What seems to be lacking may be in data that has not been fetched.
    if ((await missingFiles(scenario.context, inputsAt(scenario, doubt.path))).length === 0) doubts.push(doubt);
  }
  const told = new Set(doubts.filter(({ kind, path }) => kind === 'warning' || isShown(scenario, path)));
  // One draw of synthetic data says little about the others.
  for (const { index } of claims.filter((claim) => claim.evidence !== 'surrogate' && lacksValue(scenario, claim))) {
    const causes = causesOf(scenario, index, doubts);
    for (const cause of causes) told.add(cause);
    if (causes.length > 0) reasons.set(scenario.spec.claims[index].id, causes.map(({ text }) => text).join(' '));
    else {
      const text =
        'This gives no value: a number that it needs is missing, or it divides by zero. "hindcast table" shows its rows.';
      told.add({ path: ['claims', index, 'computed'], text, kind: 'warning' });
    }
  }
  return { notices: [...told].map(({ path, text }) => `${study.source.placeOf(path)}  Warning: ${text}`), reasons };
}

/** Gives its cause to a claim that has no value, and no better reason. */
export function withReason(claim: Claim, { reasons }: Doubts): Claim {
  const isUnexplained =
    claim.computed === null && !claim.effect && (claim.reason ?? NO_VALUE.reason) === NO_VALUE.reason;
  return isUnexplained && reasons.has(claim.group) ? { ...claim, reason: reasons.get(claim.group) } : claim;
}
