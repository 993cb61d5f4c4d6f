import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfSquaredErrors } from '../sums.ts';
import { meanChange, whyNoScale } from '../training.ts';

export const msse = defineMetric({
  name: 'msse',
  summary:
    'Mean squared error over that of the no-change forecast in training. Averaged over items it is least at mean' +
    ' demand, however sparse, but a few items can dominate it.',
  equation: 'mean e² / mean (X(t) - X(t-1))², where e = actual - forecast and X is training demand',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const scale = meanChange(forecasts, 1, 2);
    return scale > 0 ? sumOfSquaredErrors(forecasts) / forecasts.actual.length / scale : whyNoScale(scale);
  },
});
