import { refitting } from '../support/refitting.ts';
import { average, sum } from '../support/series.ts';
import { defineTechnique } from '../technique.ts';

/** The periods on which the rules are tried. */
const TRIAL = 3;

/** The forecast for each step, from 0, after `origin` periods. Undefined where the rule cannot be computed. */
type Rule = (history: readonly number[], origin: number, season: number) => ((step: number) => number) | undefined;

const meanOfLatest =
  (periods: number): Rule =>
  (history, origin) =>
    origin < periods ? undefined : () => average(history, origin - periods, origin);

const lastYearTimes =
  (factor: number): Rule =>
  (history, origin, season) =>
    season < 2 || origin < season ? undefined : (step) => factor * history[origin - season + (step % season)];

const lastYearScaled: Rule = (history, origin, season) => {
  const before = origin < season + TRIAL ? 0 : sum(history, origin - season - TRIAL, origin - season);
  return before > 0 ? lastYearTimes(sum(history, origin - TRIAL, origin) / before)(history, origin, season) : undefined;
};

const RULES = [meanOfLatest(3), meanOfLatest(6), lastYearTimes(1), lastYearTimes(1.1), lastYearScaled];

export const focus = defineTechnique({
  name: 'focus',
  summary:
    'Smith’s focus forecasting: uses whichever simple rule came closest to the total of the latest three periods. ' +
    'The rules are the mean of the last 3; of the last 6; the same periods last year; 110% of that; ' +
    'and last year scaled by the recent year-on-year ratio.',
  reconstruction: 'The five rules are our choice. One that cannot be computed sits out, and the earlier wins a tie.',
  parameters: {},
  minimumHistory: () => 2 * TRIAL,
  needsEveryPeriod: () => true,
  start: (_, { season }) =>
    refitting((history, horizon) => {
      const actual = sum(history, history.length - TRIAL);
      let smallest = Infinity;
      for (const rule of RULES) {
        const trial = rule(history, history.length - TRIAL, season);
        const forecast = rule(history, history.length, season);
        if (!trial || !forecast) continue;
        let total = 0;
        for (let step = 0; step < TRIAL; step++) total += trial(step);
        const error = Math.abs(total - actual);
        // Rounding must not break a tie.
        if (error >= smallest - 1e-12 * Math.abs(total)) continue;
        smallest = error;
        for (let step = 0; step < horizon.length; step++) horizon[step] = forecast(step);
      }
      return horizon;
    }),
});
