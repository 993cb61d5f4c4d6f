import type { Distribution } from '../distribution.ts';
import { zeros } from '../support/vector.ts';
import { type Counts, leastCovering, negativeBinomial, ROUNDING } from './counts.ts';

/** No demand, or with this chance a demand of the given size. */
export function hurdle(chance: number, size: Distribution): Distribution {
  return {
    mean: chance * size.mean,
    quantile: (level) => (level * (1 - ROUNDING) <= 1 - chance ? 0 : size.quantile(1 - (1 - level) / chance)),
  };
}

/**
 * The chances that 0, 1, 2 … of the next `periods` have demand. `chanceAfter` gives the chance of demand in a period
 * from the number of periods before it, and how many of those had demand.
 */
export function occurrences(periods: number, chanceAfter: (periods: number, demands: number) => number): number[] {
  const chances = zeros(periods + 1);
  chances[0] = 1;
  for (let period = 0; period < periods; period++) {
    for (let demands = period; demands >= 0; demands--) {
      const moved = chances[demands] * chanceAfter(period, demands);
      chances[demands + 1] += moved;
      chances[demands] -= moved;
    }
  }
  return chances;
}

/**
 * The total of n demands with chance `chances[n]`. Each is 1 plus a negative binomial, so `sizeMean` is at least 1.
 * For one period, `chances` is `[1 - p, p]`.
 */
export function compoundCounts(chances: readonly number[], sizeMean: number, sizeVariance: number): Counts {
  const beyondFirstUnits = chances.map((_, n) => negativeBinomial(n * (sizeMean - 1), n * sizeVariance));
  const total: Counts = {
    mean: sizeMean * chances.reduce((sum, chance, n) => sum + n * chance, 0),
    atMost(units: number): number {
      let sum = 0;
      for (let n = 0; n < chances.length && n <= units; n++) sum += chances[n] * beyondFirstUnits[n].atMost(units - n);
      return sum;
    },
    quantile: (level) => leastCovering(total, level),
  };
  return total;
}
