import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount } from '../sums.ts';

export const cycleDeviation = defineMetric({
  name: 'cycle-deviation',
  summary: "Markland's deviation of the k cycle errors (Eq. 10). It is measured from zero, so bias adds to it.",
  equation: '√(Σ E² / (k - 1)), where E = Σ (forecast - actual) over the horizon of one origin',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const cycles = originCount(forecasts);
    if (cycles < 2) return 'fewer than two cycles';
    // Grids are tuned by this measure, so it makes no array of totals.
    const { actual, forecast, steps } = forecasts;
    let squares = 0;
    for (let start = 0; start < actual.length; start += steps) {
      let error = 0;
      for (let index = start; index < start + steps; index++) error += forecast[index] - actual[index];
      squares += error * error;
    }
    return Math.sqrt(squares / (cycles - 1));
  },
});
