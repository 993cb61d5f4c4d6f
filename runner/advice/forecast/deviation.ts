import type { Distribution } from '../../../techniques/distribution.ts';
import { leadTimeFactor, traditionalFactor } from '../../../techniques/lead-time.ts';
import type { Forecaster } from '../../../techniques/technique.ts';
import { PAST_ORIGINS, type PastForecasts } from '../../backtest/past-forecasts.ts';

/**
 * - `distribution`: that of the technique's own distribution of demand over the lead time.
 * - `snyder`: the deviation of one-step errors, times Snyder, Koehler and Ord's factor.
 * - `empirical`: the root mean square of the technique's past errors in total demand over a lead time.
 * - `square-root`: that of its one-step errors, times the root of the lead time; for a history too short for the last.
 */
export type DeviationMethod = 'distribution' | 'snyder' | 'empirical' | 'square-root';

/** The standard deviation of demand over a lead time, about its forecast. */
export interface Deviation {
  readonly value: number;
  readonly method: DeviationMethod;
}

const LEAST_TOTALS = 6;
const LEAST_ERRORS = 2;

/** The whole periods that a lead time reaches into. */
export const periodsIn = (leadTime: number): number => Math.max(1, Math.ceil(leadTime));

/** What a deviation over those whole periods comes to over the lead time itself. */
export const partOf = (leadTime: number): number => traditionalFactor(leadTime / periodsIn(leadTime));

const rootMeanSquare = (errors: readonly number[]): number =>
  Math.sqrt(errors.reduce((squares, error) => squares + error * error, 0) / errors.length);

export function deviationFromErrors(past: PastForecasts, leadTime: number): Deviation | undefined {
  const periods = periodsIn(leadTime);
  const totals = past.errors(0, periods);
  if (totals.length >= LEAST_TOTALS) return { value: rootMeanSquare(totals) * partOf(leadTime), method: 'empirical' };
  const oneStep = past.errors(0, 1, PAST_ORIGINS + periods - 1);
  if (oneStep.length < LEAST_ERRORS) return undefined;
  return { value: rootMeanSquare(oneStep) * traditionalFactor(leadTime), method: 'square-root' };
}

export function snyderDeviation(forecaster: Forecaster, seen: number, leadTime: number): Deviation | undefined {
  const estimates = forecaster.estimates?.();
  if (!estimates || seen <= LEAST_ERRORS) return undefined;
  return { value: estimates.sigma * leadTimeFactor(estimates.alpha, leadTime), method: 'snyder' };
}

/** Slices of a distribution, which are finer in the tails. */
const EDGES = [0, 0.01, 0.05, 0.15, 0.3, 0.5, 0.65, 0.78, 0.87, 0.93, 0.97, 0.99, 0.998, 1];

/** From the quantile in the middle of each slice. For a normal curve it is 3% short. */
export function deviationOfDistribution(total: Distribution, leadTime: number): Deviation {
  const { mean } = total;
  let variance = 0;
  for (let slice = 1; slice < EDGES.length; slice++) {
    const error = total.quantile((EDGES[slice - 1] + EDGES[slice]) / 2) - mean;
    variance += (EDGES[slice] - EDGES[slice - 1]) * error * error;
  }
  return { value: Math.sqrt(variance) * partOf(leadTime), method: 'distribution' };
}
