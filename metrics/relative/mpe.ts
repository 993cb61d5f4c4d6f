import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { meanOverValues, ZERO_DEMAND } from '../sums.ts';

export const mpe = defineMetric({
  name: 'mpe',
  summary: 'Mean percentage error. Undefined if any period has no demand.',
  equation: '100 · mean (e / actual), where e = actual - forecast',
  best: { nearest: 0 },
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    meanOverValues(forecasts, (actual: number, forecast: number): number | Reason =>
      actual === 0 ? ZERO_DEMAND : (100 * (actual - forecast)) / actual,
    ),
});
