import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { NO_DEMAND, originCount, sum } from '../sums.ts';
import { cycleDeviation } from './cycle-deviation.ts';

export const cycleCv = defineMetric({
  name: 'cycle-cv',
  summary:
    "Markland's coefficient of variation (Eq. 11): the deviation of the k cycle errors over mean demand in a cycle.",
  equation: '√(Σ E² / (k - 1)) / (Σ actual / k), where E = Σ (forecast - actual) over the horizon of one origin',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const deviation = cycleDeviation.score(forecasts, {});
    if (typeof deviation === 'string') return deviation;
    const demand = sum(forecasts.actual) / originCount(forecasts);
    return demand > 0 ? deviation / demand : NO_DEMAND;
  },
});
