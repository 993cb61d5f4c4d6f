import { defineMetric } from '../metric.ts';
import { meanOutcome, ORDER_UP_TO, serviceLevel } from './order-up-to.ts';

export const cycleService = defineMetric({
  name: 'cycle-service',
  summary:
    'The service achieved: the per cent of lead times in which an order-up-to level covered all the demand. Score ' +
    'totals over the lead time, and read it beside stock-held.',
  equation: `100 · the share of outcomes with actual ≤ S, where ${ORDER_UP_TO}`,
  best: 'highest',
  parameters: { level: serviceLevel },
  levels: ({ level }) => [level],
  score: (forecasts, { level }) => meanOutcome(forecasts, level, (left) => (left >= 0 ? 100 : 0)),
});
