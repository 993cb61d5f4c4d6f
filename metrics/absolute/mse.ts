import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfSquaredErrors } from '../sums.ts';

export const mse = defineMetric({
  name: 'mse',
  summary: 'Mean squared error. It is least at the mean, so it suits sparse demand, but large items dominate it.',
  equation: 'mean e², where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number => sumOfSquaredErrors(forecasts) / forecasts.actual.length,
});
