import { parameter } from '../parameters.ts';
import { periodsToSeed, trendSeeding } from '../support/seeding.ts';
import { holtGains, startTrend } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const dampedTrend = defineTechnique({
  name: 'damped-trend',
  summary: 'Holt’s smoothing with a slope that dies away, after Gardner and McKenzie.',
  equation: 'F(t+m) = a + (φ + φ² + … + φ^m)·b; each error e adds α·e to a and α·β·e to b',
  parameters: {
    alpha: parameter.fraction('Smooths the level.', 0.1),
    beta: parameter.fraction('Smooths the slope.', 0.1),
    phi: parameter.fraction('The share of the slope that survives each period.', 0.9),
    ...trendSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) => startTrend(settings, 1, holtGains(settings.alpha, settings.beta, settings.phi)),
});
