import { parameter } from '../parameters.ts';
import { modelling } from '../support/modelling.ts';
import { sum } from '../support/series.ts';
import { emptyVector, vector } from '../support/vector.ts';
import { defineTechnique } from '../technique.ts';
import { drawnFrom } from './sample.ts';

/** The demands in the `span` periods after each of the runs whose total was most like that of the latest run. */
function sequels(history: readonly number[], span: number, analogues: number): number[] {
  const latest = sum(history, history.length - span);
  const runs = history.length - 2 * span + 1;
  const distances = vector(runs, (from) => Math.abs(sum(history, from, from + span) - latest));
  const furthest = Float64Array.from(distances).sort()[Math.min(analogues, runs) - 1];
  const demands = emptyVector();
  for (let from = 0; from < runs; from++) {
    if (distances[from] > furthest * (1 + 1e-9)) continue;
    for (let period = from + span; period < from + 2 * span; period++) demands.push(history[period]);
  }
  return demands;
}

export const conditionalProbability = defineTechnique({
  name: 'conditional-probability',
  summary:
    'The chance of each demand, given the total of the latest periods. It finds the earlier runs with the nearest ' +
    'totals, and draws from the periods that followed them.',
  equation:
    'P(X(t+m) = y | X(t-k+1) + … + X(t) = x) = the share of y in the k periods after runs that totalled about x',
  reconstruction:
    'Markland names the family and gives no formula. Estimating the chances from the item’s own nearest runs is ours.',
  parameters: {
    span: parameter.integer('The periods in a run, k.', { min: 1, default: 3 }),
    analogues: parameter.integer('How many runs to take. Any that tie with the last are taken too.', {
      min: 1,
      default: 8,
    }),
  },
  minimumHistory: ({ span }) => 2 * span,
  start: ({ span, analogues }) =>
    modelling((history) =>
      history.length < 2 * span ? 'too few periods for two runs' : drawnFrom(sequels(history, span, analogues)),
    ),
});
