import type { Forecasts } from '../../metrics/metric.ts';
import { sum } from '../../metrics/sums.ts';
import type { ConfiguredTechnique, Forecaster, Reason } from '../../techniques/technique.ts';
import { type Feed, NOT_FINITE } from './feed.ts';
import { DEFAULT_TRIALS, type Length, type Protocol, roundForecast } from './protocol.ts';
import type { Quantiles } from './quantiles.ts';
import { cellsOf, type ScheduledForecasts } from './supplied-cells.ts';

const NOTHING: Float64Array = new Float64Array(0);

/** The best score so far in a search. A run is given up once its first origins show that it cannot do better. */
export interface Rival {
  beats(forecasts: Forecasts, origins: number): boolean;
}

/** One item's origins and outcomes, on which techniques are tried in turn. Its arrays serve item after item. */
export class Backtest implements Forecasts {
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

  private readonly feed: Feed;
  private readonly protocol: Protocol;
  private readonly adjusts: boolean;
  /** Where only some steps are scored: each then counts as an origin with one value, and this is its place in the horizon. */
  private skips: readonly number[] | undefined = undefined;
  private kept: Quantiles | undefined = undefined;
  /** For each origin, where its forecasts are written: its part of `forecast`, unless they are to be adjusted. */
  private horizons: Float64Array[] = [];

  constructor(feed: Feed, protocol: Protocol) {
    this.feed = feed;
    this.protocol = protocol;
    this.season = this.feed.season;
    this.adjusts = Boolean(protocol.clip || protocol.totals || (protocol.round ?? 'none') !== 'none');
  }

  get id(): string | undefined {
    return this.feed.id;
  }

  attribute(name: string): number {
    return this.feed.attribute(name);
  }

  /** Turns to an item, at the origins that the protocol gives it, or else any forecasts made elsewhere. */
  prepare(item: number): Reason | undefined {
    this.feed.turnTo(item);
    const { supplied } = this.feed.demand;
    if (supplied) return this.placeCells(supplied);
    const horizon = this.lengthOf(this.protocol.horizon);
    const latest = this.feed.series.length - horizon;
    const { train, origins } = this.protocol;
    const first = train === undefined ? latest - (origins ?? 1) + 1 : this.lengthOf(train);
    const last = origins === undefined ? latest : first + origins - 1;
    if (!(horizon >= 1) || Number.isNaN(first)) return 'the item has no horizon or training length';
    if (first <= this.feed.firstKnown || last > latest || last < first)
      return 'the series is too short for the protocol';
    return this.place(first, last, horizon);
  }

  /** Turns to the latest origins whose outcomes were all known at the first origin of `scored`, which has the same feed. */
  prepareBefore(scored: Backtest, leastHistory: number): Reason | undefined {
    const horizon = scored.horizons[0].length;
    const last = scored.origins[0] - horizon;
    const first = Math.max(this.feed.firstKnown + leastHistory, last - (this.protocol.trials ?? DEFAULT_TRIALS) + 1);
    return first > last ? 'too little earlier data to tune on' : this.place(first, last, horizon);
  }

  /** The origin of a place in `forecast`. */
  originOf(at: number): number {
    return this.origins[Math.floor(at / this.steps)];
  }

  /** The first period that a place in `forecast` covers. */
  periodOf(at: number): number {
    return this.originOf(at) + (this.skips?.[at] ?? at % this.steps);
  }

  quantiles(level: number): Float64Array | Reason {
    return this.kept?.at(level) ?? 'the metric lists no levels';
  }

  /** Fills `forecast`, and any `quantiles`. */
  run(technique: ConfiguredTechnique, window: Protocol['window'], quantiles?: Quantiles): Reason | undefined {
    return this.begin(technique, window) ?? this.resume(quantiles) ?? this.whyUnusable();
  }

  /** Begins a pass through the item, which a backtest at earlier origins may lead. */
  begin(technique: ConfiguredTechnique, window: Protocol['window']): Reason | undefined {
    const { feed } = this;
    const longest = window === undefined || window === 'expanding' ? feed.series.length : this.lengthOf(window);
    if (!(longest >= 1)) return 'the item has no window length';
    feed.begin(technique, longest, this.protocol.learnsAt ?? feed.series.length - this.origins[0]);
    return undefined;
  }

  /** As `run`, in the pass that has been begun, but without the check of `whyUnusable`. */
  resume(quantiles?: Quantiles, rival?: Rival): Reason | undefined {
    const { origins, feed, skips } = this;
    this.clipped = 0;
    this.kept = quantiles;
    const last = origins[origins.length - 1];
    const isStraight = !(skips || quantiles || this.onOrigin) && last - origins[0] === origins.length - 1;
    const failed = isStraight && feed.runsStraightTo(last) ? this.forecastStraight(rival) : this.forecastInTurn();
    return failed ?? (this.adjusts || skips ? this.keepAdjusted() : undefined);
  }

  whyUnusable(): Reason | undefined {
    return Number.isFinite(sum(this.forecast)) ? undefined : NOT_FINITE;
  }

  /** A rival looks at the first quarter of the origins, and then at half. */
  private forecastStraight(rival: Rival | undefined): Reason | undefined {
    const { origins, feed, horizons } = this;
    const count = origins.length;
    for (let from = 0, to = rival && !this.adjusts ? Math.ceil(count / 4) : count; ; to = Math.min(2 * to, count)) {
      const failed = feed.forecastFrom(origins[0], horizons, from, to);
      if (failed !== undefined || to === count) return failed;
      if (rival?.beats(this, to)) return 'another constant in the grid is better';
      from = to;
    }
  }

  private forecastInTurn(): Reason | undefined {
    const { origins, feed, horizons, kept: quantiles } = this;
    quantiles?.begin(feed, origins[0], horizons[0].length, this.forecast.length);
    for (let index = 0; index < origins.length; index++) {
      const forecaster = feed.at(origins[index]);
      if (typeof forecaster === 'string') return forecaster;
      const horizon = horizons[index];
      const made = forecaster.forecast(horizon);
      if (typeof made === 'string') return made;
      if (made !== horizon) for (let step = 0; step < horizon.length; step++) horizon[step] = made[step];
      quantiles?.add(index, origins[index], forecaster, made, this.skips?.[index]);
      this.onOrigin?.(forecaster);
    }
    return undefined;
  }

  private keepAdjusted(): Reason | undefined {
    const { clip, round = 'none' } = this.protocol;
    const { forecast, horizons, skips, steps, span } = this;
    for (let index = 0; index < horizons.length; index++) {
      const made = horizons[index];
      const skip = skips ? skips[index] : 0;
      for (let step = 0; step < steps; step++) {
        let total = 0;
        for (let period = skip + step; period < skip + step + span; period++) {
          if (clip && made[period] < 0) this.clipped++;
          else total += made[period];
        }
        if (!Number.isFinite(total)) return NOT_FINITE;
        forecast[index * steps + step] = round === 'none' ? total : roundForecast(total, round);
      }
    }
    return undefined;
  }

  private lengthOf(length: Length): number {
    return typeof length === 'number' ? length : Math.ceil(this.attribute(length));
  }

  /** An origin whose outcome is partly missing is left out. */
  private place(first: number, last: number, horizon: number): Reason | undefined {
    const { origins } = this;
    const { series } = this.feed;
    const unbroken = !Number.isNaN(sum(series, this.feed.firstKnown, last + horizon));
    let count = 0;
    for (let origin = first; origin <= last; origin++) {
      if (unbroken || !Number.isNaN(sum(series, origin, origin + horizon))) origins[count++] = origin;
    }
    if (count === 0) return 'the demand to compare with is missing';
    if (origins.length !== count) origins.length = count;
    this.recordOutcomes(horizon, undefined);
    return undefined;
  }

  private placeCells(supplied: ScheduledForecasts): Reason | undefined {
    const { origins, horizon, skips } = cellsOf(supplied, this.feed.item);
    if (origins.length === 0) return 'the forecasts made elsewhere have nothing to score for the item';
    this.origins.length = 0;
    for (const origin of origins) this.origins.push(origin);
    this.recordOutcomes(horizon, skips);
    return undefined;
  }

  private recordOutcomes(horizon: number, skips: readonly number[] | undefined): void {
    const { origins } = this;
    const { series } = this.feed;
    const count = origins.length;
    const span = this.protocol.totals ? horizon : 1;
    const steps = this.protocol.totals || skips ? 1 : horizon;
    const fits = count === this.horizons.length && span === this.span && steps === this.steps && !skips && !this.skips;
    this.skips = skips;
    if (!fits) this.resize(count, span, steps, horizon);
    this.training = series.subarray(0, origins[0]);
    for (let index = 0; index < count; index++) {
      const origin = origins[index];
      this.lastSeen[index] = origin < span ? Number.NaN : sum(series, origin - span, origin);
      const first = skips ? origin + skips[index] : origin;
      for (let step = 0; step < steps; step++) {
        this.actual[index * steps + step] =
          span === 1 ? series[first + step] : sum(series, first + step, first + step + span);
      }
    }
  }

  private resize(count: number, span: number, steps: number, horizon: number): void {
    this.span = span;
    this.steps = steps;
    this.forecast = new Float64Array(count * steps);
    this.actual = new Float64Array(count * steps);
    this.lastSeen = new Float64Array(count);
    const made = this.adjusts || this.skips ? new Float64Array(count * horizon) : this.forecast;
    this.horizons = this.origins.map((_, index) => made.subarray(index * horizon, (index + 1) * horizon));
  }
}
