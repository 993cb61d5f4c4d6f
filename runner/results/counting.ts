/** Which verdicts count for or against an author. Every tally and summary starts here. */

import type { Claim, Verdict } from './study-results.ts';

type Countable = Pick<Claim, 'verdict' | 'ours' | 'cause' | 'foregone'>;

export function agrees(verdict: Verdict): boolean {
  return verdict === 'reproduced' || verdict === 'consistent' || verdict === 'holds';
}

export function disagrees(verdict: Verdict): boolean {
  return verdict === 'differs' || verdict === 'inconsistent' || verdict === 'fails';
}

/** Each claim is in exactly one list, in the order given. */
export interface Standing<T> {
  /** The author's claims, put to a check that could go either way. One claim stands for each cause. */
  readonly counted: T[];
  /** The further cells that a counted claim's cause moves. */
  readonly sameCause: T[];
  /** Checks that cannot fail, or cannot pass. */
  readonly foregone: T[];
  /** Our own questions. */
  readonly ours: T[];
}

export function whatCounts<T extends Countable>(claims: readonly T[]): Standing<T> {
  const standing: Standing<T> = { counted: [], sameCause: [], foregone: [], ours: [] };
  const found = new Set<string>();
  function listOf({ verdict, ours, cause, foregone }: T): keyof Standing<T> {
    if (ours) return 'ours';
    if (foregone) return 'foregone';
    if (cause === undefined) return 'counted';
    // A cause that explains one cell must not hide another cell that still differs.
    const finding = `${verdict} ${cause}`;
    if (found.has(finding)) return 'sameCause';
    found.add(finding);
    return 'counted';
  }
  for (const claim of claims) standing[listOf(claim)].push(claim);
  return standing;
}
