import type { Forecaster, Reason } from '../technique.ts';

/** A forecaster that keeps the history, and works from all of it at each origin. */
export function refitting(
  forecast: (history: readonly number[], horizon: Float64Array) => Float64Array | Reason,
): Forecaster {
  const history: number[] = [];
  return {
    observe(demand: number): void {
      history.push(demand);
    },
    forecast: (horizon) => forecast(history, horizon),
  };
}
