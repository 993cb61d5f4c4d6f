import { parameter } from '../parameters.ts';
import { periodsToSeed, trendSeeding } from '../support/seeding.ts';
import { startTrend } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const brownQuadratic = defineTechnique({
  name: 'brown-quadratic',
  summary: 'Brown’s triple exponential smoothing: a level, a slope and a curvature from one constant.',
  equation: 'F(t+m) = a + b·m + c·m²/2; each error e adds (1 - (1-α)³)·e to a, 1.5α²(2-α)·e to b and α³·e to c',
  parameters: { alpha: parameter.fraction('The smoothing constant.', 0.1), ...trendSeeding },
  minimumHistory: (settings) => periodsToSeed(settings, 2),
  start(settings) {
    const { alpha } = settings;
    return startTrend(settings, 2, {
      alpha,
      level: alpha * (3 - alpha * (3 - alpha)),
      slope: 1.5 * alpha * alpha * (2 - alpha),
      curvature: alpha * alpha * alpha,
      damping: 1,
    });
  },
});
