import { refitting } from '../support/refitting.ts';
import { NO_SEASON } from '../support/seasonality.ts';
import { defineTechnique } from '../technique.ts';

export const seasonalNaive = defineTechnique({
  name: 'seasonal-naive',
  summary: 'The demand in the same period of the latest seasonal cycle.',
  equation: 'F(t+m) = X(t + m - L·⌈m/L⌉), with L periods a cycle',
  parameters: {},
  minimumHistory: (_, season) => season,
  needsEveryPeriod: () => true,
  start(_, { season }) {
    if (season < 2) return NO_SEASON;
    return refitting((history, horizon) => {
      for (let step = 0; step < horizon.length; step++) {
        horizon[step] = history[history.length - season + (step % season)];
      }
      return horizon;
    });
  },
});
