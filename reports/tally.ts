import { whatCounts } from '../runner/results/counting.ts';
import { type Claim, EVIDENCE } from '../runner/results/study-results.ts';
import { EVIDENCE_TERMS, type EvidenceTerm, shownVerdict, VERDICT_TERMS, type VerdictTerm } from './vocabulary.ts';

export interface VerdictCount extends VerdictTerm {
  readonly count: number;
}

export function tally(claims: readonly Pick<Claim, 'verdict' | 'weak'>[]): VerdictCount[] {
  return Object.values(VERDICT_TERMS)
    .map((term) => {
      const found = claims.filter((claim) => shownVerdict(claim) === term.id).length;
      return { ...term, label: found > 1 ? term.plural : term.label, count: found };
    })
    .filter((verdict) => verdict.count > 0);
}

/** The verdicts in use, for a glossary. */
export function verdictsIn(claims: readonly Claim[]): VerdictTerm[] {
  return tally(claims).map(({ id }) => VERDICT_TERMS[id]);
}

export interface Score {
  readonly evidence: EvidenceTerm;
  readonly total: number;
  readonly counts: readonly VerdictCount[];
}

/** Counts for each kind of evidence, never summed across kinds. Untestable claims rest on none, so they are left out. */
export function scores(claims: readonly Claim[]): Score[] {
  const { counted } = whatCounts(claims);
  return EVIDENCE.map((evidence) => {
    const matching = counted.filter((claim) => claim.evidence === evidence && claim.verdict !== 'untestable');
    return { evidence: EVIDENCE_TERMS[evidence], total: matching.length, counts: tally(matching) };
  });
}
