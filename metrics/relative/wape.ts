import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { NO_DEMAND, sum, sumOfAbsoluteErrors } from '../sums.ts';

export const wape = defineMetric({
  name: 'wape',
  summary: 'Total absolute error as a per cent of total demand. Unlike MAPE, it allows periods with no demand.',
  equation: '100 · Σ |e| / Σ |actual|, where e = actual - forecast',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const demand = sum(forecasts.actual.map(Math.abs));
    return demand > 0 ? (100 * sumOfAbsoluteErrors(forecasts)) / demand : NO_DEMAND;
  },
});
