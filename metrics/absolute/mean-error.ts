import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfErrors } from '../sums.ts';

export const meanError = defineMetric({
  name: 'mean-error',
  summary: 'Mean error, in units of demand. Positive where the forecasts are too low.',
  equation: 'mean e, where e = actual - forecast',
  best: { nearest: 0 },
  parameters: {},
  score: (forecasts: Forecasts): number => sumOfErrors(forecasts) / forecasts.actual.length,
});
