import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount, sum } from '../sums.ts';

export const rms = defineMetric({
  name: 'rms',
  summary: "RAND's root mean square error over the horizon, averaged over origins. With one origin it is RMSE.",
  equation: '√(mean (forecast - actual)²)',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number {
    const { actual, forecast, steps } = forecasts;
    const squares = actual.map((demand, index) => (forecast[index] - demand) ** 2);
    let total = 0;
    for (let start = 0; start < squares.length; start += steps)
      total += Math.sqrt(sum(squares, start, start + steps) / steps);
    return total / originCount(forecasts);
  },
});
