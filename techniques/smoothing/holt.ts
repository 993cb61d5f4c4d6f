import { parameter } from '../parameters.ts';
import { periodsToSeed, trendSeeding } from '../support/seeding.ts';
import { holtGains, startTrend } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const holt = defineTechnique({
  name: 'holt',
  summary: 'Holt’s linear smoothing: a level and a slope, each with its own constant.',
  equation: 'F(t+m) = a + b·m; each error e adds α·e to a and α·β·e to b',
  parameters: {
    alpha: parameter.fraction('Smooths the level.', 0.1),
    beta: parameter.optional(parameter.fraction('Smooths the slope; the same as alpha if absent.')),
    ...trendSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) => startTrend(settings, 1, holtGains(settings.alpha, settings.beta ?? settings.alpha, 1)),
});
