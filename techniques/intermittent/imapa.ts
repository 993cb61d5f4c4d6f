import { aggregatedRate, meanInterval } from '../support/aggregation.ts';
import { refitting } from '../support/refitting.ts';
import { defineTechnique, flat } from '../technique.ts';

export const imapa = defineTechnique({
  name: 'imapa',
  summary:
    'Multiple aggregation for intermittent demand: the mean of adida over every bucket size from 1 to K, ' +
    'the mean interval between demands.',
  equation: 'F(t+m) = (adida(1) + … + adida(K)) / K',
  parameters: {},
  start: () =>
    refitting((history, horizon) => {
      const largest = meanInterval(history);
      let total = 0;
      for (let bucket = 1; bucket <= largest; bucket++) total += aggregatedRate(history, bucket);
      return flat(horizon, total / largest);
    }),
});
