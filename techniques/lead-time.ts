import { normalQuantile } from '../metrics/significance/distributions.ts';

// Each factor turns the deviation of one-step errors into the deviation of total demand over `periods`.

/** Brown's √h, which is right only when the level of demand never moves. */
export function traditionalFactor(periods: number): number {
  return Math.sqrt(periods);
}

/** Snyder, Koehler and Ord's f(α, h), for single exponential smoothing. */
export function leadTimeFactor(alpha: number, periods: number): number {
  return Math.sqrt(periods + alpha * (periods - 1) * periods * (1 + (alpha * (2 * periods - 1)) / 6));
}

/** The same for the one period that lies `step` ahead. */
export function stepFactor(alpha: number, step: number): number {
  return Math.sqrt(1 + (step - 1) * alpha * alpha);
}

/** Snyder, Koehler and Ord's g(α, h): a lower bound on f, and at most 13.4% short of it. */
export function leadTimeBound(alpha: number, periods: number): number {
  return Math.sqrt(periods) * (1 + (alpha * (periods - 1)) / 2);
}

/**
 * The factor for Holt's model over a whole number of periods. Each error adds `alpha1` of itself to the level and
 * `alpha2` to the slope, so `holt(alpha, beta)` has `alpha2 = alpha · beta`.
 */
export function holtLeadTimeFactor(alpha1: number, alpha2: number, periods: number): number {
  let variance = 0;
  for (let age = 0; age < periods; age++) variance += (1 + age * alpha1 + (alpha2 * age * (age + 1)) / 2) ** 2;
  return Math.sqrt(variance);
}

/** The stock that covers normally distributed lead-time demand with probability `serviceLevel`. */
export function orderUpToLevel(mean: number, deviation: number, serviceLevel: number): number {
  return mean + normalQuantile(serviceLevel) * deviation;
}
