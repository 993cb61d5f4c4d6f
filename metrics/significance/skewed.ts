/** 95% intervals that still cover where a few items carry most of the loss. */

import { tQuantile } from './distributions.ts';
import { type Interval, NO_INTERVAL } from './result.ts';
import { mean } from './samples.ts';

/**
 * Cornish and Fisher's expansion moves an end by about 1.5 standard errors for each unit of skewness over √n. The samples
 * that miss are those that show least of their skew, so it is taken four times over, up to a limit. Both figures were
 * set by simulation: see "Coverage" in docs/statistics.md.
 */
const SKEW_ALLOWANCE = 6;
const FURTHEST_REACH = 7;

/**
 * Student's interval with two allowances. Heavy tails make the variance less sure, so the degrees of freedom are
 * Satterthwaite's. The end on the side of the long tail is moved further out, and the other stays.
 */
export function skewedMeanInterval(values: ArrayLike<number>): Interval {
  const n = values.length;
  const centre = mean(values);
  let [squares, cubes, fourths] = [0, 0, 0];
  for (let item = 0; item < n; item++) {
    const deviation = values[item] - centre;
    const square = deviation * deviation;
    squares += square;
    cubes += square * deviation;
    fourths += square * square;
  }
  if (n < 2 || !Number.isFinite(fourths)) return NO_INTERVAL;
  if (fourths === 0) return { low: centre, high: centre };
  const kurtosis = (n * fourths) / squares ** 2;
  const t = tQuantile(0.975, kurtosis > 1 ? Math.min(n - 1, (2 * n) / (kurtosis - 1)) : n - 1);
  const skew = cubes / squares ** 1.5;
  const standardError = Math.sqrt(squares / (n - 1) / n);
  const reach = (side: number): number => Math.max(t, Math.min(FURTHEST_REACH, t + side * SKEW_ALLOWANCE * skew));
  return { low: centre - reach(-1) * standardError, high: centre + reach(1) * standardError };
}

/** The same for any smooth statistic, from its value with each item left out in turn. */
export function jackknifeInterval(estimate: number, leftOut: Float64Array): Interval {
  const centre = mean(leftOut);
  return skewedMeanInterval(leftOut.map((value) => estimate + (leftOut.length - 1) * (centre - value)));
}
