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
    const term = VERDICT_TERMS[verdict];
    return {
      ...term,
      // The verdicts that are verbs agree with their count: "1 differs", "2 differ".
      label: matching.length > 1 && term.label === term.predicate[0] ? term.predicate[1] : term.label,
      count: matching.length,
      weak: matching.filter((claim) => claim.weak).length,
    };
  }).filter(({ count }) => count > 0);
}

/** Such as "107 of 110 values are reproduced and 3 differ". */
export function tallyInWords(counts: readonly VerdictCount[], noun: string): string {
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  const whole = total === 1 ? `the one ${noun}` : `${total === 2 ? 'both' : `all ${fixed(total, 0)}`} ${noun}s`;
  return listed(
    counts.map(({ count, weak, predicate }, index) => {
      const part = fixed(count, 0) + (index === 0 ? ` of ${fixed(total, 0)} ${noun}s` : '');
      const caveat = weak === 0 ? '' : weak === count ? ' (only weakly)' : ` (${weak} only weakly)`;
      return `${count === total ? whole : part} ${predicate[count === 1 ? 0 : 1]}${caveat}`;
    }),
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
