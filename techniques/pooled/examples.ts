import type { Random } from '../../datasets/random.ts';
import type { Past } from '../technique.ts';
import type { Calendar } from './calendar.ts';
import { guessOf } from './guess.ts';
import { INPUTS, writeInputs } from './inputs.ts';
import { profileOf } from './profile.ts';

/** Forecasts that could have been made in the past, and what came of them. */
export interface Examples {
  readonly count: number;
  readonly inputs: Float32Array;
  /** The guess's log odds of demand, and the size that came on the guess's scale; NaN where none did. */
  readonly odds: Float64Array;
  readonly sizes: Float64Array;
}

/** The mean age of an origin, in periods. */
export const MEAN_AGE = 12;
const EXAMPLES_AN_ORIGIN = 4;
const LONGEST_WAIT = 18;
const LONGEST_SPAN = 36;
const GOLDEN_RATIO = 0.6180339887498949;

/** At `origins` places, spread evenly over the items and thinning with age: single periods and totals, in turns. */
export function examplesOf(
  past: Past,
  items: readonly number[],
  calendar: Calendar,
  origins: number,
  random: Random,
): Examples {
  const most = origins * EXAMPLES_AN_ORIGIN;
  const [inputs, odds, sizes] = [new Float32Array(most * INPUTS), new Float64Array(most), new Float64Array(most)];
  let count = 0;
  for (let draw = 0; draw < origins; draw++) {
    const item = items[Math.floor((draw * items.length) / origins)];
    const history = past.history(item);
    const reach = 1 - Math.exp((1 - history.length) / MEAN_AGE);
    const age = 1 + Math.floor(-MEAN_AGE * Math.log(1 - reach * ((draw * GOLDEN_RATIO) % 1)));
    const origin = history.length - age;
    const profile = profileOf(history.subarray(0, origin), past.firstPeriod(item), calendar);
    for (let turn = 0; profile && turn < Math.min(EXAMPLES_AN_ORIGIN, 2 * age - 1); turn++) {
      const chance = random();
      const isTotal = turn % 2 === 1;
      const wait = isTotal ? 0 : Math.floor(chance * Math.min(age, LONGEST_WAIT));
      const longest = Math.log((Math.min(age, LONGEST_SPAN) + 1) / 2);
      const span = isTotal ? Math.floor(2 * Math.exp(chance * chance * longest)) : 1;
      let total = 0;
      for (let step = wait; step < wait + span; step++) total += Math.max(0, history[origin + step]);
      const guess = guessOf(profile, wait, span);
      if (!Number.isFinite(total + guess.centre + guess.spread)) continue;
      writeInputs(profile, guess, inputs, count * INPUTS);
      // A whole total is blurred by up to half a unit, so that rounding its quantile gives the quantile of the count.
      const { unit } = profile.sizes;
      const blurred = total >= unit ? total + unit * (random() - 0.5) : total;
      odds[count] = guess.odds;
      sizes[count++] = total > 0 ? (Math.log(blurred) - guess.centre) / guess.spread : Number.NaN;
    }
  }
  return { count, inputs, odds, sizes };
}
