import { isInWholeUnits, orderUpTo } from '../../../metrics/stock/order-up-to.ts';
import { naive } from '../../../techniques/baselines/naive.ts';
import { seasonalNaive } from '../../../techniques/baselines/seasonal-naive.ts';
import { zero } from '../../../techniques/baselines/zero.ts';
import type { Distribution } from '../../../techniques/distribution.ts';
import { orderUpToLevel } from '../../../techniques/lead-time.ts';
import { ses } from '../../../techniques/smoothing/ses.ts';
import { sesFitted } from '../../../techniques/smoothing/ses-fitted.ts';
import { theta } from '../../../techniques/smoothing/theta.ts';
import type { Forecaster, Reason, Technique } from '../../../techniques/technique.ts';
import { type Feed, NOT_FINITE } from '../../backtest/feed.ts';
import { PAST_ORIGINS, PastForecasts } from '../../backtest/past-forecasts.ts';
import {
  type Deviation,
  deviationFromErrors,
  deviationOfDistribution,
  partOf,
  periodsIn,
  snyderDeviation,
} from './deviation.ts';
import type { ForecastPlan } from './plan.ts';

const SINGLE_SMOOTHERS: readonly Technique[] = [ses, sesFitted];
/** Their distributions assume errors that real demand seldom has, so their levels come from their actual errors. */
const POINT_TECHNIQUES: readonly Technique[] = [naive, seasonalNaive, zero, theta];

/** The total of the periods from `from` on, over a lead time. A fraction of one takes its share of a period. */
export function totalOver(values: Float64Array, from: number, leadTime: number): number {
  let total = 0;
  for (let step = 0; step < leadTime; step++) total += values[from + step] * Math.min(1, leadTime - step);
  return total;
}

/** Forecasts and stock levels for the item that a feed is turned to, at origins that never fall. */
export class Planner {
  private readonly feed: Feed;
  private readonly plan: ForecastPlan;
  private readonly leadTime: number;
  /** Kept only for a technique whose level or quantiles come from its errors. */
  private past: PastForecasts | undefined = undefined;
  private origin = 0;
  // These three are set by `moveTo`.
  private forecaster!: Forecaster;
  private hasTotals = false;
  /** At least the horizon and the lead time. They may be negative. */
  steps!: Float64Array;

  /** `tail` is as for `Feed.begin`. */
  constructor(feed: Feed, plan: ForecastPlan, leadTime: number, tail: number) {
    this.feed = feed;
    this.plan = plan;
    this.leadTime = leadTime;
    feed.begin(plan.technique, undefined, tail);
  }

  /** Forecasts from an origin, or says why it cannot. */
  moveTo(origin: number): Reason | undefined {
    const { feed, plan } = this;
    if (!this.past) {
      const probe = feed.at(origin);
      if (typeof probe === 'string') return probe;
      this.hasTotals = Boolean(probe.leadTimeDistribution) && !POINT_TECHNIQUES.includes(plan.technique.parts[0]);
      if (this.needsErrors(probe)) {
        this.past = new PastForecasts(feed.series);
        feed.rewind();
      }
    }
    if (this.past) this.forecastUntil(origin, this.past);
    const forecaster = feed.at(origin);
    if (typeof forecaster === 'string') return forecaster;
    const steps = forecaster.forecast(new Float64Array(Math.max(plan.horizon, periodsIn(this.leadTime))));
    if (typeof steps === 'string') return steps;
    if (!steps.every(Number.isFinite)) return NOT_FINITE;
    this.past?.add(origin, steps);
    [this.origin, this.forecaster, this.steps] = [origin, forecaster, steps];
    return undefined;
  }

  /** Whether the level is a forecast plus so many deviations, which need not be whole. */
  get isNormal(): boolean {
    return !this.hasTotals && !this.plan.calibrate;
  }

  get choice(): string | undefined {
    return this.forecaster.describeChoice?.();
  }

  deviation(): Deviation | undefined {
    const { leadTime, past } = this;
    if (this.hasTotals) {
      const total = this.total();
      return typeof total === 'string' ? undefined : deviationOfDistribution(total, leadTime);
    }
    if (SINGLE_SMOOTHERS.includes(this.plan.technique.parts[0])) {
      return snyderDeviation(this.forecaster, this.feed.seen, leadTime);
    }
    return past && deviationFromErrors(past, leadTime);
  }

  /** The order-up-to level. Only a normal one may be below zero. */
  level(): number | Reason {
    const { leadTime, steps, plan } = this;
    const expected = totalOver(steps, 0, leadTime);
    if (this.isNormal) {
      const deviation = this.deviation();
      return deviation
        ? orderUpToLevel(expected, deviation.value, plan.serviceLevel)
        : 'too little history for a deviation';
    }
    const total = this.total();
    if (typeof total === 'string') return total;
    const periods = periodsIn(leadTime);
    const quantile = total.quantile(plan.serviceLevel);
    if (!Number.isFinite(quantile)) return `it gives no quantile at ${plan.serviceLevel}`;
    const level =
      periods === leadTime ? quantile : expected + (quantile - totalOver(steps, 0, periods)) * partOf(leadTime);
    return orderUpTo(level, isInWholeUnits(this.feed.series.subarray(0, this.origin)));
  }

  /** Of the one period that lies `step` ahead; 1 is the next. */
  period(step: number): Distribution | Reason {
    return this.forecaster.distribution?.(step) ?? (this.past as PastForecasts).distribution(step - 1, step);
  }

  private total(): Distribution | Reason {
    const periods = periodsIn(this.leadTime);
    const own = this.hasTotals ? this.forecaster.leadTimeDistribution?.(periods) : undefined;
    return own ?? (this.past as PastForecasts).distribution(0, periods);
  }

  private needsErrors(forecaster: Forecaster): boolean {
    const { quantiles, calibrate, technique } = this.plan;
    if (quantiles && !forecaster.distribution) return true;
    return !this.hasTotals && (calibrate || !SINGLE_SMOOTHERS.includes(technique.parts[0]));
  }

  private forecastUntil(origin: number, past: PastForecasts): void {
    const { quantiles, horizon } = this.plan;
    const made = new Float64Array(Math.max(quantiles ? horizon : 1, periodsIn(this.leadTime)));
    for (let at = Math.max(this.origin, origin - made.length - PAST_ORIGINS) + 1; at < origin; at++) {
      const earlier = this.feed.at(at);
      const steps = typeof earlier === 'string' ? earlier : earlier.forecast(made);
      if (typeof steps !== 'string') past.add(at, steps);
    }
  }
}
