import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { mean, sumOfSquares } from '../significance/samples.ts';

export const errorDeviation = defineMetric({
  name: 'error-deviation',
  summary: 'Standard deviation of the errors about their mean: their spread, whatever the bias.',
  equation: '√(Σ (e - mean e)² / (n - 1)), where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score({ actual, forecast }: Forecasts): number | Reason {
    if (actual.length < 2) return 'fewer than two forecasts';
    const errors = actual.map((demand, index) => demand - forecast[index]);
    return Math.sqrt(sumOfSquares(errors, mean(errors)) / (errors.length - 1));
  },
});
