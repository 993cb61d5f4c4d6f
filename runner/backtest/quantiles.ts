import type { Distribution } from '../../techniques/distribution.ts';
import type { Forecaster, Reason } from '../../techniques/technique.ts';
import type { Feed } from './feed.ts';
import type { ConfiguredMetric } from './methods.ts';
import { PAST_ORIGINS, PastForecasts } from './past-forecasts.ts';
import { type Protocol, roundForecast } from './protocol.ts';

/** Quantile forecasts of one item, origin by origin: from the technique's own distribution, or else from its errors. */
export class Quantiles {
  private readonly levels: readonly number[];
  private readonly protocol: Protocol;
  private values: Float64Array[] = [];
  /** Why there is none, by level. */
  private readonly reasons: (Reason | undefined)[];
  private past: PastForecasts | undefined = undefined;

  constructor(levels: readonly number[], protocol: Protocol) {
    this.levels = levels;
    this.protocol = protocol;
    this.reasons = levels.map(() => undefined);
  }

  at(level: number): Float64Array | Reason {
    const place = this.levels.indexOf(level);
    if (place < 0) return `the metric does not list ${level} among its levels`;
    return this.reasons[place] ?? this.values[place];
  }

  /** Makes room for `length` values. A point technique first forecasts from the origins before the first one scored. */
  begin(feed: Feed, firstOrigin: number, horizon: number, length: number): void {
    if (this.values[0]?.length !== length) this.values = this.levels.map(() => new Float64Array(length));
    this.reasons.fill(undefined);
    this.past = new PastForecasts(feed.series);
    // Earlier origins would each need a lesson, so a technique that learns is first asked whether it needs them.
    const learner = feed.learns && feed.at(firstOrigin);
    if (typeof learner === 'object' && this.hasOwn(learner, horizon)) return;
    feed.rewind();
    const scratch = new Float64Array(horizon);
    for (let origin = Math.max(1, firstOrigin - horizon - PAST_ORIGINS + 1); origin < firstOrigin; origin++) {
      const forecaster = feed.at(origin);
      if (typeof forecaster === 'string') continue;
      if (this.hasOwn(forecaster, horizon)) return;
      const made = forecaster.forecast(scratch);
      if (typeof made !== 'string') this.past.add(origin, made);
    }
  }

  /**
   * Keeps the quantiles at the `index`th origin, where the forecaster has just `made` its point forecasts. With
   * `only`, that step alone is kept, where 0 is the next period.
   */
  add(index: number, origin: number, forecaster: Forecaster, made: Float64Array, only?: number): void {
    const past = this.hasOwn(forecaster, made.length) ? undefined : this.past;
    past?.add(origin, made);
    const span = this.protocol.totals ? made.length : 1;
    const [first, steps] = only === undefined ? [0, made.length / span] : [only, 1];
    for (let step = first; step < first + steps; step++) {
      const distribution =
        past?.distribution(step, step + span) ??
        (span > 1 ? forecaster.leadTimeDistribution?.(span) : forecaster.distribution?.(step + 1));
      this.keep(index * steps + step - first, distribution as Distribution | Reason);
    }
  }

  private hasOwn(forecaster: Forecaster, horizon: number): boolean {
    return Boolean(this.protocol.totals && horizon > 1 ? forecaster.leadTimeDistribution : forecaster.distribution);
  }

  private keep(at: number, distribution: Distribution | Reason): void {
    const { clip, round = 'none' } = this.protocol;
    for (let place = 0; place < this.levels.length; place++) {
      const level = this.levels[place];
      const value = typeof distribution === 'string' ? Number.NaN : distribution.quantile(level);
      if (!Number.isFinite(value)) {
        this.reasons[place] ??= typeof distribution === 'string' ? distribution : `it gives no quantile at ${level}`;
      }
      const kept = clip && value < 0 ? 0 : value;
      this.values[place][at] = round === 'none' ? kept : roundForecast(kept, round);
    }
  }
}

/** Undefined where none of the metrics scores a quantile. */
export function quantilesFor(metrics: readonly ConfiguredMetric[], protocol: Protocol): Quantiles | undefined {
  const levels = [...new Set(metrics.flatMap((metric) => metric.levels))].sort((a, b) => a - b);
  return levels.length > 0 ? new Quantiles(levels, protocol) : undefined;
}
