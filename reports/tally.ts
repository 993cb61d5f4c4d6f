import { type Claim, EVIDENCE } from '../runner/results.ts';
import { EVIDENCE_TERMS, type EvidenceTerm, shownVerdict, VERDICT_TERMS, type VerdictTerm } from './vocabulary.ts';

export interface VerdictCount extends VerdictTerm {
  readonly count: number;
}

export function tally(claims: readonly Pick<Claim, 'verdict' | 'weak'>[]): VerdictCount[] {
  return Object.values(VERDICT_TERMS)
    .map((term) => {
      const count = claims.filter((claim) => shownVerdict(claim) === term.id).length;
      return { ...term, label: count > 1 ? term.plural : term.label, count };
    })
    .filter(({ count }) => count > 0);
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
