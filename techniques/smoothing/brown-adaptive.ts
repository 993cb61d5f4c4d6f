import { parameter } from '../parameters.ts';
import { periodsToSeed, trendSeeding } from '../support/seeding.ts';
import { brownLinearGains, startTrend } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const brownAdaptive = defineTechnique({
  name: 'brown-adaptive',
  summary: 'Brown’s one-parameter adaptive smoothing. It equals brown-linear with alpha = 1 - discount.',
  equation: 'F(t+m) = a + b·m; each error e adds (1 - d²)·e to a and (1 - d)²·e to b',
  reconstruction: 'Read as discounted least squares on a straight line.',
  parameters: {
    discount: parameter.fraction('The share of its weight that an error keeps each period, d.', 0.9),
    ...trendSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) => startTrend(settings, 1, brownLinearGains(1 - settings.discount)),
});
