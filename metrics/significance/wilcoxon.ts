import { normalCdf } from './distributions.ts';
import { hodgesLehmann } from './hodges-lehmann.ts';
import { type TestResult, withLazyEffect } from './result.ts';
import { differences, tied } from './samples.ts';
import { signedRankTail } from './signed-rank-distribution.ts';

/** As in R. */
const EXACT_BELOW = 50;

interface SignedRanks {
  readonly positiveSum: number;
  readonly sumOfSquares: number;
  /** Twice each rank, so that average ranks are whole. Largest first, and kept only for the exact test. */
  readonly doubled: number[];
}

/** Zeros are dropped before ranking. The statistic is the sum of the ranks of the pairs in which a is above b. */
export function wilcoxonSignedRank(a: ArrayLike<number>, b: ArrayLike<number>): TestResult {
  const sorted = withoutZeros(differences(a, b)).sort();
  const n = sorted.length;
  const exact = n < EXACT_BELOW;
  const { positiveSum, sumOfSquares, doubled } = rankBySize(sorted, exact);
  const total = (n * (n + 1)) / 2;
  const smaller = Math.min(positiveSum, total - positiveSum);
  const tail = exact
    ? signedRankTail(doubled.reverse(), 2 * smaller)
    : normalCdf((smaller + 0.5 - total / 2) / Math.sqrt(sumOfSquares / 4));
  const method = `Wilcoxon signed-rank test (${exact ? 'exact' : 'corrected normal'})`;
  return withLazyEffect({ n, statistic: positiveSum, p: Math.min(1, 2 * tail), method }, () =>
    hodgesLehmann(sorted, exact),
  );
}

/** In place. */
function withoutZeros(values: Float64Array): Float64Array {
  let kept = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] !== 0) values[kept++] = values[index];
  }
  return values.subarray(0, kept);
}

/** The largest sizes lie at the two ends of the signed order, so walking inwards ranks them with no second sort. */
function rankBySize(sorted: Float64Array, keepRanks: boolean): SignedRanks {
  const doubled: number[] = [];
  let positiveSum = 0;
  let sumOfSquares = 0;
  for (let left = 0, right = sorted.length - 1; left <= right; ) {
    const size = Math.max(-sorted[left], sorted[right]);
    const topRank = right - left + 1;
    let positives = 0;
    while (left <= right && tied(-sorted[left], size)) left++;
    for (; left <= right && tied(sorted[right], size); right--) positives++;
    const group = topRank - (right - left + 1);
    const rank = topRank - (group - 1) / 2;
    positiveSum += positives * rank;
    sumOfSquares += group * rank * rank;
    for (let member = 0; keepRanks && member < group; member++) doubled.push(2 * rank);
  }
  return { positiveSum, sumOfSquares, doubled };
}
