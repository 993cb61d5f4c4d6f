import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount, sumOfSquaredErrors } from '../sums.ts';

export const durbinWatson = defineMetric({
  name: 'durbin-watson',
  summary:
    'Pattern left in the errors, from 0 to 4: near 2 there is none. It compares each step with the same step at the' +
    ' origin before, or successive steps where there is one origin.',
  equation: 'Σ (e(t) - e(t-1))² / Σ e², where e = actual - forecast',
  best: { nearest: 2 },
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const { actual, forecast, steps } = forecasts;
    if (actual.length < 2) return 'fewer than two forecasts';
    const squares = sumOfSquaredErrors(forecasts);
    if (squares === 0) return 'every error is zero';
    const stride = originCount(forecasts) > 1 ? steps : 1;
    let changes = 0;
    for (let index = stride; index < actual.length; index++) {
      changes += (actual[index] - forecast[index] - (actual[index - stride] - forecast[index - stride])) ** 2;
    }
    return changes / squares;
  },
});
