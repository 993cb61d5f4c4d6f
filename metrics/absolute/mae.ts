import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfAbsoluteErrors } from '../sums.ts';

export const mae = defineMetric({
  name: 'mae',
  summary: 'Mean absolute error. It is least at the median, so on sparse demand it rewards forecasting zero.',
  equation: 'mean |e|, where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number => sumOfAbsoluteErrors(forecasts) / forecasts.actual.length,
});
