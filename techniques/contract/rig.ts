/** What the clauses of the contract share: made-up demand, and a technique to feed it to. */

import { randomStream } from '../../datasets/random.ts';
import type { ConfiguredTechnique, Forecaster, Lessons, Past, Reason } from '../technique.ts';

export const LENGTH = 40;
export const HORIZON = 3;
const MONTHLY = 12;
const LONGEST_HORIZON = 14;
const ITEMS_TO_LEARN_FROM = 12;

export function series(at: (period: number) => number, length: number = LENGTH): number[] {
  return Array.from({ length }, (_, period) => at(period));
}

export const VARIED: readonly number[] = series((t) => 20 + t + ((t * 29) % 17) + (t % 12 === 5 ? 15 : 0));
export const LUMPY: readonly number[] = series((t) => (t % 3 === 0 ? 1 + ((t * 7) % 11) : 0));

/** The same on every run: sparse, busy and fractional demand by turns, and then any further kinds. */
export function arbitraryDemand(count: number, ...more: ((draw: number) => number)[]): number[][] {
  const random = randomStream('contract');
  const kinds = [
    (draw: number): number => (draw < 0.8 ? 0 : Math.floor(500 * random())),
    (draw: number): number => 1 + Math.floor(500 * draw),
    (draw: number): number => [0.1, 0.2, 40][Math.floor(3 * draw)],
    ...more,
  ];
  return Array.from({ length: count }, (_, each) => series(() => kinds[each % kinds.length](random())));
}

/** Activity is planned through the horizon, but requisitions are not known past the origin. Any name has a series. */
function driverOf(name: string, origin: number | undefined): Float64Array {
  const isPlanned = name !== 'requisitions';
  const length = origin === undefined ? LENGTH + LONGEST_HORIZON : origin + (isPlanned ? HORIZON : 0);
  const stride = [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 22;
  return Float64Array.from(series((t) => (isPlanned ? 100 + ((t * (stride + 1)) % 23) : 1 + (t % 3)), length));
}

export function pastOf(histories: readonly Float64Array[], season: number = MONTHLY): Past {
  return { season, items: histories.length, history: (item) => histories[item], firstPeriod: () => 0 };
}

export function historiesToLearnFrom(): Float64Array[] {
  return [VARIED, LUMPY, ...arbitraryDemand(ITEMS_TO_LEARN_FROM)].map((history) => Float64Array.from(history));
}

export interface Conditions {
  readonly season?: number;
  /** The drivers end as they would at this origin. Otherwise they run on into the future. */
  readonly driversUntil?: number;
  readonly lacksDrivers?: boolean;
  readonly lessons?: Lessons;
}

export type Outcome = number[] | Reason;

export function forecastOf(forecaster: Forecaster | Reason, steps: number = HORIZON): Outcome {
  if (typeof forecaster === 'string') return forecaster;
  const made = forecaster.forecast(new Float64Array(steps).fill(Number.NaN));
  if (typeof made === 'string') return made;
  if (made?.length !== steps) throw new Error(`forecast must return the horizon that it has filled, not ${made}.`);
  return [...made];
}

export class Rig {
  readonly technique: ConfiguredTechnique;
  private readonly lessons: Map<number, Lessons | undefined> = new Map();

  constructor(technique: ConfiguredTechnique) {
    this.technique = technique;
  }

  leastHistory(season: number = MONTHLY): number {
    return this.technique.minimumHistory(season);
  }

  /** A forecaster that has observed a history, in which NaN is a missing period. */
  fed(history: readonly number[], conditions: Conditions = {}): Forecaster | Reason {
    const { season = MONTHLY, driversUntil, lacksDrivers, lessons = this.lessonsFor(season) } = conditions;
    const driver = (name: string): Float64Array | undefined =>
      lacksDrivers ? undefined : driverOf(name, driversUntil);
    const forecaster = this.technique.start({ season, driver, lessons });
    if (typeof forecaster === 'string') return forecaster;
    for (const demand of history) {
      if (Number.isNaN(demand)) forecaster.observeMissing?.();
      else forecaster.observe(demand);
    }
    return forecaster;
  }

  /** For a clause that would otherwise pass by checking nothing. */
  applied(history: readonly number[]): Forecaster {
    const forecaster = this.fed(history);
    if (typeof forecaster === 'string') throw new Error(`It does not start on ordinary demand: ${forecaster}.`);
    return forecaster;
  }

  /** What one forecaster gives at each origin from its least history on, or at every so many. */
  atEachOrigin(history: readonly number[], every: number = 1): Outcome[] {
    const forecaster = this.fed([]);
    if (typeof forecaster === 'string') return [forecaster];
    return history.flatMap((demand, period) => {
      forecaster.observe(demand);
      return period + 1 >= this.leastHistory() && period % every === 0 ? [forecastOf(forecaster)] : [];
    });
  }

  private lessonsFor(season: number): Lessons | undefined {
    if (!this.lessons.has(season))
      this.lessons.set(season, this.technique.learn?.(pastOf(historiesToLearnFrom(), season)));
    return this.lessons.get(season);
  }
}
