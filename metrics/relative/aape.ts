import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { meanOverValues } from '../sums.ts';

export const aape = defineMetric({
  name: 'aape',
  summary:
    "Confer's average absolute per cent error, which divides by the forecast. Undefined if any forecast is zero.",
  equation: '100 · mean |e / forecast|, where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    meanOverValues(forecasts, (actual: number, forecast: number): number | Reason =>
      forecast === 0 ? 'a forecast of zero' : 100 * Math.abs((actual - forecast) / forecast),
    ),
});
