import { isOpeningOrder } from '../support/opening-order.ts';
import { vector, zeros } from '../support/vector.ts';
import type { Calendar } from './calendar.ts';
import { type Occurrence, occurrenceOf } from './occurrence.ts';
import { credibleSeason, type Season, seasonalRatios } from './season.ts';
import { type Sizes, sizesOf } from './sizes.ts';

/** What one item's history comes to. */
export interface Profile {
  readonly calendar: Calendar;
  /** Of its sizes: the calendar's, moved toward the item's own. */
  readonly season: Season;
  readonly occurrence: Occurrence;
  readonly sizes: Sizes;
  /** The calendar place of the next period. */
  readonly next: number;
  /** Periods before the first demand, from it on, and after the last. */
  readonly unborn: number;
  readonly age: number;
  readonly idle: number;
}

/** Older periods have next to no weight, so they are not read, unless a long cycle needs them. */
const LONGEST = 96;

function seasonOf(history: ArrayLike<number>, from: number, firstPeriod: number, shared: readonly number[]): Season {
  const cycle = shared.length;
  const length = history.length - from;
  let demands = 0;
  for (let at = from; at < history.length; at++) if (history[at] > 0) demands++;
  if (cycle === 1 || length <= cycle || demands <= length / 2) {
    return { indices: shared, doubted: zeros(cycle), trust: 0 };
  }
  const sizes = vector(length, (at) => (history[from + at] > 0 ? history[from + at] : Number.NaN));
  return credibleSeason(seasonalRatios(sizes, cycle), firstPeriod + from, shared);
}

/** Undefined where there has been no demand. NaN is a missing period, and a net return counts as no demand. */
export function profileOf(history: ArrayLike<number>, firstPeriod: number, calendar: Calendar): Profile | undefined {
  const { length } = history;
  let last = length - 1;
  while (last >= 0 && !(history[last] > 0)) last--;
  if (last < 0) return undefined;
  let first = 0;
  while (!(history[first] > 0)) first++;
  const oldest = length - Math.max(LONGEST, 4 * calendar.sizes.length);
  let from = Math.min(last, Math.max(isOpeningOrder(history, first) ? first + 1 : first, oldest));
  while (!(history[from] > 0)) from++;
  const season = seasonOf(history, from, firstPeriod, calendar.sizes);
  return {
    calendar,
    season,
    occurrence: occurrenceOf(history, from, Math.max(first, from - Math.max(0, oldest)), firstPeriod, calendar.chances),
    sizes: sizesOf(history, from, firstPeriod, season.indices),
    next: firstPeriod + length,
    unborn: first,
    age: length - first,
    idle: length - 1 - last,
  };
}
