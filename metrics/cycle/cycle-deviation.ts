import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { horizonTotals, originCount, sumOfSquaredErrors } from '../sums.ts';

export const cycleDeviation = defineMetric({
  name: 'cycle-deviation',
  summary: "Markland's deviation of the k cycle errors (Eq. 10). It is measured from zero, so bias adds to it.",
  equation: '√(Σ E² / (k - 1)), where E = Σ (forecast - actual) over the horizon of one origin',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const cycles = originCount(forecasts);
    return cycles < 2
      ? 'fewer than two cycles'
      : Math.sqrt(sumOfSquaredErrors(horizonTotals(forecasts)) / (cycles - 1));
  },
});
