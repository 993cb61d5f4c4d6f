import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount, sum } from '../sums.ts';
import { atPrice } from './price.ts';

export const demandCost = defineMetric({
  name: 'demand-cost',
  summary: 'The value of what was demanded over the horizon, for an average origin. It needs a price.',
  equation: 'price · Σ actual / origins',
  best: 'none',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason => atPrice(forecasts, sum(forecasts.actual) / originCount(forecasts)),
});
