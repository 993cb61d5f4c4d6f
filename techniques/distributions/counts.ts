import { lazily } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';
import { emptyVector } from '../support/vector.ts';

const incompleteBeta = lazily('@stdlib/math-base-special-betainc');

/** Demand in whole units. */
export interface Counts extends Distribution {
  /** The chance of `units` or fewer. */
  atMost(units: number): number;
}

/** A sum of chances that should equal a level, as 0.7 + 0.2 should 0.9, may fall short of it by this much. */
export const ROUNDING = 1e-12;
/** Chances are summed one by one up to here. Beyond, a special function is quicker, and nothing underflows. */
const LONGEST_TABLE = 4000;
const LEAST_LOG_CHANCE = -700;
/** A variance this close to the mean is Poisson's. */
const LEAST_EXCESS = 1e-8;

/** The fewest units that are not exceeded with chance `level`: by doubling, then halving. */
export function leastCovering(counts: Pick<Counts, 'atMost'>, level: number): number {
  const needed = level * (1 - ROUNDING);
  let short = -1;
  let enough = 0;
  while (counts.atMost(enough) < needed && enough < Number.MAX_SAFE_INTEGER) {
    short = enough;
    enough = 2 * enough + 1;
  }
  while (enough - short > Math.max(1, enough * Number.EPSILON)) {
    const middle = Math.floor((short + enough) / 2);
    if (counts.atMost(middle) < needed) short = middle;
    else enough = middle;
  }
  return enough;
}

class NegativeBinomial implements Counts {
  readonly mean: number;
  /** The variance over the mean, less 1. At 0 this is the Poisson. */
  private readonly excess: number;
  private readonly summable: boolean;
  private readonly cumulative: number[] = emptyVector();
  /** The chance of the last count in `cumulative`. */
  private chance: number;

  constructor(mean: number, excess: number) {
    this.mean = mean;
    this.excess = excess;
    const logChance = excess === 0 ? -mean : (-mean * Math.log1p(excess)) / excess;
    this.summable = logChance > LEAST_LOG_CHANCE;
    this.chance = Math.exp(logChance);
    this.cumulative.push(this.chance);
  }

  atMost(units: number): number {
    const { mean, excess, cumulative } = this;
    if (units < 0) return 0;
    if (mean === 0) return 1;
    if (!this.summable || units > LONGEST_TABLE) {
      // The Poisson is taken as a limit, because the package's incomplete gamma function is a unit out at large means.
      const spread = Math.max(excess, LEAST_EXCESS);
      return 1 - incompleteBeta()(spread / (1 + spread), units + 1, mean / spread);
    }
    for (let last = cumulative.length - 1; last < units; last++) {
      this.chance *= (mean + last * excess) / ((last + 1) * (1 + excess));
      cumulative.push(cumulative[last] + this.chance);
    }
    return cumulative[units];
  }

  quantile(level: number): number {
    return leastCovering(this, level);
  }
}

/** The negative binomial, or the Poisson where the variance does not exceed the mean. */
export function negativeBinomial(mean: number, variance: number): Counts {
  const excess = variance / mean - 1;
  return mean > 0 ? new NegativeBinomial(mean, excess > LEAST_EXCESS ? excess : 0) : new NegativeBinomial(0, 0);
}

export const poisson = (mean: number): Counts => negativeBinomial(mean, mean);
