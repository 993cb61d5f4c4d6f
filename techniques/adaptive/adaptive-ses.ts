import { parameter } from '../parameters.ts';
import { AdaptiveRate, rateParameters } from '../support/adaptive-rate.ts';
import { levelSeeding, periodsToSeed, seeded } from '../support/seeding.ts';
import { defineTechnique, flat } from '../technique.ts';

export const adaptiveSes = defineTechnique({
  name: 'adaptive-ses',
  summary: 'Single smoothing at Trigg and Leach’s adaptive rate, which rises while the errors lean one way.',
  equation: 'F(t+m) = S(t) = S(t-1) + α(t)·e, with α(t) = |smoothed e| / smoothed |e|',
  reconstruction: 'Both smoothed errors start at 0, and while their ratio is 0/0 the rate stays as it was.',
  parameters: {
    ...rateParameters,
    alpha: parameter.fraction('The rate until there is an error to set it.', 0.1),
    ...levelSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 0),
  start: (settings) =>
    seeded(settings, 0, ({ level }) => {
      const rate = new AdaptiveRate(settings);
      return {
        observe(demand: number): void {
          level += rate.respondTo(demand - level) * (demand - level);
        },
        forecast: (horizon) => flat(horizon, level),
      };
    }),
});
