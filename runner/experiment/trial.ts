import { type Panel, seasonOf, seriesOf } from '../../datasets/panel.ts';
import type { Forecasts } from '../../metrics/metric.ts';
import { sum } from '../../metrics/sums.ts';
import type { ConfiguredTechnique, Forecaster, ItemContext, Reason } from '../../techniques/technique.ts';
import { DEFAULT_TRIALS, type Length, type Protocol, roundForecast } from './protocol.ts';

/** The part of a panel that forecasting needs. */
export type Demand = Pick<Panel, 'values' | 'offsets' | 'frequency' | 'attributes' | 'drivers'>;

export const NOT_FINITE: Reason = 'the forecast is not finite';
export const PERIOD_MISSING: Reason = 'a period is missing from the history';
const NOTHING: Float64Array = new Float64Array(0);

function sized(numbers: Float64Array, length: number): Float64Array {
  return numbers.length === length ? numbers : new Float64Array(length);
}

/** One item's origins and outcomes, on which techniques are tried in turn. Its arrays serve item after item. */
export class Trial implements Forecasts, ItemContext {
  forecast: Float64Array = NOTHING;
  actual: Float64Array = NOTHING;
  lastSeen: Float64Array = NOTHING;
  training: Float64Array = NOTHING;
  steps = 1;
  span = 1;
  readonly season: number;
  /** For each origin, the number of periods before it. */
  readonly origins: number[] = [];
  /** Negative forecasts that the latest run raised to zero. */
  clipped = 0;
  /** Called after the forecast at each origin. */
  onOrigin: ((forecaster: Forecaster) => void) | undefined = undefined;

  private readonly demand: Demand;
  private readonly protocol: Protocol;
  private readonly adjusts: boolean;
  private item = 0;
  private series: Float64Array = NOTHING;
  private horizon: Float64Array = NOTHING;
  private firstKnown = 0;
  private from = 0;
  /** No period is missing, from the first known one to the end of the last horizon. */
  private unbroken = false;

  constructor(demand: Demand, protocol: Protocol) {
    this.demand = demand;
    this.protocol = protocol;
    this.season = seasonOf(demand.frequency);
    this.adjusts = Boolean(protocol.clip || protocol.totals || (protocol.round ?? 'none') !== 'none');
  }

  attribute(name: string): number {
    const value = this.demand.attributes.get(name)?.[this.item];
    return typeof value === 'number' ? value : Number.NaN;
  }

  driver(name: string): Float64Array | undefined {
    const { drivers, offsets } = this.demand;
    return drivers.get(name)?.subarray(offsets[this.item] + this.from, offsets[this.item + 1]);
  }

  /** Turns to an item, at the origins that the protocol gives it. */
  prepare(item: number): Reason | undefined {
    this.turnTo(item);
    const horizon = this.lengthOf(this.protocol.horizon);
    const latest = this.series.length - horizon;
    const { train, origins } = this.protocol;
    const first = train === undefined ? latest - (origins ?? 1) + 1 : this.lengthOf(train);
    const last = origins === undefined ? latest : first + origins - 1;
    if (!(horizon >= 1) || Number.isNaN(first)) return 'the item has no horizon or training length';
    if (first <= this.firstKnown || last > latest || last < first) return 'the series is too short for the protocol';
    return this.place(first, last, horizon);
  }

  /** Turns to the latest origins whose outcomes were all known at the first origin of `scored`. */
  prepareBefore(scored: Trial, leastHistory: number): Reason | undefined {
    this.turnTo(scored.item);
    const last = scored.origins[0] - scored.horizon.length;
    const first = Math.max(this.firstKnown + leastHistory, last - (this.protocol.trials ?? DEFAULT_TRIALS) + 1);
    return first > last ? 'too little earlier data to tune on' : this.place(first, last, scored.horizon.length);
  }

  /** Fills `forecast`. With an expanding window, one pass through the series serves every origin. */
  run(technique: ConfiguredTechnique, window: Protocol['window']): Reason | undefined {
    const { origins, series } = this;
    const longest = window === undefined || window === 'expanding' ? Infinity : this.lengthOf(window);
    if (!(longest >= 1)) return 'the item has no window length';
    const least = technique.minimumHistory(this.season);
    this.clipped = 0;
    if (longest === Infinity && this.unbroken && !this.adjusts && !this.onOrigin) {
      this.from = this.firstKnown;
      const started = origins[0] - this.from < least ? tooShort(least) : technique.start(this);
      return typeof started === 'string' ? started : this.runStraight(started);
    }
    let forecaster: Forecaster | undefined;
    let next = 0;
    let seen = 0;
    for (let index = 0; index < origins.length; index++) {
      const origin = origins[index];
      if (forecaster === undefined || origin - this.from > longest) {
        this.from = next = origin - this.firstKnown > longest ? origin - longest : this.firstKnown;
        seen = 0;
        if (origin - next < least) return tooShort(least);
        const started = technique.start(this);
        if (typeof started === 'string') return started;
        forecaster = started;
      }
      for (; next < origin; next++) {
        const value = series[next];
        if (!Number.isNaN(value)) {
          forecaster.observe(value);
          seen++;
        } else if (technique.needsEveryPeriod) return PERIOD_MISSING;
      }
      if (seen < least) return tooShort(least);
      const made = forecaster.forecast(this.horizon);
      if (typeof made === 'string') return made;
      if (!(this.adjusts ? this.keepAdjusted(made, index) : this.keep(made, index))) return NOT_FINITE;
      this.onOrigin?.(forecaster);
    }
    return undefined;
  }

  /** What `run` comes to in the usual case, where a look-up or a test saved in each period shows. */
  private runStraight(forecaster: Forecaster): Reason | undefined {
    const { series, forecast, horizon, origins, steps } = this;
    const { observe, forecast: predict } = forecaster;
    let period = this.from;
    for (const end = origins[0] - 1; period < end; period++) observe.call(forecaster, series[period]);
    for (let at = 0; at < forecast.length; period++) {
      observe.call(forecaster, series[period]);
      const made = predict.call(forecaster, horizon);
      if (typeof made === 'string') return made;
      let total = 0;
      for (let step = 0; step < steps; step++) total += forecast[at++] = made[step];
      if (!Number.isFinite(total)) return NOT_FINITE;
    }
    return undefined;
  }

  private keep(made: Float64Array, index: number): boolean {
    const { forecast, steps } = this;
    let total = 0;
    for (let step = 0; step < steps; step++) {
      forecast[index * steps + step] = made[step];
      total += made[step];
    }
    return Number.isFinite(total);
  }

  private keepAdjusted(made: Float64Array, index: number): boolean {
    const { clip, round = 'none' } = this.protocol;
    const { forecast, steps, span } = this;
    for (let step = 0; step < steps; step++) {
      let total = 0;
      for (let period = step; period < step + span; period++) {
        if (clip && made[period] < 0) this.clipped++;
        else total += made[period];
      }
      if (!Number.isFinite(total)) return false;
      forecast[index * steps + step] = round === 'none' ? total : roundForecast(total, round);
    }
    return true;
  }

  private turnTo(item: number): void {
    this.item = item;
    this.series = seriesOf(this.demand, item);
    this.firstKnown = 0;
    while (Number.isNaN(this.series[this.firstKnown])) this.firstKnown++;
  }

  private lengthOf(length: Length): number {
    return typeof length === 'number' ? length : Math.ceil(this.attribute(length));
  }

  /** An origin whose outcome is partly missing is left out. */
  private place(first: number, last: number, horizon: number): Reason | undefined {
    const { origins, series } = this;
    this.unbroken = !Number.isNaN(sum(series, this.firstKnown, last + horizon));
    let count = 0;
    for (let origin = first; origin <= last; origin++) {
      if (this.unbroken || !Number.isNaN(sum(series, origin, origin + horizon))) origins[count++] = origin;
    }
    if (count === 0) return 'the demand to compare with is missing';
    if (origins.length !== count) origins.length = count;
    const span = this.protocol.totals ? horizon : 1;
    const steps = this.protocol.totals ? 1 : horizon;
    this.span = span;
    this.steps = steps;
    this.horizon = sized(this.horizon, horizon);
    this.forecast = sized(this.forecast, count * steps);
    this.actual = sized(this.actual, count * steps);
    this.lastSeen = sized(this.lastSeen, count);
    this.training = series.subarray(0, origins[0]);
    for (let index = 0; index < count; index++) {
      const origin = origins[index];
      this.lastSeen[index] = origin < span ? Number.NaN : sum(series, origin - span, origin);
      for (let step = 0; step < steps; step++) {
        this.actual[index * steps + step] =
          span === 1 ? series[origin + step] : sum(series, origin + step, origin + step + span);
      }
    }
    return undefined;
  }
}

export function tooShort(least: number): Reason {
  return `needs ${least} periods of history`;
}
