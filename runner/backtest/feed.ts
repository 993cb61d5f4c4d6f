import { type Panel, seasonOf, seriesOf } from '../../datasets/panel.ts';
import { WarmingUp } from '../../techniques/support/seeding.ts';
import type { ConfiguredTechnique, Forecaster, ItemContext, Lessons, Reason } from '../../techniques/technique.ts';
import { copiesByClass } from './copies-by-class.ts';
import type { ScheduledForecasts } from './supplied-cells.ts';
import { PERIODS_A_LESSON, Teacher } from './teacher.ts';

/** The part of a panel that forecasting needs. */
export type Demand = Pick<Panel, 'values' | 'offsets' | 'starts' | 'frequency' | 'attributes' | 'drivers'> &
  Partial<Pick<Panel, 'ids'>> & { readonly supplied?: ScheduledForecasts };

export const NOT_FINITE: Reason = 'the forecast is not finite';
const PERIOD_MISSING: Reason = 'a period is missing from the history';
/** From this many periods, one call for all of them costs less than a call for each. */
const LONG_RUN = 8;

/** Observes the series from `next` on, and fills the horizons from `from` up to `to`. That of place 0 is at origin `first`. */
function straightPass(
  forecaster: Forecaster,
  series: Float64Array,
  next: number,
  first: number,
  horizons: readonly Float64Array[],
  from: number,
  to: number,
): Reason | undefined {
  let period = next;
  for (let index = from; index < to; index++) {
    for (; period < first + index; period++) forecaster.observe(series[period]);
    const horizon = horizons[index];
    const made = forecaster.forecast(horizon);
    if (typeof made === 'string') return made;
    if (made !== horizon) for (let step = 0; step < horizon.length; step++) horizon[step] = made[step];
  }
  return undefined;
}

const straightPassFor = copiesByClass(straightPass);

/**
 * The only code that shows demand to a forecaster: one item's, in order, and never beyond the origin asked for.
 * An origin is the number of the item's periods that lie before it.
 */
export class Feed implements ItemContext {
  readonly season: number;
  item = 0;
  series: Float64Array = new Float64Array(0);
  /** The place of the first period that is not missing. */
  firstKnown = 0;
  /** The periods that the forecaster has observed. */
  seen = 0;
  lessons: Lessons | undefined = undefined;
  readonly demand: Demand;

  private readonly teacher: Teacher;
  private technique: ConfiguredTechnique | undefined = undefined;
  private forecaster: Forecaster | undefined = undefined;
  private leastHistory = 1;
  private window = 0;
  private tail = 0;
  /** The last origin that the forecaster may serve. */
  private until = 0;
  private from = 0;
  private next = 0;
  private firstGap = 0;
  private latestRun: Float64Array | undefined = undefined;
  private latestRunFrom = 0;

  constructor(demand: Demand) {
    this.demand = demand;
    this.season = seasonOf(demand.frequency);
    this.teacher = new Teacher(demand);
  }

  get learns(): boolean {
    return this.technique?.learn !== undefined;
  }

  get firstPeriod(): number {
    return this.demand.starts[this.item] + this.from;
  }

  get id(): string | undefined {
    return this.demand.ids?.[this.item];
  }

  attribute(name: string): number {
    const value = this.demand.attributes.get(name)?.[this.item];
    return typeof value === 'number' ? value : Number.NaN;
  }

  driver(name: string): Float64Array | undefined {
    const { drivers, offsets } = this.demand;
    return drivers.get(name)?.subarray(offsets[this.item] + this.from, offsets[this.item + 1]);
  }

  turnTo(item: number): void {
    this.item = item;
    this.series = seriesOf(this.demand, item);
    this.firstKnown = 0;
    while (Number.isNaN(this.series[this.firstKnown])) this.firstKnown++;
    this.firstGap = this.firstKnown;
    while (this.firstGap < this.series.length && !Number.isNaN(this.series[this.firstGap])) this.firstGap++;
    this.latestRun = undefined;
  }

  /**
   * Begins a pass through the item. `window` is the most history that the technique is given. One that learns across
   * items does so `tail` periods before most series end, and every `PERIODS_A_LESSON` before and after that.
   */
  begin(technique: ConfiguredTechnique, window: number = this.series.length, tail = 0): void {
    this.technique = technique;
    this.forecaster = undefined;
    this.leastHistory = technique.minimumHistory(this.season);
    this.window = window;
    this.tail = tail;
  }

  /** Begins the same pass again. */
  rewind(): void {
    this.forecaster = undefined;
  }

  /** The forecaster as it stands at an origin. Origins must not fall: one pass serves all that the window allows. */
  at(origin: number): Forecaster | Reason {
    const forecaster = this.serving(origin);
    if (typeof forecaster === 'string') return forecaster;
    const { series } = this;
    let { next, seen } = this;
    for (; next < origin; next++) {
      const demand = series[next];
      if (!Number.isNaN(demand)) {
        forecaster.observe(demand);
        seen++;
      } else if (this.technique?.needsEveryPeriod) break;
      else forecaster.observeMissing?.();
    }
    this.next = next;
    this.seen = seen;
    if (next < origin) return PERIOD_MISSING;
    return seen < this.leastHistory ? this.tooShort() : forecaster;
  }

  /** Whether one forecaster serves every origin up to `last`, and meets no missing period. */
  runsStraightTo(last: number): boolean {
    return last <= this.firstGap && last - this.firstKnown <= this.window && !this.learns;
  }

  /** Fills some of the horizons of the origins from `first` on, where the pass runs straight. It is a short cut for `at`. */
  forecastFrom(first: number, horizons: readonly Float64Array[], from: number, to: number): Reason | undefined {
    const forecaster = this.serving(first + from);
    if (typeof forecaster === 'string') return forecaster;
    const failed = straightPassFor(forecaster)(forecaster, this.series, this.next, first, horizons, from, to);
    this.next = first + to - 1;
    this.seen = this.next - this.from;
    if (failed !== undefined) this.rewind();
    return failed;
  }

  /** The forecaster for an origin. A new one is shown the history at once, if it can take it so. */
  private serving(origin: number): Forecaster | Reason {
    if (this.forecaster && origin <= this.until) return this.forecaster;
    const forecaster = this.start(origin);
    if (typeof forecaster === 'string' || !forecaster.observeAll) return forecaster;
    if (origin - this.from < LONG_RUN || origin > this.firstGap) return forecaster;
    forecaster.observeAll(this.run(this.from, origin));
    this.seen = origin - this.from;
    this.next = origin;
    this.forecaster = WarmingUp.unwrap(forecaster);
    return this.forecaster;
  }

  /** Each point of a grid gets the very same array, so that a technique can tell that it starts from the same history. */
  private run(from: number, to: number): Float64Array {
    if (this.latestRun?.length !== to - from || this.latestRunFrom !== from) {
      this.latestRun = this.series.subarray(from, to);
      this.latestRunFrom = from;
    }
    return this.latestRun;
  }

  private start(origin: number): Forecaster | Reason {
    this.from = this.next = Math.max(this.firstKnown, origin - this.window);
    this.seen = 0;
    if (origin - this.from < this.leastHistory) return this.tooShort();
    const technique = this.technique as ConfiguredTechnique;
    this.until = this.from + this.window;
    this.lessons = technique.learn && this.lessonsAt(technique, origin);
    const started = technique.start(this);
    this.forecaster = typeof started === 'string' ? undefined : started;
    return started;
  }

  /** The latest lessons that use nothing from the origin on. The forecaster serves until there are newer ones. */
  private lessonsAt(technique: ConfiguredTechnique, origin: number): Lessons | undefined {
    const { teacher, window } = this;
    const start = this.demand.starts[this.item];
    const anchor = teacher.usualEnd - this.tail;
    const moment = anchor + PERIODS_A_LESSON * Math.floor((start + origin - anchor) / PERIODS_A_LESSON);
    this.until = Math.min(this.until, moment - start + PERIODS_A_LESSON - 1);
    return teacher.lessonsAt(technique, moment, window < this.series.length ? window : Infinity);
  }

  private tooShort(): Reason {
    return `needs ${this.leastHistory} periods of history`;
  }
}
