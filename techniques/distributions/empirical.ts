import { quantile } from '../../metrics/significance/quantile.ts';
import type { Distribution } from '../distribution.ts';
import { average } from '../support/series.ts';
import { zeros } from '../support/vector.ts';
import { leastCovering, ROUNDING } from './counts.ts';

/** Each of some values, in ascending order, is as likely as any other. Its quantiles are R's type 1. */
export function empirical(sorted: ArrayLike<number>): Distribution {
  return {
    mean: average(sorted),
    quantile: (level) => sorted[Math.max(0, Math.ceil(level * sorted.length * (1 - ROUNDING)) - 1)],
  };
}

/** The same, with quantiles that lie between the values: R's type 7. */
export function interpolated(sorted: ArrayLike<number>): Distribution {
  return { mean: average(sorted), quantile: (level) => quantile(sorted, level) };
}

/** The work of adding one more draw grows with the number of steps times the number of distinct values. */
const MOST_WORK = 4096;
const FEWEST_STEPS = 128;

/** The largest number that divides every difference between some whole values; 1 if all are equal. */
function packOf(values: readonly number[] | Float64Array): number {
  let pack = 0;
  for (const value of values) {
    for (let rest = value - values[0]; rest > 0; ) [pack, rest] = [rest, pack % rest];
    if (pack === 1) break;
  }
  return pack || 1;
}

/**
 * The total of `periods` independent draws from some values, in ascending order. It is exact for whole numbers that
 * span at most 128 packs, or up to 2,048 if few are distinct. Others are shared between the nearest of that many equal
 * steps, which keeps their mean.
 */
export function empiricalTotal(sorted: readonly number[] | Float64Array, periods: number): Distribution {
  const least = sorted[0];
  const span = sorted[sorted.length - 1] - least;
  if (periods === 1) return empirical(sorted);
  const finest = span / Math.max(FEWEST_STEPS, Math.floor(MOST_WORK / new Set(sorted).size)) || 1;
  const pack = sorted.every(Number.isInteger) ? packOf(sorted) : finest;
  const unit = pack * Math.ceil(finest / pack);
  const draw = new Map<number, number>();
  const add = (step: number, share: number): void => {
    if (share > 0) draw.set(step, (draw.get(step) ?? 0) + share / sorted.length);
  };
  for (const value of sorted) {
    const place = (value - least) / unit;
    add(Math.floor(place), 1 - (place % 1));
    add(Math.ceil(place), place % 1);
  }

  let chances = [1];
  for (let period = 0; period < periods; period++) {
    const next = zeros(chances.length + Math.ceil(span / unit));
    for (const [step, share] of draw) {
      for (let total = 0; total < chances.length; total++) next[total + step] += share * chances[total];
    }
    chances = next;
  }
  for (let total = 1; total < chances.length; total++) chances[total] += chances[total - 1];
  const atMost = (steps: number): number => (steps < chances.length - 1 ? chances[steps] : 1);
  return {
    mean: periods * average(sorted),
    quantile: (level) => periods * least + unit * leastCovering({ atMost }, level),
  };
}
