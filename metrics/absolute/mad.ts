import { defineMetric } from '../metric.ts';
import { mae } from './mae.ts';

export const mad = defineMetric({
  name: 'mad',
  summary: "RAND's mean absolute deviation, which is MAE by another name.",
  equation: 'mean |forecast - actual|',
  best: 'lowest',
  parameters: {},
  score: mae.score,
});
