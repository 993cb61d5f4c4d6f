import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfErrors } from '../sums.ts';
import { meanDemand } from '../training.ts';

export const bias = defineMetric({
  name: 'bias',
  summary: 'Mean error as a per cent of mean training demand. Positive where the forecasts are too low.',
  equation: '100 · mean e / mean training demand, where e = actual - forecast',
  best: { nearest: 0 },
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const demand = meanDemand(forecasts.training) * forecasts.span;
    return demand > 0 ? (100 * sumOfErrors(forecasts)) / forecasts.actual.length / demand : 'no demand in training';
  },
});
