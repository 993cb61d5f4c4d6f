import type { Distribution } from '../distribution.ts';
import { average } from '../support/series.ts';

/** By insertion, which for a few dozen values is several times faster than `sort` with a function to compare by. */
function sortFew(values: number[]): void {
  for (let next = 1; next < values.length; next++) {
    const value = values[next];
    let place = next;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/**
 * A point forecast plus one of its past errors, and never below zero. A new error falls below the kth of n with chance
 * k / (n + 1), so that is the level of the kth. Beyond the largest and the least, which no history this short can pass,
 * the tail is exponential, at the scale of the errors' mean absolute deviation. Sorts `errors`.
 */
export function fromErrors(point: number, errors: number[]): Distribution {
  sortFew(errors);
  const n = errors.length;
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
