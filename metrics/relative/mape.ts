import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { meanOverValues, ZERO_DEMAND } from '../sums.ts';

export const mape = defineMetric({
  name: 'mape',
  summary: 'Mean absolute percentage error. Undefined if any period has no demand.',
  equation: '100 · mean |e / actual|, where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    meanOverValues(forecasts, (actual: number, forecast: number): number | Reason =>
      actual === 0 ? ZERO_DEMAND : 100 * Math.abs((actual - forecast) / actual),
    ),
});
