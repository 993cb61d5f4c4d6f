import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount } from '../sums.ts';

/** As if there were no error after the first `origins`. Grids are tuned by this measure, so it makes no array of totals. */
function deviationFrom(forecasts: Forecasts, origins: number): number {
  const { actual, forecast, steps } = forecasts;
  let squares = 0;
  for (let start = 0; start < origins * steps; start += steps) {
    let error = 0;
    for (let index = start; index < start + steps; index++) error += forecast[index] - actual[index];
    squares += error * error;
  }
  return Math.sqrt(squares / (originCount(forecasts) - 1));
}

export const cycleDeviation = defineMetric({
  name: 'cycle-deviation',
  summary: "Markland's deviation of the k cycle errors (Eq. 10). It is measured from zero, so bias adds to it.",
  equation: '√(Σ E² / (k - 1)), where E = Σ (forecast - actual) over the horizon of one origin',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const cycles = originCount(forecasts);
    return cycles < 2 ? 'fewer than two cycles' : deviationFrom(forecasts, cycles);
  },
  leastPossible: deviationFrom,
});
