import { parameter } from '../parameters.ts';
import { AdaptiveRate, rateParameters } from '../support/adaptive-rate.ts';
import { periodsToSeed, seeded, trendSeeding } from '../support/seeding.ts';
import { brownLinearGains, TrendSmoother } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

export const adaptiveBrownLinear = defineTechnique({
  name: 'adaptive-brown-linear',
  summary: 'Brown’s double smoothing, with Trigg and Leach’s adaptive rate, r, in place of alpha for the slope alone.',
  equation: 'F(t+m) = a + b·m; each error e adds g·e to a, where g = 1 - (1-α)², and g·e · r/(2 - r) to b',
  reconstruction:
    'Where the rate enters is our reading, chosen by the adapts parameter; each reading is Brown’s method when r = α. ' +
    'Both smoothed errors start at 0, and while their ratio is 0/0 the rate stays as it was.',
  parameters: {
    alpha: parameter.fraction('The constant of the coefficient that does not adapt, and the first rate.', 0.1),
    ...rateParameters,
    adapts: parameter.choice(
      'What the rate sets: how fast the slope follows the level (slope); the slope’s whole gain, as r², which ' +
        'can swing ever wider on noisy demand (slope-gain); or the level’s gain instead (level).',
      ['slope', 'slope-gain', 'level'],
    ),
    ...trendSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) =>
    seeded(settings, 1, (seed) => {
      const adaptive = new AdaptiveRate(settings);
      const gains = { ...brownLinearGains(settings.alpha) };
      const smoother = new TrendSmoother(gains, seed);
      return {
        observe(demand: number): void {
          const rate = adaptive.respondTo(demand - smoother.next());
          if (settings.adapts === 'level') gains.level = rate * (2 - rate);
          else gains.slope = settings.adapts === 'slope' ? (gains.level * rate) / (2 - rate) : rate * rate;
          smoother.observe(demand);
        },
        forecast: (horizon) => smoother.forecast(horizon),
      };
    }),
});
