import { parameter } from '../parameters.ts';
import { refitting } from '../support/refitting.ts';
import { driversOf, type Regression, regressing } from '../support/regression.ts';
import { meansByPlace, NO_SEASON } from '../support/seasonality.ts';
import { defineTechnique, type Reason } from '../technique.ts';

/** With a dummy for each place in the cycle, the slope is that of the deviations from each place's own means. */
function onTimeAndSeason(history: readonly number[], season: number, horizon: Float64Array): Float64Array {
  const demands = meansByPlace(history, season);
  const times = demands.map((_, place) => place + (season * Math.floor((history.length - 1 - place) / season)) / 2);
  let products = 0;
  let squares = 0;
  for (let period = 0; period < history.length; period++) {
    const time = period - times[period % season];
    products += time * (history[period] - demands[period % season]);
    squares += time * time;
  }
  for (let step = 0, period = history.length; step < horizon.length; step++, period++) {
    horizon[step] = demands[period % season] + (products / squares) * (period - times[period % season]);
  }
  return horizon;
}

function takeAll(regression: Regression): Reason | undefined {
  for (let term = 0; term < regression.included.length; term++) {
    if (!regression.canEnter(term)) return 'a driver is constant, or follows from the others';
    regression.toggle(term);
  }
  return undefined;
}

export const multipleRegression = defineTechnique({
  name: 'multiple-regression',
  summary: 'Least squares on time and a dummy for each place in the seasonal cycle, or else on the drivers named.',
  equation: 'F(t+m) = a(place of t+m) + b·(t + m), or a + Σ b(k)·A(k, t+m)',
  parameters: {
    drivers: parameter.optional(parameter.list(parameter.name('The drivers, in place of time and the season.'))),
  },
  minimumHistory: ({ drivers }, season) => (drivers?.length ?? season) + 2,
  needsEveryPeriod: () => true,
  start({ drivers }, item) {
    if (drivers) {
      const terms = driversOf(item, drivers);
      return typeof terms === 'string' ? terms : regressing(terms, takeAll);
    }
    if (item.season < 2) return NO_SEASON;
    return refitting((history, horizon) => onTimeAndSeason(history, item.season, horizon));
  },
});
