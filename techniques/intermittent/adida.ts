import { parameter } from '../parameters.ts';
import { Aggregation } from '../support/aggregation.ts';
import { defineTechnique } from '../technique.ts';

export const adida = defineTechnique({
  name: 'adida',
  summary:
    'The aggregate-disaggregate approach: sums demand into buckets of k periods, smooths the totals, ' +
    'and spreads the forecast evenly. Alpha is fitted between 0.1 and 0.3, as in statsforecast.',
  equation: 'F(t+m) = smoothed total of k periods / k',
  parameters: {
    bucket: parameter.optional(
      parameter.integer('The periods in a bucket, k; the mean interval between demands if absent.', { min: 1 }),
    ),
  },
  minimumHistory: ({ bucket }) => bucket ?? 1,
  start: ({ bucket }) => new Aggregation((history) => history.rate(bucket ?? history.meanInterval())),
});
