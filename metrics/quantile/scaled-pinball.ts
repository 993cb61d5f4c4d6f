import { defineMetric } from '../metric.ts';
import { lag, scaledByChange } from '../scaled/mase.ts';
import { levels, meanPinball, PINBALL } from './loss.ts';

export const scaledPinball = defineMetric({
  name: 'scaled-pinball',
  summary: 'Pinball loss on the scale of MASE, so that items can be averaged. Also called SPL.',
  equation: `mean P / mean |X(t) - X(t-lag)|, where X is training demand and ${PINBALL}`,
  best: 'lowest',
  parameters: { levels, lag },
  levels: ({ levels }) => levels,
  score(forecasts, { levels, lag }) {
    const loss = meanPinball(forecasts, levels);
    return typeof loss === 'string' ? loss : scaledByChange(loss, forecasts, lag);
  },
});
