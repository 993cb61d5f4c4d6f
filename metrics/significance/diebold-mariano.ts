import { InputError } from '../../datasets/input-error.ts';
import type { TestResult } from './result.ts';
import { differences, mean } from './samples.ts';
import { studentTest } from './t.ts';

const METHOD = 'Diebold-Mariano test';

/**
 * Compares two series of losses, in time order, from forecasts `horizon` steps ahead. It has the small-sample
 * correction of Harvey, Leybourne and Newbold, as in R's `forecast::dm.test`. Where the plain sum of the
 * autocovariances is not positive, they get Bartlett's weights, as with its `varestimator = "bartlett"`.
 */
export function dieboldMariano(lossA: ArrayLike<number>, lossB: ArrayLike<number>, horizon: number): TestResult {
  if (!Number.isSafeInteger(horizon) || horizon < 1) {
    throw new InputError(`The ${METHOD} was given a horizon of ${horizon}. Give a whole number of 1 or more.`);
  }
  const gaps = differences(lossA, lossB);
  const n = gaps.length;
  const difference = mean(gaps);
  if (n <= horizon) return studentTest(METHOD, { n, difference, standardError: Number.NaN, df: n - 1 });
  const variance = autocovariance(gaps, difference, 0);
  let [plain, weighted] = [variance, variance];
  for (let lag = 1; lag < horizon; lag++) {
    const both = 2 * autocovariance(gaps, difference, lag);
    plain += both;
    weighted += (1 - lag / horizon) * both;
  }
  // A sum that is zero but for rounding would make any difference look certain.
  const bartlett = variance > 0 && plain <= 1e-10 * variance;
  const standardError = Math.sqrt(((bartlett ? weighted : plain) * n) / ((n - horizon) * (n - horizon + 1)));
  const method = bartlett ? `${METHOD} (with Bartlett weights, as the long-run variance is not positive)` : METHOD;
  return studentTest(method, { n, difference, standardError, df: n - 1 });
}

function autocovariance(values: Float64Array, centre: number, lag: number): number {
  let total = 0;
  for (let index = lag; index < values.length; index++) {
    total += (values[index] - centre) * (values[index - lag] - centre);
  }
  return total / values.length;
}
