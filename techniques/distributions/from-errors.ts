import type { Distribution } from '../distribution.ts';
import { average } from '../support/series.ts';

/**
 * A point forecast plus one of its past errors, and never below zero. A new error falls below the kth of n with chance
 * k / (n + 1), so that is the level of the kth. Beyond the largest and the least, which no history this short can pass,
 * the tail is exponential, at the scale of the errors' mean absolute deviation. Sorts `errors`.
 */
export function fromErrors(point: number, errors: number[]): Distribution {
  const n = errors.sort((a, b) => a - b).length;
  const centre = average(errors);
  const scale = errors.reduce((total, error) => total + Math.abs(error - centre), 0) / n;
  function errorAt(rank: number): number {
    if (rank <= 1) return errors[0] + scale * Math.log(rank);
    if (rank >= n) return errors[n - 1] - scale * Math.log(n + 1 - rank);
    const below = Math.floor(rank);
    return errors[below - 1] + (rank - below) * (errors[below] - errors[below - 1]);
  }
  return {
    mean: errors.reduce((total, error) => total + Math.max(0, point + error), 0) / n,
    quantile: (level) => Math.max(0, point + errorAt(level * (n + 1))),
  };
}
