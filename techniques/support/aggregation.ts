import { type Forecaster, flat } from '../technique.ts';
import { minimiseBetween, TOLERANCE } from './minimise.ts';
import { roundHalfEven } from './rounding.ts';
import { zeros } from './vector.ts';

// Few buckets are left after aggregation, and an alpha that was free to roam would fit their noise.
const LOWEST_ALPHA = 0.1;
const HIGHEST_ALPHA = 0.3;
// The golden sections of that range.
const LOWER_SECTION = 0.1764;
const UPPER_SECTION = 0.2236;

/** A history that can be summed into buckets of any size, and forecast by some rule over them. */
export class Aggregation implements Forecaster {
  /** The total of the first n periods, for each n from 0. */
  private readonly running: number[] = zeros(1);
  private readonly rule: (history: Aggregation) => number;
  private demands = 0;
  private lastDemand = 0;
  /** Where the latest call of `squares` left the level. */
  private level = Number.NaN;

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
    for (let end = first + 2 * bucket; end < running.length; end += bucket) {
      const total = running[end] - running[end - bucket];
      atLow += (total - low) * (total - low);
      atLower += (total - lower) * (total - lower);
      atUpper += (total - upper) * (total - upper);
      atHigh += (total - high) * (total - high);
      low += LOWEST_ALPHA * (total - low);
      lower += LOWER_SECTION * (total - lower);
      upper += UPPER_SECTION * (total - upper);
      high += HIGHEST_ALPHA * (total - high);
    }
    if (atUpper <= atLower) {
      if (atHigh > atUpper) return this.search(bucket, LOWER_SECTION, HIGHEST_ALPHA, UPPER_SECTION);
      if (this.squares(bucket, HIGHEST_ALPHA - TOLERANCE) >= atHigh) return high / bucket;
      return this.search(bucket, LOWER_SECTION, HIGHEST_ALPHA, HIGHEST_ALPHA);
    }
    if (atLow > atLower) return this.search(bucket, LOWEST_ALPHA, UPPER_SECTION, LOWER_SECTION);
    if (this.squares(bucket, LOWEST_ALPHA + TOLERANCE) >= atLow) return low / bucket;
    return this.search(bucket, LOWEST_ALPHA, UPPER_SECTION, LOWEST_ALPHA);
  }

  private search(bucket: number, from: number, to: number, guess: number): number {
    const cost = (alpha: number): number => this.squares(bucket, alpha);
    cost(minimiseBetween(cost, from, to, guess));
    return this.level / bucket;
  }

  private squares(bucket: number, alpha: number): number {
    const { running } = this;
    const first = (running.length - 1) % bucket;
    let level = running[first + bucket] - running[first];
    let squares = 0;
    for (let end = first + 2 * bucket; end < running.length; end += bucket) {
      const error = running[end] - running[end - bucket] - level;
      squares += error * error;
      level += alpha * error;
    }
    this.level = level;
    return squares;
  }
}
