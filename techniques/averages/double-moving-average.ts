import { parameter } from '../parameters.ts';
import { refitting } from '../support/refitting.ts';
import { average, line } from '../support/series.ts';
import { defineTechnique } from '../technique.ts';

export const doubleMovingAverage = defineTechnique({
  name: 'double-moving-average',
  summary: 'A straight line from a moving average, S′, and the moving average of that, S″.',
  equation: 'F(t+m) = 2S′ - S″ + 2m · (S′ - S″) / (N - 1)',
  parameters: { window: parameter.integer('The number of periods in each average, N.', { min: 2, default: 3 }) },
  minimumHistory: ({ window }) => 2 * window - 1,
  start: ({ window }) =>
    refitting((history, horizon) => {
      const single = (age: number): number => average(history, history.length - age - window, history.length - age);
      let total = 0;
      for (let age = 0; age < window; age++) total += single(age);
      const lag = single(0) - total / window;
      return line(horizon, single(0) + lag, (2 * lag) / (window - 1));
    }),
});
