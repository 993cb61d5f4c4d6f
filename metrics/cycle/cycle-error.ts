import { defineMetric, type Forecasts } from '../metric.ts';
import { horizonTotals, meanExcess } from '../sums.ts';

export const cycleError = defineMetric({
  name: 'cycle-error',
  summary:
    "Markland's error in the total for a cycle (Eq. 9), averaged over cycles. Positive where the forecasts are too " +
    'high.',
  equation: 'mean E, where E = Σ (forecast - actual) over the horizon of one origin',
  best: { nearest: 0 },
  parameters: {},
  score: (forecasts: Forecasts): number => meanExcess(horizonTotals(forecasts)),
});
