import type { Forecaster, Reason } from '../technique.ts';
import { emptyVector } from './vector.ts';

/** A forecaster that keeps the history, and works from all of it at each origin. */
export function refitting(
  forecast: (history: readonly number[], horizon: Float64Array) => Float64Array | Reason,
): Forecaster {
  const history = emptyVector();
  return {
    observe(demand: number): void {
      history.push(demand);
    },
    forecast: (horizon) => forecast(history, horizon),
  };
}

/** Feeds a forecaster some periods, and returns it. */
export function replay<F extends Pick<Forecaster, 'observe'>>(forecaster: F, periods: ArrayLike<number>): F {
  for (let period = 0; period < periods.length; period++) forecaster.observe(periods[period]);
  return forecaster;
}
