import { defineMetric } from '../metric.ts';
import { sumOfSquaredErrors } from '../sums.ts';

export const sse = defineMetric({
  name: 'sse',
  summary: 'Sum of squared errors.',
  equation: 'Σ e², where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: sumOfSquaredErrors,
});
