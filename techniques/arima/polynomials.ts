// A lag polynomial 1 - c(1)·B - c(2)·B² - … is held as its coefficients c(1), c(2), ….

import { emptyVector, vector, zeros } from '../support/vector.ts';

/** One step of the Durbin-Levinson recursion, in place: appends a partial autocorrelation. */
function stepUp(coefficients: number[], partial: number): void {
  for (let low = 0, high = coefficients.length - 1; low <= high; low++, high--) {
    const first = coefficients[low];
    const last = coefficients[high];
    coefficients[low] = first - partial * last;
    coefficients[high] = last - partial * first;
  }
  coefficients.push(partial);
}

/** The polynomial with these partial autocorrelations. Its roots are outside the unit circle if all are in (-1, 1). */
export function fromPartials(partials: readonly number[]): number[] {
  const coefficients = emptyVector();
  for (const partial of partials) stepUp(coefficients, partial);
  return coefficients;
}

/** Undoes `fromPartials`. */
export function toPartials(coefficients: readonly number[]): number[] {
  const values = coefficients.slice();
  for (let order = values.length - 1; order > 0; order--) {
    const partial = values[order];
    if (partial === 0) continue;
    const scale = 1 / (1 - partial * partial);
    for (let low = 0, high = order - 1; low <= high; low++, high--) {
      const first = values[low];
      const last = values[high];
      values[low] = (first + partial * last) * scale;
      values[high] = (last + partial * first) * scale;
    }
  }
  return values;
}

/** Whether every root is further than `radius` from 0. */
export function rootsBeyond(coefficients: readonly number[], radius: number): boolean {
  const scaled = vector(coefficients.length, (index) => coefficients[index] * radius ** (index + 1));
  return toPartials(scaled).every((partial) => Math.abs(partial) < 1);
}

/** The product of a polynomial in B and one in B to the power `season`. */
export function multiply(ordinary: readonly number[], seasonal: readonly number[], season: number): number[] {
  const product = ordinary.slice();
  while (product.length < ordinary.length + seasonal.length * season) product.push(0);
  for (let cycle = 0; cycle < seasonal.length; cycle++) {
    const lag = (cycle + 1) * season;
    product[lag - 1] += seasonal[cycle];
    for (let index = 0; index < ordinary.length; index++) product[lag + index] -= seasonal[cycle] * ordinary[index];
  }
  return product;
}

/** The autocovariances, at lags 0 to `last`, of an autoregression whose shocks have variance 1. */
function autoregressiveCovariances(ar: readonly number[], last: number): number[] {
  const partials = toPartials(ar);
  const covariances = emptyVector();
  covariances.push(1 / partials.reduce((share, partial) => share * (1 - partial * partial), 1));
  const predictor = emptyVector();
  for (let lag = 1; lag <= last; lag++) {
    if (lag <= partials.length) stepUp(predictor, partials[lag - 1]);
    let covariance = 0;
    for (let index = 0; index < predictor.length; index++)
      covariance += predictor[index] * covariances[lag - 1 - index];
    covariances.push(covariance);
  }
  return covariances;
}

/** The autocovariances, at lags 0 to `last`, of ar(B)·x = ma(B)·shock, where the shocks have variance 1. */
export function autocovariances(ar: readonly number[], ma: readonly number[], last: number): number[] {
  const inner = autoregressiveCovariances(ar, last + ma.length);
  const covariances = zeros(last + 1);
  for (let shift = 0; shift <= ma.length; shift++) {
    let weight = shift === 0 ? 1 : -ma[shift - 1];
    for (let index = shift; index < ma.length; index++) weight += ma[index] * ma[index - shift];
    if (weight === 0) continue;
    if (shift === 0) weight /= 2;
    for (let lag = 0; lag <= last; lag++)
      covariances[lag] += weight * (inner[lag + shift] + inner[Math.abs(lag - shift)]);
  }
  return covariances;
}
