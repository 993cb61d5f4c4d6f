import { type Parameter, parameter } from '../parameters.ts';
import { refitting } from '../support/refitting.ts';
import { sum } from '../support/series.ts';
import { defineTechnique, flat } from '../technique.ts';

const numbers = parameter.list(
  parameter.number('The weights, newest period first. Only their proportions matter.', { min: 0 }),
  [6, 5, 4, 3, 2, 1],
);

const weights: Parameter<readonly number[]> = {
  ...numbers,
  expects: `${numbers.expects}, and not all 0`,
  read(value, configure) {
    const given = numbers.read(value, configure);
    return given && sum(given) > 0 ? given : undefined;
  },
};

export const weightedMovingAverage = defineTechnique({
  name: 'weighted-moving-average',
  summary: 'A weighted mean of the latest periods, newest first.',
  equation: 'F(t+m) = Σ w(i) · X(t-i) / Σ w(i)',
  parameters: { weights },
  minimumHistory: ({ weights }) => weights.length,
  start: ({ weights }) =>
    refitting((history, horizon) => {
      let total = 0;
      for (let age = 0; age < weights.length; age++) total += weights[age] * history[history.length - 1 - age];
      return flat(horizon, total / sum(weights));
    }),
});
