import { refitting } from '../support/refitting.ts';
import { fitPolynomial, line } from '../support/series.ts';
import { defineTechnique } from '../technique.ts';

export const linearRegression = defineTechnique({
  name: 'linear-regression',
  summary: 'The least-squares straight line through all the history.',
  equation: 'F(t+m) = a + b·(t + m)',
  parameters: {},
  minimumHistory: () => 2,
  start: () =>
    refitting((history, horizon) => {
      const { level, slope } = fitPolynomial(history, 1);
      return line(horizon, level + slope * history.length, slope);
    }),
});
