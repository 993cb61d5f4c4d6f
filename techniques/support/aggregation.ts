import { type Forecaster, flat } from '../technique.ts';
import { roundHalfEven } from './rounding.ts';
import { zeros } from './vector.ts';

// Few buckets are left after aggregation, and an alpha that was free to roam would fit their noise.
const LOWEST_ALPHA = 0.1;
const HIGHEST_ALPHA = 0.3;
// The golden sections of that range.
const LOWER_SECTION = 0.1764;
const UPPER_SECTION = 0.2236;
/** Newton's method doubles its digits at each step, so after one this small, alpha is good to about eight. */
const LAST_STEP = 1e-4;
const NARROWEST = 1e-7;

/** A history that can be summed into buckets of any size, and forecast by some rule over them. */
export class Aggregation implements Forecaster {
  /** The total of the first n periods, for each n from 0. */
  private readonly running: number[] = zeros(1);
  private readonly rule: (history: Aggregation) => number;
  private demands = 0;
  private lastDemand = 0;

  /** `rule` gives the demand a period. */
  constructor(rule: (history: Aggregation) => number) {
    this.rule = rule;
  }

  observe(demand: number): void {
    const periods = this.running.length;
    this.running.push(this.running[periods - 1] + demand);
    if (demand <= 0) return;
    this.demands++;
    this.lastDemand = periods;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.rule(this));
  }

  /** The mean interval between demands, the first counted from the start, rounded half to even. 1 with no demand. */
  meanInterval(): number {
    return this.demands === 0 ? 1 : roundHalfEven(this.lastDemand / this.demands);
  }

  /**
   * Demand per period, from smoothing the totals of buckets that end with the history. As in statsforecast, alpha is the
   * minimum downhill from the middle of its range, and the highest where all fit equally, as after a first demand.
   */
  rate(bucket: number): number {
    const { running } = this;
    const first = (running.length - 1) % bucket;
    // The best alpha is mostly at an end. Smoothing at both, and at the sections, takes little longer than at one.
    let low = running[first + bucket] - running[first];
    let [lower, upper, high] = [low, low, low];
    let [atLow, atLower, atUpper, atHigh] = [0, 0, 0, 0];
    // At each end: the level's derivative in alpha, and half the rate at which the squares fall as alpha rises.
    let [lowTilt, highTilt, lowFall, highFall] = [0, 0, 0, 0];
    for (let end = first + 2 * bucket; end < running.length; end += bucket) {
      const total = running[end] - running[end - bucket];
      atLow += (total - low) * (total - low);
      atLower += (total - lower) * (total - lower);
      atUpper += (total - upper) * (total - upper);
      atHigh += (total - high) * (total - high);
      lowFall += (total - low) * lowTilt;
      highFall += (total - high) * highTilt;
      lowTilt = (1 - LOWEST_ALPHA) * lowTilt + (total - low);
      highTilt = (1 - HIGHEST_ALPHA) * highTilt + (total - high);
      low += LOWEST_ALPHA * (total - low);
      lower += LOWER_SECTION * (total - lower);
      upper += UPPER_SECTION * (total - upper);
      high += HIGHEST_ALPHA * (total - high);
    }
    if (atUpper <= atLower) {
      if (atHigh <= atUpper && highFall >= 0) return high / bucket;
      return this.bestLevel(bucket, LOWER_SECTION, HIGHEST_ALPHA, UPPER_SECTION) / bucket;
    }
    if (atLow <= atLower && lowFall <= 0) return low / bucket;
    return this.bestLevel(bucket, LOWEST_ALPHA, UPPER_SECTION, LOWER_SECTION) / bucket;
  }

  /** The level at the alpha of least squares in a range, by Newton's method, or by halving where that would leave it. */
  private bestLevel(bucket: number, least: number, most: number, guess: number): number {
    const { running } = this;
    const first = (running.length - 1) % bucket;
    for (let from = least, to = most, alpha = guess; ; ) {
      let level = running[first + bucket] - running[first];
      // The level's two derivatives in alpha; half the squares' fall, and half their curvature.
      let [tilt, bend, fall, curvature] = [0, 0, 0, 0];
      for (let end = first + 2 * bucket; end < running.length; end += bucket) {
        const error = running[end] - running[end - bucket] - level;
        fall += error * tilt;
        curvature += tilt * tilt - error * bend;
        bend = (1 - alpha) * bend - 2 * tilt;
        tilt = (1 - alpha) * tilt + error;
        level += alpha * error;
      }
      if (fall > 0) from = alpha;
      else to = alpha;
      const step = fall / curvature;
      const isInside = curvature > 0 && alpha + step >= from && alpha + step <= to;
      if (isInside && Math.abs(step) < LAST_STEP) return level + step * (tilt + (step * bend) / 2);
      if (to - from < NARROWEST) return level;
      alpha = isInside && Math.abs(step) < 0.9 * (to - from) ? alpha + step : (from + to) / 2;
    }
  }
}
