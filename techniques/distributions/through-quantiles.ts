import { normalQuantile } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';

/**
 * The distribution with the given quantiles at the given rising levels. Between and beyond them it runs straight on
 * normal probability paper, which gives back a normal distribution exactly. Quantiles that cross are put in order.
 * One quantile alone says nothing of the other levels, which are then NaN.
 */
export function throughQuantiles(mean: number, levels: readonly number[], quantiles: readonly number[]): Distribution {
  const sorted = quantiles.toSorted((a, b) => a - b);
  function quantile(level: number): number {
    const given = levels.findIndex((each) => Math.abs(each - level) < 1e-9);
    if (given >= 0) return sorted[given];
    if (levels.length < 2) return Number.NaN;
    const below = Math.min(
      levels.length - 2,
      Math.max(
        0,
        levels.findLastIndex((each) => each < level),
      ),
    );
    const [from, to, at] = [levels[below], levels[below + 1], level].map((each) => normalQuantile(each));
    return sorted[below] + ((sorted[below + 1] - sorted[below]) * (at - from)) / (to - from);
  }
  return { mean, quantile };
}
