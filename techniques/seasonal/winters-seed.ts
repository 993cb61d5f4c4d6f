import { average, sum } from '../support/series.ts';
import { vector } from '../support/vector.ts';

/** The state of Winters' smoothing before the first period. */
export interface WintersSeed {
  readonly level: number;
  readonly slope: number;
  readonly indices: readonly number[];
}

/** Every point of a grid of constants starts alike, so the latest seed is kept, with what it was made from. */
let latest:
  | {
      readonly history: ArrayLike<number>;
      readonly count: number;
      readonly multiplies: boolean;
      readonly seed: WintersSeed;
    }
  | undefined;

/** From the first `count` periods of a history, which may grow but must not otherwise change. */
export function wintersSeed(
  history: ArrayLike<number>,
  count: number,
  season: number,
  multiplies: boolean,
): WintersSeed {
  const isSame = latest?.history === history && latest.count === count && latest.multiplies === multiplies;
  if (!latest || !isSame || latest.seed.indices.length !== season) {
    latest = {
      history,
      count,
      multiplies,
      seed: estimate(
        vector(count, (period) => history[period]),
        season,
        multiplies,
      ),
    };
  }
  return latest.seed;
}

/** A line through the mean of the whole cycles, at the slope of the mean year-on-year change, and indices about it. */
function estimate(history: readonly number[], season: number, multiplies: boolean): WintersSeed {
  const pairs = history.length - season;
  const whole = history.length - (history.length % season);
  const centre = (whole + 1) / 2;
  const mean = average(history, 0, whole);
  let slope = (sum(history, season) - sum(history, 0, pairs)) / (pairs * season);
  if (multiplies) {
    // The indices are ratios to this line, so it may not dip below the least demand above zero.
    const least = history.reduce((low, demand) => (demand > 0 ? Math.min(low, demand) : low), mean);
    slope = Math.max((least - mean) / (history.length - centre), Math.min((mean - least) / (centre - 1), slope));
  }
  const level = mean - slope * centre;
  const raw = vector(season, (place) => {
    let demand = 0;
    let trend = 0;
    let count = 0;
    for (let period = place; period < history.length; period += season, count++) {
      demand += history[period];
      trend += level + slope * (period + 1);
    }
    if (!multiplies) return (demand - trend) / count;
    // Nothing could be divided by an index of zero.
    return demand > 0 ? demand / trend : 1;
  });
  const typical = average(raw);
  return {
    level,
    slope,
    indices: vector(season, (place) => (multiplies ? raw[place] / typical : raw[place] - typical)),
  };
}
