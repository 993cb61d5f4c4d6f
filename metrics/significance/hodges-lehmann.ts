import { type EffectSize, NO_INTERVAL, Z_95 } from './result.ts';
import { signedRankCdf } from './signed-rank-distribution.ts';

/** The median of the pairwise (Walsh) averages, with the interval that the signed-rank test implies. */
export function hodgesLehmann(sorted: Float64Array, exact: boolean): EffectSize {
  const name = 'Hodges-Lehmann shift';
  if (sorted.length === 0) return { name, value: Number.NaN, ...NO_INTERVAL };
  const count = (sorted.length * (sorted.length + 1)) / 2;
  const lowerMiddle = walshAverage(sorted, Math.ceil(count / 2));
  const value = count % 2 === 1 ? lowerMiddle : (lowerMiddle + walshAverage(sorted, count / 2 + 1)) / 2;
  const depth = intervalDepth(sorted.length, exact);
  if (depth < 1) return { name, value, ...NO_INTERVAL };
  return { name, value, low: walshAverage(sorted, depth), high: walshAverage(sorted, count + 1 - depth) };
}

const exactDepths: number[] = [];

/** How far in from each end of the ordered averages the interval stops. */
function intervalDepth(n: number, exact: boolean): number {
  if (!exact) return Math.ceil((n * (n + 1)) / 4 - Z_95 * Math.sqrt((n * (n + 1) * (2 * n + 1)) / 24) - 0.5);
  exactDepths[n] ??= signedRankCdf(Array.from({ length: n }, (_, index) => index + 1)).findIndex(
    (chance) => chance >= 0.025,
  );
  return exactDepths[n];
}

/**
 * The average at a place in their order, from 1, without listing all n(n+1)/2. Each step of the bisection counts in
 * one sweep, and moves a bound to a sum that occurs, so the answer is exact.
 */
function walshAverage(sorted: Float64Array, place: number): number {
  let low = 2 * sorted[0];
  let high = 2 * sorted[sorted.length - 1];
  while (low < high) {
    const middle = low / 2 + high / 2;
    const { count, below, above } = sumsUpTo(sorted, middle < high ? middle : low);
    if (count >= place) high = below;
    else low = above;
  }
  return low / 2;
}

/** How many pairwise sums are at most the limit, and the nearest sum on each side of it. */
function sumsUpTo(sorted: Float64Array, limit: number): { count: number; below: number; above: number } {
  let count = 0;
  let below = -Infinity;
  let above = Infinity;
  for (let left = 0, right = sorted.length - 1; left <= right; ) {
    const sum = sorted[left] + sorted[right];
    if (sum <= limit) {
      count += right - left + 1;
      if (sum > below) below = sum;
      left++;
    } else {
      if (sum < above) above = sum;
      right--;
    }
  }
  return { count, below, above };
}
