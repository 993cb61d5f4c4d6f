import { periodsAfter } from '../../../datasets/calendar.ts';
import { InputError } from '../../../datasets/input-error.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { mean } from '../../../metrics/significance/samples.ts';
import { orderUpToLevel } from '../../../techniques/lead-time.ts';
import type { ConfiguredTechnique } from '../../../techniques/technique.ts';
import { checkCount } from '../../backtest/check-count.ts';
import { type EngineOptions, methodsOf } from '../../backtest/engine.ts';
import { Feed } from '../../backtest/feed.ts';
import { techniqueOf } from '../../backtest/methods.ts';
import { type DeviationMethod, leadTimeDemandOf } from './lead-time-demand.ts';

export interface ForecastOptions extends EngineOptions {
  readonly horizon: number;
  /** A spec; `ses(alpha=0.1)` if absent. */
  readonly technique?: string;
  /** In periods, for every item. If absent: each item's `lead-time` attribute, or else the horizon. */
  readonly leadTime?: number;
  /** The chance that the order-up-to level covers demand over the lead time; 0.95 if absent. */
  readonly serviceLevel?: number;
}

/** A number that cannot be worked out is NaN, and `note` says why. */
export interface ItemForecast {
  readonly item: string;
  /** The first period forecast: the one after the item's last known demand. */
  readonly from?: string;
  /** The mean of `steps`. */
  readonly forecast: number;
  readonly steps: Float64Array;
  readonly leadTime: number;
  readonly leadTimeDemand: number;
  readonly deviation: number;
  readonly method?: DeviationMethod;
  readonly orderUpTo: number;
  readonly note?: string;
}

export interface ForecastPlan {
  readonly spec: string;
  readonly technique: ConfiguredTechnique;
  readonly horizon: number;
  readonly leadTime: number | undefined;
  readonly serviceLevel: number;
}

const MOST_PERIODS = 10_000;

/** The options, checked and with their defaults. It needs no data. */
export function planForecast(options: ForecastOptions): ForecastPlan {
  const { technique: spec = 'ses(alpha=0.1)', horizon, leadTime, serviceLevel = 0.95 } = options;
  checkCount('horizon', horizon ?? 0);
  if (horizon > MOST_PERIODS) throw new InputError(`The horizon cannot be ${horizon}. Give at most ${MOST_PERIODS}.`);
  if (leadTime !== undefined && !isUsable(leadTime)) {
    throw new InputError(`The lead time cannot be ${leadTime}. Give a number of periods from 0 to ${MOST_PERIODS}.`);
  }
  if (!(serviceLevel > 0 && serviceLevel < 1)) {
    throw new InputError(`The service level cannot be ${serviceLevel}. Give a share between 0 and 1, such as 0.95.`);
  }
  return { spec, technique: techniqueOf(spec, methodsOf(options)), horizon, leadTime, serviceLevel };
}

function isUsable(leadTime: number): boolean {
  return leadTime >= 0 && leadTime <= MOST_PERIODS;
}

function forecastItem(panel: Panel, feed: Feed, plan: ForecastPlan, labels: readonly string[]): ItemForecast {
  const { horizon } = plan;
  const index = feed.item;
  const item = panel.ids[index];
  const given = plan.leadTime ?? panel.attributes.get('lead-time')?.[index] ?? horizon;
  const leadTime = typeof given === 'number' && isUsable(given) ? given : horizon;
  const expected = leadTimeDemandOf(feed, plan.technique, horizon, leadTime);
  if (typeof expected === 'string') {
    const steps = new Float64Array(horizon).fill(NaN);
    return {
      item,
      forecast: NaN,
      steps,
      leadTime,
      leadTimeDemand: NaN,
      deviation: NaN,
      orderUpTo: NaN,
      note: expected,
    };
  }
  const { leadTimeDemand, deviation } = expected;
  const steps = expected.steps.length === horizon ? expected.steps : expected.steps.slice(0, horizon);
  const next = panel.starts[index] + expected.from;
  const notes = [
    leadTime !== given && 'no usable lead time, so the horizon is used',
    leadTime === 0 && 'the lead time is 0',
    !deviation && 'too little history for a deviation',
    next < panel.periods.length && 'its history ends before the data does',
    expected.steps.some((step) => step < 0) && 'the forecast is negative',
  ].filter(Boolean);
  return {
    item,
    from: labels[next],
    forecast: mean(steps),
    steps,
    leadTime,
    leadTimeDemand,
    deviation: deviation?.value ?? NaN,
    method: deviation?.method,
    orderUpTo: orderUpToLevel(leadTimeDemand, deviation?.value ?? NaN, plan.serviceLevel),
    note: notes.join('; ') || undefined,
  };
}

/** Each item's forecast and order-up-to level, made as they are asked for, so that any number of items fits in memory. */
export function forecast(panel: Panel, options: ForecastOptions): Iterable<ItemForecast> {
  const plan = planForecast(options);
  const labels = [...panel.periods, ...periodsAfter(panel, panel.periods.length - 1, 1)];
  return {
    *[Symbol.iterator](): Generator<ItemForecast> {
      const feed = new Feed(panel);
      for (let item = 0; item < panel.ids.length; item++) {
        feed.turnTo(item);
        yield forecastItem(panel, feed, plan, labels);
        options.onProgress?.('Forecasting', (item + 1) / panel.ids.length);
      }
    },
  };
}
