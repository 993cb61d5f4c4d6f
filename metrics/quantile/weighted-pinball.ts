import { defineMetric } from '../metric.ts';
import { NO_DEMAND, sum } from '../sums.ts';
import { levels, meanPinball, PINBALL } from './loss.ts';

export const weightedPinball = defineMetric({
  name: 'weighted-pinball',
  summary:
    'Twice the pinball loss as a share of demand, or WQL. Forecasting zero scores 1 on the deciles. Benchmarks that ' +
    'pool their items divide the sum of pinball by the sum of demand, which is not the mean of this.',
  equation: `2 · mean P / mean |actual|, where ${PINBALL}`,
  best: 'lowest',
  parameters: { levels },
  levels: ({ levels }) => levels,
  score(forecasts, { levels }) {
    const loss = meanPinball(forecasts, levels);
    const demand = sum(forecasts.actual.map(Math.abs)) / forecasts.actual.length;
    if (typeof loss === 'string') return loss;
    return demand > 0 ? (2 * loss) / demand : NO_DEMAND;
  },
});
