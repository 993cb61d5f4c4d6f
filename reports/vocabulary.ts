import type { Evidence, Verdict } from '../runner/results.ts';

export interface EvidenceTerm {
  readonly id: Evidence;
  readonly label: string;
  readonly heading: string;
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
    heading: 'From the paper’s own inputs',
    meaning:
      'Recomputed from a formula, or from the paper’s own complete inputs. Only this evidence can reproduce a result.',
    interval: 'Rounding allows',
    range: 'the range that rounded inputs allow',
    draws: 'draws',
  },
  sample: {
    id: 'sample',
    label: 'Sample of the data',
    heading: 'From a sample of the paper’s data',
    meaning:
      'Computed from the part of the original data that survives. It can show that a published value is plausible, not that it is right.',
    interval: '95% bootstrap interval',
    range: 'our 95% bootstrap interval',
    draws: 'resamples',
  },
  independent: {
    id: 'independent',
    label: 'Independent data',
    heading: 'On other real data',
    meaning: 'Tested on real data that the paper did not use. It shows whether a conclusion carries over.',
    interval: '95% interval',
    range: 'our 95% interval',
    draws: 'resamples',
  },
  surrogate: {
    id: 'surrogate',
    label: 'Synthetic data',
    heading: 'On synthetic data',
    meaning:
      'Computed from a surrogate: seeded synthetic data shaped by the paper’s description. Agreement here is not reproduction, and disagreement may lie with the surrogate.',
    interval: 'Central 95% of replicates',
    range: 'the central 95% of replicates',
    draws: 'replicates',
  },
};

export interface VerdictTerm {
  readonly id: Verdict;
  readonly label: string;
  /** Follows a count of one, and of several. */
  readonly predicate: readonly [string, string];
  readonly meaning: string;
}

function term(id: Verdict, predicate: readonly [string, string], meaning: string): VerdictTerm {
  return { id, label: id.replace('-', ' '), predicate, meaning };
}

export const VERDICT_TERMS: Readonly<Record<Verdict, VerdictTerm>> = {
  reproduced: term(
    'reproduced',
    ['is reproduced', 'are reproduced'],
    'Agrees at the printed precision, allowing for the rounding of printed inputs.',
  ),
  explained: term(
    'explained',
    ['agrees after a declared correction', 'agree after a declared correction'],
    'Agrees only after a correction that the study declares, with its reason.',
  ),
  differs: term(
    'differs',
    ['differs', 'differ'],
    'Our copy of the paper and our calculation disagree. The cause may lie in the scan, the printing or our reading.',
  ),
  consistent: term(
    'consistent',
    ['is consistent', 'are consistent'],
    'The published result lies within the 95% range of our sample or synthetic data. It is marked weak where that says little: the range is wide, or a conclusion is true in under half of the draws.',
  ),
  inconsistent: term(
    'inconsistent',
    ['is inconsistent', 'are inconsistent'],
    'The published result lies outside that range.',
  ),
  holds: term('holds', ['holds', 'hold'], 'The data bears the conclusion out.'),
  fails: term('fails', ['fails', 'fail'], 'The data goes against the conclusion.'),
  inconclusive: term('inconclusive', ['is inconclusive', 'are inconclusive'], 'The data does not settle it.'),
  untestable: term(
    'untestable',
    ['cannot be tested', 'cannot be tested'],
    'Nothing available can test it. The reason is given with the claim.',
  ),
  'not-run': term('not-run', ['was not run', 'were not run'], 'It needs public data that has not been fetched.'),
};

export function agrees(verdict: Verdict): boolean {
  return verdict === 'reproduced' || verdict === 'consistent' || verdict === 'holds';
}

export function wasTested(verdict: Verdict): boolean {
  return verdict !== 'untestable' && verdict !== 'not-run';
}
