import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { meanOverValues } from '../sums.ts';

export const smape = defineMetric({
  name: 'smape',
  summary: 'Symmetric percentage error, from 0 to 200. Undefined if demand and forecast are ever both zero.',
  equation: '200 · mean (|e| / (|actual| + |forecast|)), where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    meanOverValues(forecasts, (actual: number, forecast: number): number | Reason => {
      const size = Math.abs(actual) + Math.abs(forecast);
      return size === 0 ? 'a period with no demand and a forecast of zero' : 200 * (Math.abs(actual - forecast) / size);
    }),
});
