/** The weight that a value keeps when another follows it: four memories, from a couple of values to some dozens. */
const DISCOUNTS = [0.5, 0.75, 0.89, 0.97];
export const MEMORIES = DISCOUNTS.length;
const ERROR_DISCOUNT = 0.95;
/** At 0.5, a memory's credit would be its likelihood. Less keeps a lucky one from taking all. */
const TEMPER = 0.2;

/** Discounted means of a series, each with a record of how well it has foretold the next value. */
export class Memories {
  readonly means = [0.5, 0.5, 0.5, 0.5];
  /** The mean of them all, each by its credit. This and the next two are set by `weigh`. */
  level = 0.5;
  /** The share of an error that stays in the level. */
  gain = 0.5;
  /** The discounted sum of squared errors; `errors` is the discounted count of them. */
  squares = 0.5;
  errors = 0;
  private readonly weights: number[];
  private readonly records = [1e-12, 1e-12, 1e-12, 1e-12];

  /** `first` counts as `weight` values. */
  constructor(first: number, weight: number) {
    for (let memory = 0; memory < MEMORIES; memory++) this.means[memory] = first;
    this.weights = [weight, weight, weight, weight];
  }

  add(value: number): void {
    const { means, weights, records } = this;
    this.errors = ERROR_DISCOUNT * this.errors + 1;
    for (let memory = 0; memory < MEMORIES; memory++) {
      const error = value - means[memory];
      records[memory] = ERROR_DISCOUNT * records[memory] + error * error;
      weights[memory] = DISCOUNTS[memory] * weights[memory] + 1;
      means[memory] += error / weights[memory];
    }
  }

  /** With nothing to tell them apart, a longer memory has more credit. */
  weigh(): this {
    const { means, records } = this;
    const least = Math.min(records[0], records[1], records[2], records[3]);
    let credits = 0;
    this.level = this.gain = this.squares = 0;
    for (let memory = 0; memory < MEMORIES; memory++) {
      const credit = (memory + 1) * Math.exp(-TEMPER * this.errors * Math.log(records[memory] / least));
      credits += credit;
      this.level += credit * means[memory];
      this.gain += credit * (1 - DISCOUNTS[memory]);
      this.squares += credit * records[memory];
    }
    this.level /= credits;
    this.gain /= credits;
    this.squares /= credits;
    return this;
  }
}
