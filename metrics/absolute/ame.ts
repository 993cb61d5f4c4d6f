import { defineMetric } from '../metric.ts';
import { meanExcess } from '../sums.ts';

export const ame = defineMetric({
  name: 'ame',
  summary: "RAND's average monthly error. Positive where the forecasts are too high.",
  equation: 'mean (forecast - actual)',
  best: { nearest: 0 },
  parameters: {},
  score: meanExcess,
});
