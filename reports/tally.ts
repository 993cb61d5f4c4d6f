import { type Claim, EVIDENCE, VERDICTS } from '../runner/results.ts';
import { fixed, listed } from './format.ts';
import { EVIDENCE_TERMS, type EvidenceTerm, VERDICT_TERMS, type VerdictTerm } from './vocabulary.ts';

export interface VerdictCount extends VerdictTerm {
  readonly count: number;
  readonly weak: number;
}

export function tally(claims: readonly Pick<Claim, 'verdict' | 'weak'>[]): VerdictCount[] {
  return VERDICTS.map((verdict) => {
    const matching = claims.filter((claim) => claim.verdict === verdict);
    return { ...VERDICT_TERMS[verdict], count: matching.length, weak: matching.filter((claim) => claim.weak).length };
  }).filter(({ count }) => count > 0);
}

/** Such as "107 are reproduced and 3 differ". */
export function tallyInWords(counts: readonly VerdictCount[]): string {
  return listed(
    counts.map(
      ({ count, weak, predicate }) =>
        `${fixed(count, 0)} ${predicate[count === 1 ? 0 : 1]}${weak > 0 ? ` (${weak} only weakly)` : ''}`,
    ),
  );
}

export interface Score {
  readonly evidence: EvidenceTerm;
  readonly total: number;
  readonly counts: readonly VerdictCount[];
}

/** Counts for each kind of evidence, never summed across kinds. Untestable claims rest on none, so they are left out. */
export function scores(claims: readonly Claim[]): Score[] {
  return EVIDENCE.map((evidence) => {
    const matching = claims.filter((claim) => claim.evidence === evidence && claim.verdict !== 'untestable');
    return { evidence: EVIDENCE_TERMS[evidence], total: matching.length, counts: tally(matching) };
  });
}

export function untestableCount(claims: readonly Claim[]): number {
  return claims.filter((claim) => claim.verdict === 'untestable').length;
}
