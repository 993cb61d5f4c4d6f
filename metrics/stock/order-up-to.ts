import type { Reason } from '../../techniques/technique.ts';
import { type Forecasts, quantilesOf } from '../metric.ts';
import { levelParameter } from '../quantile/loss.ts';

export const serviceLevel = levelParameter('The service level that is asked for.', 0.95);

export const ORDER_UP_TO =
  'S is the forecast quantile at the level, never below 0, and rounded up where training demand is in whole units';

/** What rounding may leave on a whole number. */
const DUST = 1e-9;

export function isInWholeUnits(history: Float64Array): boolean {
  for (let period = 0; period < history.length; period++) if (history[period] % 1) return false;
  return true;
}

export function orderUpTo(quantile: number, isWhole: boolean): number {
  return Math.max(0, isWhole ? Math.ceil(quantile - DUST) : quantile);
}

/** The mean of some outcome of stocking up to each forecast quantile. `left` is negative where demand exceeds the stock. */
export function meanOutcome(forecasts: Forecasts, level: number, outcome: (left: number) => number): number | Reason {
  const quantiles = quantilesOf(forecasts, level);
  if (typeof quantiles === 'string') return quantiles;
  const { actual, training } = forecasts;
  const isWhole = isInWholeUnits(training);
  let total = 0;
  for (let at = 0; at < actual.length; at++) {
    const left = orderUpTo(quantiles[at], isWhole) - actual[at];
    total += outcome(Math.abs(left) > DUST ? left : 0);
  }
  return total / actual.length;
}
