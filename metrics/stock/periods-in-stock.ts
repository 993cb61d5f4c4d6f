import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount } from '../sums.ts';

export const periodsInStock = defineMetric({
  name: 'periods-in-stock',
  summary:
    'The unit-periods that stock would wait if each forecast were delivered, for an average origin. Negative where ' +
    'demand would wait.',
  equation: 'Σ(m = 1..h) Σ(i = 1..m) (forecast(i) - actual(i))',
  best: { nearest: 0 },
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const { actual, forecast, steps, span } = forecasts;
    if (span > 1) return 'needs a forecast for each period, not totals';
    let total = 0;
    for (let index = 0; index < actual.length; index++)
      total += (steps - (index % steps)) * (forecast[index] - actual[index]);
    return total / originCount(forecasts);
  },
});
