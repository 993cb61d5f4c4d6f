import { parameter } from '../parameters.ts';
import { periodsToSeed, trendSeeding } from '../support/seeding.ts';
import { brownLinearGains, startTrend } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const brownLinear = defineTechnique({
  name: 'brown-linear',
  summary: 'Brown’s double exponential smoothing: a level and a slope from one constant.',
  equation: 'F(t+m) = a + b·m; each error e adds (1 - (1-α)²)·e to a and α²·e to b',
  parameters: { alpha: parameter.fraction('The smoothing constant.', 0.1), ...trendSeeding },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) => startTrend(settings, 1, brownLinearGains(settings.alpha)),
});
