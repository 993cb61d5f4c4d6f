import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfSquaredErrors } from '../sums.ts';

export const rmse = defineMetric({
  name: 'rmse',
  summary: 'Root mean squared error, in units of demand.',
  equation: '√(mean e²), where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number => Math.sqrt(sumOfSquaredErrors(forecasts) / forecasts.actual.length),
});
