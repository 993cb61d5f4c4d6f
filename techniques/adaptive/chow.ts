import { parameter } from '../parameters.ts';
import { periodsToSeed, seeded, trendSeeding } from '../support/seeding.ts';
import type { Polynomial } from '../support/series.ts';
import { brownLinearGains, TrendSmoother } from '../support/trend-smoother.ts';
import { defineTechnique } from '../technique.ts';

const STEP = 0.05;
const LOWEST = 0.05;
const HIGHEST = 0.95;
/** Smoothed errors this close, in proportion, differ only by rounding. */
const TIE = 1e-9;

interface Rival {
  readonly alpha: number;
  readonly smoother: TrendSmoother;
  error: number;
}

/** The centre, then its two neighbours, all in the same state. */
function rivalsAround(centre: number, state: Polynomial, error: number): Rival[] {
  return [centre, Math.max(LOWEST, centre - STEP), Math.min(HIGHEST, centre + STEP)].map((alpha) => ({
    alpha,
    smoother: new TrendSmoother(brownLinearGains(alpha), state),
    error,
  }));
}

export const chow = defineTechnique({
  name: 'chow',
  summary:
    'Chow’s adaptive control: smooths with a trend at α and at α ± 0.05, and moves α to whichever has ' +
    'the lowest smoothed absolute error.',
  reconstruction:
    'The three smoothers are Brown’s linear ones, compared every period. After a move all three go on from the ' +
    'winner’s state. Alpha stays within 0.05 to 0.95.',
  parameters: {
    alpha: parameter.number('The constant to begin with.', { min: LOWEST, max: HIGHEST, default: 0.1 }),
    gamma: parameter.fraction('Smooths the absolute errors.', 0.2),
    ...trendSeeding,
  },
  minimumHistory: (settings) => periodsToSeed(settings, 1),
  start: (settings) =>
    seeded(settings, 1, (seed) => {
      let rivals = rivalsAround(settings.alpha, seed, 0);
      return {
        observe(demand: number): void {
          let best = rivals[0];
          for (const rival of rivals) {
            rival.error += settings.gamma * (Math.abs(demand - rival.smoother.next()) - rival.error);
            rival.smoother.observe(demand);
            if (rival.error < best.error * (1 - TIE)) best = rival;
          }
          if (best !== rivals[0]) rivals = rivalsAround(best.alpha, best.smoother.estimates(), best.error);
        },
        forecast: (horizon) => rivals[0].smoother.forecast(horizon),
        estimates: () => rivals[0].smoother.estimates(),
      };
    }),
});
