import { minimiseBetween } from './minimise.ts';
import { roundHalfEven } from './rounding.ts';
import { sum } from './series.ts';
import { emptyVector } from './vector.ts';

// Few buckets are left after aggregation, and an alpha that was free to roam would fit their noise.
const LOWEST_ALPHA = 0.1;
const HIGHEST_ALPHA = 0.3;

/** The mean interval between demands, the first counted from the start, rounded half to even. 1 with no demand. */
export function meanInterval(history: readonly number[]): number {
  let demands = 0;
  let last = 0;
  for (let period = 0; period < history.length; period++) {
    if (history[period] <= 0) continue;
    demands++;
    last = period + 1;
  }
  return demands === 0 ? 1 : roundHalfEven(last / demands);
}

function smooth(totals: readonly number[], alpha: number): { readonly level: number; readonly squares: number } {
  let level = totals[0];
  let squares = 0;
  for (let index = 1; index < totals.length; index++) {
    const error = totals[index] - level;
    squares += error * error;
    level += alpha * error;
  }
  return { level, squares };
}

/** Demand per period, from smoothing the totals of buckets that end with the history. */
export function aggregatedRate(history: readonly number[], bucket: number): number {
  const totals = emptyVector();
  for (let from = history.length % bucket; from < history.length; from += bucket) {
    totals.push(sum(history, from, from + bucket));
  }
  const cost = (alpha: number): number => smooth(totals, alpha).squares;
  const betterEnd = cost(HIGHEST_ALPHA) < cost(LOWEST_ALPHA) ? HIGHEST_ALPHA : LOWEST_ALPHA;
  return smooth(totals, minimiseBetween(cost, LOWEST_ALPHA, HIGHEST_ALPHA, betterEnd)).level / bucket;
}
