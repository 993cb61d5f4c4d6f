import { quantile } from './quantile.ts';
import { type Interval, NO_INTERVAL, Z_95 } from './result.ts';
import { differences, mean, sumOfSquares } from './samples.ts';

/** Above this many pairs, `relativeGain` takes the bootstrap's normal limit in place of resampling. */
const MOST_PAIRS_RESAMPLED = 20_000;

/**
 * The 95% percentile interval over resamples of `count` items. The array of indices is reused. A resample on which
 * the statistic is NaN counts as lying beyond both ends, so it can only widen the interval.
 */
export function bootstrapInterval(
  count: number,
  statistic: (indices: Uint32Array) => number,
  random: () => number,
  resamples: number,
): [low: number, high: number] {
  if (count === 0) return [Number.NaN, Number.NaN];
  const indices = new Uint32Array(count);
  const draws = new Float64Array(resamples);
  for (let resample = 0; resample < resamples; resample++) {
    for (let place = 0; place < count; place++) indices[place] = random() * count;
    draws[resample] = statistic(indices);
  }
  const end = (undefinedAs: number, p: number): number =>
    quantile(draws.map((draw) => (Number.isNaN(draw) ? undefinedAs : draw)).sort(), p);
  return [end(-Infinity, 0.025), end(Infinity, 0.975)];
}

/** The per cent by which a's mean loss is below b's, with its paired bootstrap interval. */
export function relativeGain(
  lossA: ArrayLike<number>,
  lossB: ArrayLike<number>,
  random: () => number,
  resamples: number,
): Interval & { readonly value: number } {
  const savings = differences(lossB, lossA);
  const base = new Float64Array(lossB);
  const n = base.length;
  const [meanSaving, meanBase] = [mean(savings), mean(base)];
  const value = percentOf(meanSaving, meanBase);
  if (n < 2 || !Number.isFinite(value)) return { value, ...NO_INTERVAL };
  if (n > MOST_PAIRS_RESAMPLED) {
    const ratio = meanSaving === 0 ? 0 : meanSaving / meanBase;
    const residuals = savings.map((saving, item) => saving - ratio * base[item]);
    const margin = percentOf(Z_95 * Math.sqrt(sumOfSquares(residuals, 0) / (n - 1) / n), meanBase);
    return { value, low: value - margin, high: value + margin };
  }
  const [low, high] = bootstrapInterval(n, (indices) => gainAmong(indices, savings, base), random, resamples);
  return { value, low, high };
}

function gainAmong(indices: Uint32Array, savings: Float64Array, base: Float64Array): number {
  let saved = 0;
  let total = 0;
  for (let place = 0; place < indices.length; place++) {
    saved += savings[indices[place]];
    total += base[indices[place]];
  }
  return percentOf(saved, total);
}

/** The size of the base is used, as a score where high is good has a negative loss. */
function percentOf(saving: number, base: number): number {
  return saving === 0 ? 0 : (100 * saving) / Math.abs(base);
}
