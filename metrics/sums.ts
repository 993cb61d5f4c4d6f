import type { Reason } from '../techniques/technique.ts';
import type { Forecasts } from './metric.ts';

type Pairs = Pick<Forecasts, 'actual' | 'forecast'>;

export const NO_DEMAND: Reason = 'no demand in the periods scored';
export const ZERO_DEMAND: Reason = 'a period with no demand';

export function sum(values: ArrayLike<number>, start: number = 0, end: number = values.length): number {
  let total = 0;
  for (let index = start; index < end; index++) total += values[index];
  return total;
}

/** Actual less forecast, so it is positive where the forecasts are too low. */
export function sumOfErrors({ actual, forecast }: Pairs): number {
  return sum(actual) - sum(forecast);
}

export function sumOfAbsoluteErrors({ actual, forecast }: Pairs): number {
  let total = 0;
  for (let index = 0; index < actual.length; index++) total += Math.abs(actual[index] - forecast[index]);
  return total;
}

export function sumOfSquaredErrors({ actual, forecast }: Pairs): number {
  let total = 0;
  for (let index = 0; index < actual.length; index++) {
    const error = actual[index] - forecast[index];
    total += error * error;
  }
  return total;
}

/** The mean of a term over every forecast, or the first reason why a term is undefined. */
export function meanOverValues(
  { actual, forecast }: Pairs,
  term: (actual: number, forecast: number) => number | Reason,
): number | Reason {
  let total = 0;
  for (let index = 0; index < actual.length; index++) {
    const value = term(actual[index], forecast[index]);
    if (typeof value === 'string') return value;
    total += value;
  }
  return total / actual.length;
}

export function originCount({ actual, steps }: Forecasts): number {
  return actual.length / steps;
}

/** Demand and forecast, each as one total over the horizon for each origin. */
export function horizonTotals(forecasts: Forecasts): Pairs {
  const { actual, forecast, steps } = forecasts;
  if (steps === 1) return forecasts;
  const origins = originCount(forecasts);
  const totals = { actual: new Float64Array(origins), forecast: new Float64Array(origins) };
  for (let origin = 0; origin < origins; origin++) {
    totals.actual[origin] = sum(actual, origin * steps, (origin + 1) * steps);
    totals.forecast[origin] = sum(forecast, origin * steps, (origin + 1) * steps);
  }
  return totals;
}

/** The excess of the forecasts over demand, as a share of demand. */
export function relativeExcess({ actual, forecast }: Pairs): number | Reason {
  const demand = sum(actual);
  return demand > 0 ? (sum(forecast) - demand) / demand : NO_DEMAND;
}

/** The mean excess of the forecasts over demand. */
export function meanExcess({ actual, forecast }: Pairs): number {
  return (sum(forecast) - sum(actual)) / actual.length;
}
