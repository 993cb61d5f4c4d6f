import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { msse } from './msse.ts';

export const rmsse = defineMetric({
  name: 'rmsse',
  summary:
    'Root mean squared error over that of the no-change forecast in training. Items can be averaged, but the' +
    ' root favours low forecasts where many items have no demand in the periods scored.',
  equation: '√(mean e² / mean (X(t) - X(t-1))²), where e = actual - forecast and X is training demand',
  best: 'lowest',
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const squared = msse.score(forecasts, {});
    return typeof squared === 'string' ? squared : Math.sqrt(squared);
  },
});
