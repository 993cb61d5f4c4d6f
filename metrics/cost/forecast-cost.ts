import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { originCount, sum } from '../sums.ts';
import { atPrice } from './price.ts';

export const forecastCost = defineMetric({
  name: 'forecast-cost',
  summary: 'The value of what was forecast over the horizon, for an average origin. It needs a price.',
  equation: 'price · Σ forecast / origins',
  best: 'none',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    atPrice(forecasts, sum(forecasts.forecast) / originCount(forecasts)),
});
