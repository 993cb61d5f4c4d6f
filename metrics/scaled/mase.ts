import { parameter, type Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { sumOfAbsoluteErrors } from '../sums.ts';
import { meanChange, whyNoScale } from '../training.ts';

const parameters = {
  lag: parameter.either(
    parameter.integer(
      'Periods between the values compared. By the Monash rule, 1 is used where the ratio is 0/0 or training is short.',
      { min: 1, default: 1 },
    ),
    parameter.choice('The seasonal cycle.', ['season']),
  ),
};

export const mase = defineMetric({
  name: 'mase',
  summary: 'Mean absolute error over that of the no-change forecast in training, so that items can be averaged.',
  equation: 'mean |e| / mean |X(t) - X(t-lag)|, where e = actual - forecast and X is training demand',
  best: 'lowest',
  parameters,
  score(forecasts: Forecasts, { lag }: Settings<typeof parameters>): number | Reason {
    const error = sumOfAbsoluteErrors(forecasts) / forecasts.actual.length;
    let scale = meanChange(forecasts, lag === 'season' ? forecasts.season : lag, 1);
    if (Number.isNaN(error / scale)) scale = meanChange(forecasts, 1, 1);
    return scale > 0 ? error / scale : whyNoScale(scale);
  },
});
