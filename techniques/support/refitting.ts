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
    observeAll(demands: ArrayLike<number>): void {
      for (let period = 0; period < demands.length; period++) history.push(demands[period]);
    },
    forecast: (horizon) => forecast(history, horizon),
  };
}

/** Feeds a forecaster some periods, and returns it. */
export function replay<F extends Pick<Forecaster, 'observe' | 'observeAll'>>(
  forecaster: F,
  periods: ArrayLike<number>,
): F {
  if (forecaster.observeAll) forecaster.observeAll(periods);
  else for (let period = 0; period < periods.length; period++) forecaster.observe(periods[period]);
  return forecaster;
}
