import type { Distribution } from '../distribution.ts';
import type { Guess } from './guess.ts';
import { logit } from './inputs.ts';
import { emptyKnots, LEVELS, placeKnots } from './quantile-curve.ts';
import type { Sizes } from './sizes.ts';

const LOGITS = LEVELS.map(logit);
/** The chance that each knot stands for, in working out the mean. */
const SHARES = [0.05, 0.15, 0.2, 0.2, 0.2, 0.137, 0.05, 0.013];
/**
 * All items rise and fall together by about this share a period. However many there are, they show only one such path,
 * so a correction to the centre is discounted where that movement would be most of an item's spread.
 */
const COMMON_DRIFT = 0.04;
/** The discount lifts once the evidence of an item's own trend passes this. */
const CLEAR_TREND = 15;
/** Past this far above the record, in logarithms, sizes grow in a straight line and no longer by a factor. */
const HEADROOM = 1;

/** To the nearest whole number of units, unless the unit is 0. */
export const inUnits = (demand: number, unit: number): number => (unit > 0 ? unit * Math.round(demand / unit) : demand);

/** No demand, or else a size from the quantile curve, in whole units if there is a `unit`. */
export class CorrectedGuess implements Distribution {
  private readonly guess: Guess;
  private readonly unit: number;
  private readonly chance: number;
  private readonly knots: readonly number[];

  constructor(guess: Guess, outputs: Float64Array, { unit, trendEvidence }: Sizes) {
    const trend = trendEvidence / CLEAR_TREND;
    const common = (COMMON_DRIFT * COMMON_DRIFT * guess.distance) / (guess.spread * guess.spread * (1 + trend * trend));
    const median = outputs[1] / (1 + common);
    this.guess = guess;
    this.unit = unit;
    this.chance = 1 / (1 + Math.exp(-guess.odds - outputs[0]));
    const knots = placeKnots(outputs, median, emptyKnots());
    // The part that was discounted may yet be right, so the tail on its side allows for it.
    const doubted = outputs[1] - median;
    for (let at = 0; at < knots.length; at++)
      if (doubted * LOGITS[at] > 0) knots[at] += doubted * Math.min(1, Math.abs(LOGITS[at]) / 2);
    this.knots = knots;
  }

  get mean(): number {
    let size = 0;
    for (let at = 0; at < SHARES.length; at++) size += SHARES[at] * this.sizeAt(this.knots[at]);
    return this.chance * Math.max(this.unit, size);
  }

  /** Between and beyond the knots, the curve is straight in the level's logit. */
  quantile(level: number): number {
    const { knots, unit } = this;
    const within = 1 - (1 - level) / this.chance;
    if (within <= 0) return 0;
    const place = logit(Math.min(within, 1 - Number.EPSILON));
    let at = 1;
    while (at < knots.length - 1 && LOGITS[at] < place) at++;
    const share = (place - LOGITS[at - 1]) / (LOGITS[at] - LOGITS[at - 1]);
    const size = this.sizeAt(knots[at - 1] + share * (knots[at] - knots[at - 1]));
    return Math.max(unit, inUnits(size, unit));
  }

  private sizeAt(knot: number): number {
    const size = this.guess.centre + this.guess.spread * knot;
    const ceiling = this.guess.record + HEADROOM;
    return size > ceiling ? Math.exp(ceiling) * (1 + size - ceiling) : Math.exp(size);
  }
}
