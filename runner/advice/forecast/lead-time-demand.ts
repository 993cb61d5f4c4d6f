import { leadTimeFactor, traditionalFactor } from '../../../techniques/lead-time.ts';
import { ses } from '../../../techniques/smoothing/ses.ts';
import { sesFitted } from '../../../techniques/smoothing/ses-fitted.ts';
import type { ConfiguredTechnique, Forecaster, Reason, Technique } from '../../../techniques/technique.ts';
import { type Feed, NOT_FINITE } from '../../backtest/feed.ts';

/**
 * - `snyder`: the deviation of one-step errors, times Snyder, Koehler and Ord's factor.
 * - `empirical`: the root mean square of the technique's past errors in total demand over a lead time.
 * - `square-root`: that of its one-step errors, times the root of the lead time; for a history too short for the last.
 */
export type DeviationMethod = 'snyder' | 'empirical' | 'square-root';

export interface LeadTimeDemand {
  /** The place in the item's series of the first period forecast. */
  readonly from: number;
  /** At least the horizon and the lead time. */
  readonly steps: Float64Array;
  readonly leadTimeDemand: number;
  readonly deviation?: { readonly value: number; readonly method: DeviationMethod };
}

/** Enough for a steady estimate, and few enough that the errors are recent and that refitting stays affordable. */
const PAST_ORIGINS = 36;
const LEAST_TOTALS = 6;
const LEAST_ERRORS = 2;
const SINGLE_SMOOTHERS: readonly Technique[] = [ses, sesFitted];

/** A technique's errors at past origins, over one period and over a whole number of them. */
class PastErrors {
  private readonly made: Float64Array;
  private readonly oneStep = { count: 0, squares: 0 };
  private readonly totals = { count: 0, squares: 0 };

  constructor(periods: number) {
    this.made = new Float64Array(periods);
  }

  add(forecaster: Forecaster, series: Float64Array, origin: number): void {
    const made = forecaster.forecast(this.made);
    if (typeof made === 'string') return;
    let total = 0;
    // Past the end of the series the difference is NaN, as it is for a missing period.
    for (let step = 0; step < made.length; step++) total += series[origin + step] - made[step];
    tally(this.oneStep, series[origin] - made[0]);
    tally(this.totals, total);
  }

  deviation(leadTime: number): LeadTimeDemand['deviation'] {
    const { oneStep, totals, made } = this;
    if (totals.count >= LEAST_TOTALS) {
      return { value: Math.sqrt(((totals.squares / totals.count) * leadTime) / made.length), method: 'empirical' };
    }
    if (oneStep.count < LEAST_ERRORS) return undefined;
    return { value: Math.sqrt(oneStep.squares / oneStep.count) * traditionalFactor(leadTime), method: 'square-root' };
  }
}

function tally(errors: { count: number; squares: number }, error: number): void {
  if (!Number.isFinite(error)) return;
  errors.count++;
  errors.squares += error * error;
}

function snyderDeviation(forecaster: Forecaster, seen: number, leadTime: number): LeadTimeDemand['deviation'] {
  const estimates = forecaster.estimates?.();
  if (!estimates || seen <= LEAST_ERRORS) return undefined;
  return { value: estimates.sigma * leadTimeFactor(estimates.alpha, leadTime), method: 'snyder' };
}

/** Forecasts the periods after an item's last known demand. A fraction of a lead time takes its share of a period. */
export function leadTimeDemandOf(
  feed: Feed,
  technique: ConfiguredTechnique,
  horizon: number,
  leadTime: number,
): LeadTimeDemand | Reason {
  const { series } = feed;
  const from = series.findLastIndex((demand) => !Number.isNaN(demand)) + 1;
  if (from === 0) return 'no demand is recorded';
  const periods = Math.max(1, Math.ceil(leadTime));
  const errors = SINGLE_SMOOTHERS.includes(technique.parts[0]) ? undefined : new PastErrors(periods);
  feed.begin(technique);
  for (let origin = Math.max(1, from - periods - PAST_ORIGINS + 1); errors && origin < from; origin++) {
    const earlier = feed.at(origin);
    if (typeof earlier !== 'string') errors.add(earlier, series, origin);
  }
  const forecaster = feed.at(from);
  if (typeof forecaster === 'string') return forecaster;
  const steps = forecaster.forecast(new Float64Array(Math.max(horizon, periods)));
  if (typeof steps === 'string') return steps;
  if (!steps.every(Number.isFinite)) return NOT_FINITE;
  let leadTimeDemand = 0;
  for (let step = 0; step < leadTime; step++) leadTimeDemand += steps[step] * Math.min(1, leadTime - step);
  const deviation = errors ? errors.deviation(leadTime) : snyderDeviation(forecaster, feed.seen, leadTime);
  return { from, steps, leadTimeDemand, deviation };
}
