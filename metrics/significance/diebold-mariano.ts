import { InputError } from '../../datasets/input-error.ts';
import type { TestResult } from './result.ts';
import { differences, mean } from './samples.ts';
import { studentTest } from './t.ts';

const METHOD = 'Diebold-Mariano test';

/**
 * Compares two series of losses, in time order, from forecasts `horizon` steps ahead. It has the small-sample
 * correction of Harvey, Leybourne and Newbold, as in R's `forecast::dm.test`.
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
  let longRun = variance;
  for (let lag = 1; lag < horizon; lag++) longRun += 2 * autocovariance(gaps, difference, lag);
  const fallBack = variance > 0 && longRun <= 0;
  const steps = fallBack ? 1 : horizon;
  const standardError = Math.sqrt(((fallBack ? variance : longRun) * n) / ((n - steps) * (n - steps + 1)));
  const method = fallBack ? `${METHOD} (at horizon 1, as the long-run variance is not positive)` : METHOD;
  return studentTest(method, { n, difference, standardError, df: n - 1 });
}

function autocovariance(values: Float64Array, centre: number, lag: number): number {
  let total = 0;
  for (let index = lag; index < values.length; index++) {
    total += (values[index] - centre) * (values[index - lag] - centre);
  }
  return total / values.length;
}
