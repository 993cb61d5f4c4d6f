import { parameter } from '../../techniques/parameters.ts';
import type { Parameter, Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts, quantilesOf } from '../metric.ts';
import { sumOfAbsoluteErrors } from '../sums.ts';
import { meanChange, whyNoScale } from '../training.ts';

export const lag: Parameter<number | 'season'> = parameter.either(
  parameter.integer(
    'Periods between the values compared. By the Monash rule, 1 is used where the ratio is 0/0 or training is short.',
    { min: 1, default: 1 },
  ),
  parameter.choice('The seasonal cycle.', ['season']),
);

/** An error over the mean absolute error of the no-change forecast in training. */
export function scaledByChange(error: number, forecasts: Forecasts, lag: number | 'season'): number | Reason {
  let scale = meanChange(forecasts, lag === 'season' ? forecasts.season : lag, 1);
  if (Number.isNaN(error / scale)) scale = meanChange(forecasts, 1, 1);
  return scale > 0 ? error / scale : whyNoScale(scale);
}

export const mase = defineMetric({
  name: 'mase',
  summary: 'Mean absolute error over that of the no-change forecast in training, so that items can be averaged.',
  equation: 'mean |e| / mean |X(t) - X(t-lag)|, where e = actual - forecast and X is training demand',
  best: 'lowest',
  parameters: {
    lag,
    of: parameter.choice('What is scored: the point forecast, or the median of the distribution.', ['point', 'median']),
  },
  levels: ({ of }) => (of === 'median' ? [0.5] : []),
  score(forecasts, { lag, of }) {
    const { actual } = forecasts;
    const forecast = of === 'median' ? quantilesOf(forecasts, 0.5) : forecasts.forecast;
    if (typeof forecast === 'string') return forecast;
    return scaledByChange(sumOfAbsoluteErrors({ actual, forecast }) / actual.length, forecasts, lag);
  },
});
