import type { Distribution } from '../distribution.ts';
import { interpolated, empirical as observed } from '../distributions/empirical.ts';
import { parameter } from '../parameters.ts';
import { modelling } from '../support/modelling.ts';
import { roundHalfEven } from '../support/rounding.ts';
import { window } from '../support/window.ts';
import { defineTechnique } from '../technique.ts';
import { drawnFrom } from './sample.ts';

function rounded(sorted: Float64Array): Distribution {
  const exact = interpolated(sorted);
  return { mean: exact.mean, quantile: (level) => roundHalfEven(exact.quantile(level)) };
}

const QUANTILES = { observed, interpolated, rounded };

export const empirical = defineTechnique({
  name: 'empirical',
  summary:
    'Demand will be like one of the item’s own past periods, each as likely as any other. The forecast is their ' +
    'mean, and a lead time is a total of independent draws.',
  equation: 'P(X(t+m) ≤ x) = the share of past periods with demand of x or less',
  parameters: {
    window,
    quantiles: parameter.choice(
      'For one period: the least demand whose share reaches the level (R’s type 1), a value between two demands ' +
        '(type 7), or that rounded half to even.',
      ['observed', 'interpolated', 'rounded'],
    ),
  },
  start: ({ window = Infinity, quantiles }) =>
    modelling((history) => drawnFrom(history.slice(-window), QUANTILES[quantiles])),
});
