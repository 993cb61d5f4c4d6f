import { vector, zeros } from '../support/vector.ts';
import type { Past } from '../technique.ts';
import { credibleSeason, noSeason, seasonalRatios } from './season.ts';

/** The seasonal indices that the items share, by place in the cycle: for the chance of demand, and for its size. */
export interface Calendar {
  readonly chances: readonly number[];
  readonly sizes: readonly number[];
}

const plainCalendar = (cycle: number): Calendar => ({ chances: noSeason(cycle), sizes: noSeason(cycle) });

/** Tried where the data does not say how long its periods are: quarters, days, months, four-week periods and weeks. */
const USUAL_CYCLES = [4, 7, 12, 13, 52];
/** Several cycles are tried, so one must stand out clearly. */
const CONVINCING = 0.65;
const LEAST_CYCLES = 2.5;
const PERIODS = 84;

export const periodsToCycleEnd = (period: number, cycle: number): number => (cycle - (period % cycle)) % cycle;

/**
 * The average item's latest periods: how often there was demand, and its size, against each item's own mean. Sizes are
 * averaged in logarithms, where growth is straight, and a steady item counts for more than an erratic one. Items are
 * lined up by their last cycle, so ragged ends do not matter.
 */
export function averageItem(past: Past, items: readonly number[], cycle: number): Calendar {
  const length = cycle * Math.max(4, Math.ceil(PERIODS / cycle));
  const [demands, expected, sizes, weights] = [0, 1, 2, 3].map(() => zeros(length));
  for (const item of items) {
    const history = past.history(item);
    const end = past.firstPeriod(item) + history.length;
    const shift = length - history.length - periodsToCycleEnd(end, cycle);
    const from = Math.max(-shift, history.findIndex((demand) => demand > 0) + 1);
    let known = 0;
    let count = 0;
    let total = 0;
    let squares = 0;
    let logs = 0;
    for (let at = from; at < history.length; at++) {
      if (!Number.isNaN(history[at])) known++;
      if (!(history[at] > 0)) continue;
      count++;
      total += history[at];
      squares += history[at] * history[at];
      logs += Math.log(history[at]);
    }
    if (count < 2) continue;
    const weight = 1 / (0.02 + (count * squares) / (total * total) - 1 + 1 / count);
    for (let at = from; at < history.length; at++) {
      if (!Number.isNaN(history[at])) expected[at + shift] += count / known;
      if (!(history[at] > 0)) continue;
      demands[at + shift]++;
      sizes[at + shift] += weight * (Math.log(history[at]) - logs / count);
      weights[at + shift] += weight;
    }
  }
  return {
    chances: vector(length, (at) => demands[at] / expected[at]),
    sizes: vector(length, (at) => Math.exp(sizes[at] / weights[at])),
  };
}

function withCycle(past: Past, items: readonly number[], cycle: number): { calendar: Calendar; trust: number } {
  const average = averageItem(past, items, cycle);
  const [chances, sizes] = [average.chances, average.sizes].map((values) =>
    credibleSeason(seasonalRatios(values, cycle), 0, noSeason(cycle)),
  );
  const cycles = average.chances.filter(Number.isFinite).length / cycle;
  return {
    calendar: { chances: chances.indices, sizes: sizes.indices },
    trust: cycles > LEAST_CYCLES ? Math.max(chances.trust, sizes.trust) : 0,
  };
}

export function calendarOf(past: Past, items: readonly number[]): Calendar {
  if (past.season > 1) return withCycle(past, items, past.season).calendar;
  const best = USUAL_CYCLES.map((cycle) => withCycle(past, items, cycle)).reduce((one, other) =>
    other.trust > one.trust ? other : one,
  );
  return best.trust > CONVINCING ? best.calendar : plainCalendar(1);
}
