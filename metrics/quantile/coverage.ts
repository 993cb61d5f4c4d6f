import { parameter } from '../../techniques/parameters.ts';
import { defineMetric, quantilesOf } from '../metric.ts';
import { levelParameter } from './loss.ts';

export const coverage = defineMetric({
  name: 'coverage',
  summary:
    'The per cent of outcomes at or below a forecast quantile, or between two. It should be near the level, but ' +
    'demand in whole units exceeds it: a quantile of 0 covers every period with no demand.',
  equation: '100 · the share of outcomes with f(from) ≤ actual ≤ f(level)',
  best: 'none',
  parameters: {
    level: levelParameter('The level of the upper quantile.', 0.9),
    from: parameter.optional(levelParameter('The level of the lower quantile; there is none if absent.')),
  },
  levels: ({ level, from }) => (from === undefined ? [level] : [from, level]),
  score(forecasts, { level, from }) {
    if (from !== undefined && from >= level) return 'the interval’s "from" is not below its "level"';
    const upper = quantilesOf(forecasts, level);
    const lower = from === undefined ? undefined : quantilesOf(forecasts, from);
    if (typeof upper === 'string') return upper;
    if (typeof lower === 'string') return lower;
    const covered = forecasts.actual.filter((actual, at) => actual <= upper[at] && !(lower && actual < lower[at]));
    return (100 * covered.length) / forecasts.actual.length;
  },
});
