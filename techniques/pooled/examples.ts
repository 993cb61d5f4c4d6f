import type { Random } from '../../datasets/random.ts';
import type { Past } from '../technique.ts';
import { averageItem, type Calendar, periodsToCycleEnd } from './calendar.ts';
import { guessOf } from './guess.ts';
import { INPUTS, writeInputs } from './inputs.ts';
import { type Profile, profileOf } from './profile.ts';
import { evenSample } from './sample.ts';
import { Swings } from './swings.ts';

/** The mean age of an origin, in periods; at most a third of the history, whose first periods are little like its last. */
export const MEAN_AGE = 12;
const EXAMPLES_AN_ORIGIN = 6;
const LONGEST_WAIT = 18;
const LONGEST_SPAN = 36;
const GOLDEN_RATIO = 0.6180339887498949;
/** With fewer items than this, the average item's swings are mostly their own noise. */
const LEAST_ITEMS_FOR_SWINGS = 100;
const MOST_ITEMS_FOR_SWINGS = 3000;
/** No demand, where little was expected, teaches little. Such examples are thinned, and the rest count for more. */
const THINNING = 2;

/** Forecasts that could have been made in the past, and what came of them. */
export class Examples {
  count = 0;
  readonly inputs: Float32Array;
  /** The guess's log odds of demand, and the size that came on the guess's scale; NaN where none did. */
  readonly odds: Float64Array;
  readonly sizes: Float64Array;
  readonly weights: Float64Array;
  private readonly random: Random;
  private readonly swings: { readonly chances: Swings; readonly sizes: Swings } | undefined;

  /** At `origins` places, spread evenly over the items and thinning with age: single periods and totals, in turns. */
  constructor(past: Past, items: readonly number[], calendar: Calendar, origins: number, random: Random) {
    const most = origins * EXAMPLES_AN_ORIGIN;
    const cycle = calendar.sizes.length;
    this.inputs = new Float32Array(most * INPUTS);
    [this.odds, this.sizes, this.weights] = [0, 1, 2].map(() => new Float64Array(most));
    this.random = random;
    if (items.length >= LEAST_ITEMS_FOR_SWINGS) {
      const { chances, sizes } = averageItem(past, evenSample(items, MOST_ITEMS_FOR_SWINGS), cycle);
      this.swings = { chances: new Swings(chances, calendar.chances), sizes: new Swings(sizes, calendar.sizes) };
    }
    for (let draw = 0; draw < origins; draw++) {
      const item = items[Math.floor((draw * items.length) / origins)];
      const history = past.history(item);
      const firstPeriod = past.firstPeriod(item);
      const meanAge = Math.min(MEAN_AGE, history.length / 3);
      const reach = 1 - Math.exp((1 - history.length) / meanAge);
      const age = 1 + Math.floor(-meanAge * Math.log(1 - reach * ((draw * GOLDEN_RATIO) % 1)));
      const origin = history.length - age;
      const profile = profileOf(history.subarray(0, origin), firstPeriod, calendar);
      const sharedAge = age + periodsToCycleEnd(firstPeriod + history.length, cycle);
      for (let turn = 0; profile && turn < Math.min(EXAMPLES_AN_ORIGIN, 2 * age - 1); turn++) {
        const chance = random();
        const isTotal = turn % 2 === 1;
        const wait = isTotal ? 0 : Math.floor(chance * Math.min(age, LONGEST_WAIT));
        const span = isTotal
          ? Math.floor(2 * Math.exp(chance * chance * Math.log((Math.min(age, LONGEST_SPAN) + 1) / 2)))
          : 1;
        let total = 0;
        for (let step = wait; step < wait + span; step++) total += Math.max(0, history[origin + step]);
        this.add(profile, wait, span, total, sharedAge);
      }
    }
  }

  private add(profile: Profile, wait: number, span: number, total: number, age: number): void {
    const { random, swings, count } = this;
    const { chance } = profile.occurrence;
    const kept = total > 0 ? 1 : Math.min(1, 0.1 + THINNING * chance * span);
    if (kept < 1 && random() > kept) return;
    const guess = guessOf(profile, wait, span);
    if (!Number.isFinite(total + guess.centre + guess.spread)) return;
    let { odds, centre } = guess;
    // In half of the examples the common swing is mirrored, so that its size is learnt and its direction is not.
    if (swings && random() < 0.5) {
      const inChance = 2 * swings.chances.after(age, wait, span);
      const demands = Math.max(1, span * chance * (1 + Math.exp(-odds)));
      centre += 2 * swings.sizes.after(age, wait, span) + inChance * (1 - 1 / demands);
      odds += inChance * Math.min(4, 1 + Math.exp(odds));
    }
    // A whole total is blurred by up to half a unit, so that rounding its quantile gives the quantile of the count.
    const { unit } = profile.sizes;
    const blurred = total >= unit ? total + unit * (random() - 0.5) : total;
    writeInputs(profile, guess, this.inputs, count * INPUTS);
    this.odds[count] = odds;
    this.sizes[count] = total > 0 ? (Math.log(blurred) - centre) / guess.spread : Number.NaN;
    this.weights[count] = 1 / kept;
    this.count++;
  }
}
