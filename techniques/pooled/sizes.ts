import { emptyVector } from '../support/vector.ts';
import { type Memories, memoriesOf } from './memories.ts';

/** An item's demands above zero, with the season taken out. Sizes, and so their errors and slope, are logarithms. */
export interface Sizes {
  readonly count: number;
  /** What every demand is a multiple of: a pack, or 1; 0 where demand is not whole. */
  readonly unit: number;
  /** The share of demands that were for a single piece. */
  readonly ones: number;
  readonly memories: Memories;
  readonly last: number;
  readonly largest: number;
  /** The logarithm of the arithmetic mean. */
  readonly mean: number;
  /** Of the error in foretelling a size from those before it: overall, and of late. Above zero. */
  readonly variance: number;
  readonly recentVariance: number;
  /** The variance of the log-normal that stands for a size, and how far the logarithm of its mean lies above the level. */
  readonly dispersion: number;
  readonly lift: number;
  readonly slope: number;
  /** The slope's squared t statistic, roughly. */
  readonly trendEvidence: number;
}

const TREND_DISCOUNT = 0.95;
const RECENT_DISCOUNT = 0.8;
/** The variance assumed of an item with one demand. It fades fast as more come. */
const PRIOR_VARIANCE = 0.4;
/** A log-normal of greater variance has a mean that no sample supports. */
export const MOST_VARIANCE = 3;
/** A common divisor is a pack once it would arise by chance less than once in this many items. */
const PACK_ODDS = 200;

/** Serves item after item: the sizes after the first. */
const later = emptyVector();

function greatestCommonDivisor(one: number, other: number): number {
  return other === 0 ? one : greatestCommonDivisor(other, one % other);
}

/** From `history[from]`, which has demand, on. `firstPeriod` is the calendar place of `history[0]`. */
export function sizesOf(
  history: ArrayLike<number>,
  from: number,
  firstPeriod: number,
  indices: readonly number[],
): Sizes {
  const first = Math.log(history[from] / indices[(firstPeriod + from) % indices.length]);
  const line = { weight: 0, time: 0, timeSquared: 0, size: 0, product: 0, plain: 0, plainSquared: 0 };
  const recent = { weight: 0, error: 0, level: first };
  let count = 0;
  let ones = 0;
  let divisor = 0;
  let whole = true;
  let last = 0;
  let largest = -Infinity;
  for (let at = from; at < history.length; at++) {
    const demand = history[at];
    if (!(demand > 0)) continue;
    const plain = demand / indices[(firstPeriod + at) % indices.length];
    last = Math.log(plain);
    if (count++ > 0) {
      recent.weight = RECENT_DISCOUNT * recent.weight + 1;
      recent.error = RECENT_DISCOUNT * recent.error + Math.abs(last - recent.level);
      recent.level += (last - recent.level) / (1 + Math.min(recent.weight, 3));
      later[count - 2] = last;
    }
    const time = at - history.length;
    line.weight = TREND_DISCOUNT * line.weight + 1;
    line.time = TREND_DISCOUNT * line.time + time;
    line.timeSquared = TREND_DISCOUNT * line.timeSquared + time * time;
    line.size = TREND_DISCOUNT * line.size + last;
    line.product = TREND_DISCOUNT * line.product + time * last;
    line.plain = TREND_DISCOUNT * line.plain + plain;
    line.plainSquared = TREND_DISCOUNT * line.plainSquared + plain * plain;
    largest = Math.max(largest, last);
    if (demand === 1) ones++;
    whole &&= Number.isInteger(demand);
    if (whole && divisor !== 1) divisor = greatestCommonDivisor(demand, divisor);
  }

  const memories = memoriesOf(first, 1, later, count - 1);
  const { level, squares, errors } = memories;
  const isPack = count > 2 && (count - 1) * Math.log(divisor) > Math.log(PACK_ODDS);
  const unit = whole ? (isPack ? divisor : 1) : 0;
  const doubt = 1 / (count * count);
  // Whole sizes hide the variation within one unit.
  const grain = 0.2 * Math.min(1, unit * Math.exp(-level));
  const variance = (squares + PRIOR_VARIANCE * doubt) / (errors + doubt) + grain * grain + 1e-8;
  const recentSquares = ((Math.PI / 2) * recent.error * recent.error) / (recent.weight || 1);
  // The constant draws a slope from few periods toward zero.
  const leverage = line.timeSquared - (line.time * line.time) / line.weight + 30;
  const slope = (line.product - (line.time * line.size) / line.weight) / leverage;
  // A few very small sizes swell the variance of the logarithms, so the plain sizes' own moments limit it.
  const mean = Math.log(line.plain / line.weight);
  const plainVariance =
    (Math.log(line.plainSquared / line.weight) - 2 * mean) * (1 + 2 / count) + PRIOR_VARIANCE / count;
  const limited = Math.min(variance, MOST_VARIANCE);
  return {
    count,
    unit,
    ones: ones / count,
    memories,
    last,
    largest,
    mean,
    variance,
    recentVariance: (recentSquares + variance) / (recent.weight + 1),
    dispersion: Math.min(limited, plainVariance + grain * grain),
    lift: Math.min(limited / 2, mean - line.size / line.weight + PRIOR_VARIANCE / 2 / count),
    slope,
    trendEvidence: (slope * slope * leverage) / variance,
  };
}
