import { Aggregation } from '../support/aggregation.ts';
import { defineTechnique } from '../technique.ts';

export const imapa = defineTechnique({
  name: 'imapa',
  summary:
    'Multiple aggregation for intermittent demand: the mean of adida over every bucket size from 1 to K, ' +
    'the mean interval between demands.',
  equation: 'F(t+m) = (adida(1) + … + adida(K)) / K',
  parameters: {},
  start: () =>
    new Aggregation((history) => {
      const largest = history.meanInterval();
      let total = 0;
      for (let bucket = 1; bucket <= largest; bucket++) total += history.rate(bucket);
      return total / largest;
    }),
});
