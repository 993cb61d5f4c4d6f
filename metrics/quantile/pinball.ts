import { defineMetric } from '../metric.ts';
import { levels, meanPinball, PINBALL } from './loss.ts';

export const pinball = defineMetric({
  name: 'pinball',
  summary:
    'The pinball loss of forecast quantiles, in units of demand. At level q, a unit short costs q and a unit over ' +
    'costs 1 - q, so the true quantile scores best.',
  equation: `mean P, where ${PINBALL}`,
  best: 'lowest',
  parameters: { levels },
  levels: ({ levels }) => levels,
  score: (forecasts, { levels }) => meanPinball(forecasts, levels),
});
