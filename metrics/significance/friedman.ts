import { chiSquareTail } from './distributions.ts';
import { type Interval, NO_INTERVAL, type TestResult, withLazyEffect, Z_95 } from './result.ts';
import { mean, negligibleAmong, sumOfSquares, tied } from './samples.ts';

export interface FriedmanResult extends TestResult {
  /** For each treatment. Rank 1 is the smallest value. */
  readonly meanRanks: readonly number[];
}

/** Rank sums, and the sum of squared ranks, with ranks measured from their mean. */
interface Totals {
  readonly sums: Float64Array;
  readonly squares: number;
}

type Columns = readonly ArrayLike<number>[];

/** Friedman's test with the correction for ties. Each column is a treatment, and each row an item. */
export function friedman(columns: Columns): FriedmanResult {
  const negligible = negligibleAmong(columns);
  const k = columns.length;
  const n = columns[0]?.length ?? 0;
  const sums = new Float64Array(k);
  const ranks = new Float64Array(k);
  let squares = 0;
  for (let item = 0; item < n; item++) {
    squares += centredRanks(columns, negligible, item, ranks);
    for (let treatment = 0; treatment < k; treatment++) sums[treatment] += ranks[treatment];
  }
  const concordance = kendallsW({ sums, squares }, n);
  const statistic = concordance * n * (k - 1);
  const test = squares > 0 ? { n, statistic, p: chiSquareTail(statistic, k - 1) } : { n: 0, statistic: 0, p: 1 };
  const meanRanks = Array.from(sums, (sum) => (sum + (n * (k + 1)) / 2) / n);
  return withLazyEffect({ ...test, method: "Friedman's test", meanRanks }, () => ({
    name: "Kendall's W",
    value: concordance,
    ...(test.n > 1 ? jackknife(columns, negligible, { sums, squares }) : NO_INTERVAL),
  }));
}

/** Writes one item's ranks and returns their sum of squares. For a few treatments, comparing all pairs beats a sort. */
function centredRanks(columns: Columns, negligible: number, item: number, ranks: Float64Array): number {
  for (let first = 0; first < ranks.length; first++) {
    const value = columns[first][item];
    ranks[first] = 0;
    for (let second = 0; second < first; second++) {
      const other = columns[second][item];
      if (Math.abs(value - other) <= negligible || tied(value, other)) continue;
      const shift = value > other ? 0.5 : -0.5;
      ranks[first] += shift;
      ranks[second] -= shift;
    }
  }
  return sumOfSquares(ranks, 0);
}

function kendallsW({ sums, squares }: Totals, n: number): number {
  return squares > 0 ? sumOfSquares(sums, 0) / (n * squares) : 0;
}

function jackknife(columns: Columns, negligible: number, all: Totals): Interval {
  const n = columns[0].length;
  const sums = new Float64Array(columns.length);
  const leftOut = new Float64Array(n);
  for (let item = 0; item < n; item++) {
    const squares = all.squares - centredRanks(columns, negligible, item, sums);
    for (let treatment = 0; treatment < sums.length; treatment++) {
      sums[treatment] = all.sums[treatment] - sums[treatment];
    }
    leftOut[item] = kendallsW({ sums, squares }, n - 1);
  }
  const margin = Z_95 * Math.sqrt(((n - 1) / n) * sumOfSquares(leftOut, mean(leftOut)));
  const value = kendallsW(all, n);
  return { low: Math.max(0, value - margin), high: Math.min(1, value + margin) };
}
