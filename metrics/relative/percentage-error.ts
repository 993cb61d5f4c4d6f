import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { NO_DEMAND, sum, sumOfErrors } from '../sums.ts';

export const percentageError = defineMetric({
  name: 'percentage-error',
  summary: 'Total error as a per cent of total demand. Positive where the forecasts are too low.',
  equation: '100 · Σ e / Σ actual, where e = actual - forecast',
  best: { nearest: 0 },
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const demand = sum(forecasts.actual);
    return demand > 0 ? (100 * sumOfErrors(forecasts)) / demand : NO_DEMAND;
  },
});
