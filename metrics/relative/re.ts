import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { horizonTotals, meanOverValues } from '../sums.ts';

export const re = defineMetric({
  name: 're',
  summary: "RAND's relative error over the horizon, averaged over origins. Positive where the forecasts are too high.",
  equation: 'Σ (forecast - actual) / Σ actual',
  best: { nearest: 0 },
  parameters: {},
  score: (forecasts: Forecasts): number | Reason =>
    meanOverValues(horizonTotals(forecasts), (actual: number, forecast: number): number | Reason =>
      actual > 0 ? (forecast - actual) / actual : 'a horizon with no demand',
    ),
});
