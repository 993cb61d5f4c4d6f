import { autocovariances } from './polynomials.ts';

/** A stationary process: ar(B)·(x - mean) = ma(B)·shock. */
export interface Arma {
  readonly ar: readonly number[];
  readonly ma: readonly number[];
  readonly mean: number;
}

/** The lags whose coefficients are not 0. In a seasonal model they are few. */
function lagsOf(ar: readonly number[]): number[] {
  const lags: number[] = [];
  for (let lag = 1; lag <= ar.length; lag++) if (ar[lag - 1] !== 0) lags.push(lag);
  return lags;
}

/** The value that an autoregression puts at `end`, from the values before it. */
function extend(ar: readonly number[], lags: readonly number[], values: Float64Array, end: number): number {
  let next = 0;
  for (let index = 0; index < lags.length; index++) next += ar[lags[index] - 1] * values[end - lags[index]];
  return next;
}

// A search runs the filter thousands of times, and allocating its vectors would cost more than running it.
let predictions = new Float64Array(0);
let changes = new Float64Array(0);

/**
 * Minus twice the exact normal log-likelihood, at the best variance. Fills `horizon` with forecasts, if given.
 *
 * This is the Kalman filter in Chandrasekhar's form. For a stationary process each change in the state's covariance
 * has rank one, so a period costs time in proportion to the size of the state, not its square. The state is the
 * predictions of the next few periods; it slides along its array, so moving on a period copies nothing.
 */
export function deviance({ ar, ma, mean }: Arma, values: readonly number[], horizon?: Float64Array): number {
  const size = Math.max(ar.length, ma.length + 1);
  const length = values.length + size + (horizon?.length ?? 0);
  if (predictions.length < length) {
    predictions = new Float64Array(2 * length);
    changes = new Float64Array(2 * length);
  }
  const state = predictions.fill(0, 0, size);
  const change = changes;
  const lags = lagsOf(ar);
  const gain = autocovariances(ar, ma, size);
  for (let index = 0; index < size; index++) change[index] = gain[index + 1];

  let variance = gain[0];
  let squares = 0;
  let logVariances = 0;
  let variances = 1;
  for (let period = 0; period < values.length; period++) {
    const error = values[period] - mean - state[period];
    const weighted = error / variance;
    const reflection = change[period] / variance;
    squares += error * weighted;
    // One logarithm serves many periods.
    variances *= variance;
    if (variances > 1e100) {
      logVariances += Math.log(variances);
      variances = 1;
    }
    state[period + size] = extend(ar, lags, state, period + size);
    change[period + size] = extend(ar, lags, change, period + size);
    for (let ahead = 1; ahead <= size; ahead++) {
      const current = gain[ahead];
      const shifted = change[period + ahead];
      state[period + ahead] += current * weighted;
      gain[ahead] = current - reflection * shifted;
      change[period + ahead] = shifted - reflection * current;
    }
    variance *= 1 - reflection * reflection;
  }

  for (let step = 0; horizon && step < horizon.length; step++) {
    if (step >= size) state[values.length + step] = extend(ar, lags, state, values.length + step);
    horizon[step] = mean + state[values.length + step];
  }
  // No prediction can beat the shock's own variance of 1. Less means that rounding has taken over, near a unit root.
  if (!(variance > 0.999)) return Infinity;
  return values.length * (Math.log((2 * Math.PI * squares) / values.length) + 1) + logVariances + Math.log(variances);
}
