import { whatCounts } from '../runner/results/counting.ts';
import type { Claim } from '../runner/results/study-results.ts';
import { EVIDENCE_OUTWARD } from './answer/conclusions.ts';
import { WORDS } from './answer/standing.ts';
import { scores, verdictsIn } from './tally.ts';
import { EVIDENCE_TERMS } from './vocabulary.ts';

/** What the `glossary` template explains: the five words, the evidence and finer verdicts in use, and their counts. */
export function glossaryOf(claims: readonly Claim[]): object | undefined {
  if (claims.length === 0) return undefined;
  const { sameCause, foregone, ours } = whatCounts(claims);
  return {
    words: Object.values(WORDS),
    kinds: EVIDENCE_OUTWARD.filter((kind) => claims.some(({ evidence }) => evidence === kind)).map(
      (kind) => EVIDENCE_TERMS[kind],
    ),
    verdicts: verdictsIn(claims),
    scores: scores(claims).filter(({ total }) => total > 0),
    uncounted: [
      { size: ours.length, what: 'Our own questions' },
      { size: foregone.length, what: 'Checks that could go only one way' },
      { size: sameCause.length, what: 'Further cells that one cause moves' },
    ].filter(({ size }) => size > 0),
  };
}
