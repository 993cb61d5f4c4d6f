import type { Claim, Evidence, Verdict } from '../runner/results/study-results.ts';

export interface EvidenceTerm {
  readonly id: Evidence;
  readonly label: string;
  /** As a heading, as a column's heading, and after "on". */
  readonly heading: string;
  readonly column: string;
  readonly place: string;
  readonly meaning: string;
  /** What the interval beside a number is: as a column's heading, and within a sentence. */
  readonly interval: string;
  readonly range: string;
  readonly draws: string;
}

export const EVIDENCE_TERMS: Readonly<Record<Evidence, EvidenceTerm>> = {
  original: {
    id: 'original',
    label: 'Original inputs',
    heading: 'The paper’s own numbers',
    column: 'Its own numbers',
    place: 'the paper’s own numbers',
    meaning:
      'Recomputed from a formula, or from the paper’s own complete inputs. Only this evidence can reproduce a result.',
    interval: 'Rounding allows',
    range: 'the range that rounded inputs allow',
    draws: 'draws',
  },
  sample: {
    id: 'sample',
    label: 'Sample of the data',
    heading: 'Re-run on a sample of its data',
    column: 'Sample of its data',
    place: 'a sample of its data',
    meaning:
      'Computed from the part of the original data that survives. It can show that a published value is plausible, not that it is right.',
    interval: '95% interval',
    range: 'our 95% interval',
    draws: 'resamples',
  },
  independent: {
    id: 'independent',
    label: 'Independent data',
    heading: 'Other real data',
    column: 'Other real data',
    place: 'other real data',
    meaning: 'Tested on real data that the paper did not use. It shows whether a conclusion carries over.',
    interval: '95% interval',
    range: 'our 95% interval',
    draws: 'resamples',
  },
  surrogate: {
    id: 'surrogate',
    label: 'Synthetic data',
    heading: 'Re-run on synthetic data',
    column: 'Synthetic data',
    place: 'synthetic data',
    meaning:
      'Computed from a surrogate: seeded synthetic data shaped by the paper’s description. Agreement here is not reproduction, and disagreement may lie with the surrogate.',
    interval: 'Central 95% of replicates',
    range: 'the central 95% of replicates',
    draws: 'replicates',
  },
};

/** Real data is only "other" where the study has some evidence of the paper's own, and tests the paper on both. */
export function evidenceTermsFor(claims: readonly Claim[]): Readonly<Record<Evidence, EvidenceTerm>> {
  const real = claims.filter(({ evidence }) => evidence === 'independent');
  const areOurs = real.length > 0 && real.every(({ ours }) => ours);
  if (real.length < claims.length && !areOurs) return EVIDENCE_TERMS;
  const alone = { heading: 'Real data', column: 'Real data', place: 'real data' };
  const own = areOurs && { label: 'Real data', meaning: 'Our own question, put to real data.' };
  return { ...EVIDENCE_TERMS, independent: { ...EVIDENCE_TERMS.independent, ...alone, ...own } };
}

/** A weak "consistent" is shown and counted as a verdict of its own, so that it is never taken for support. */
export type ShownVerdict = Verdict | 'weak';

export function shownVerdict({ verdict, weak }: Pick<Claim, 'verdict' | 'weak'>): ShownVerdict {
  return weak ? 'weak' : verdict;
}

export interface VerdictTerm {
  readonly id: ShownVerdict;
  readonly label: string;
  /** The verdicts that are verbs agree with their count: "1 differs", "2 differ". */
  readonly plural: string;
  readonly meaning: string;
}

function term(id: ShownVerdict, meaning: string, label: string = id): VerdictTerm {
  return { id, label, plural: label.replace(/s$/, ''), meaning };
}

export const VERDICT_TERMS: Readonly<Record<ShownVerdict, VerdictTerm>> = {
  reproduced: term('reproduced', 'Agrees at the printed precision, allowing for the rounding of printed inputs.'),
  explained: term('explained', 'Agrees only after a correction that the study declares, with its reason.'),
  differs: term(
    'differs',
    'Our copy of the paper and our calculation disagree. The cause may lie in the scan, the printing or our reading.',
  ),
  consistent: term(
    'consistent',
    'The published number lies within a narrow 95% range of our sample or synthetic data, or the conclusion is true in most draws.',
  ),
  weak: term(
    'weak',
    'Consistent, but too weakly to count as support: our range is wide, or the conclusion is true in under half of the draws.',
    'not ruled out',
  ),
  inconsistent: term(
    'inconsistent',
    'The published number lies outside our 95% range, or the conclusion is true in under 2.5% of the draws.',
  ),
  holds: term('holds', 'The data bears the conclusion out.'),
  fails: term('fails', 'The data goes against the conclusion.'),
  inconclusive: term('inconclusive', 'The data does not settle it.'),
  untestable: term('untestable', 'Nothing available can test it. The reason is given with the claim.'),
  'not-run': term('not-run', 'It needs public data that has not been fetched.', 'not run'),
};
