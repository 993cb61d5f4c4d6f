import { periodsAfter } from '../../../datasets/calendar.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { counted, PERIOD_NOUNS } from '../../../datasets/read/wording.ts';
import { mean } from '../../../metrics/significance/samples.ts';
import { isInWholeUnits, orderUpTo } from '../../../metrics/stock/order-up-to.ts';
import { Feed } from '../../backtest/feed.ts';
import type { DeviationMethod } from './deviation.ts';
import { historyEnd, usualTail } from './history-end.ts';
import { historyNotes, missesTarget } from './notes.ts';
import { type ForecastOptions, type ForecastPlan, leadTimeOf, planForecast } from './plan.ts';
import { Planner, totalOver } from './planner.ts';

/** No number is below zero. One that cannot be worked out is NaN, and `note` says why. */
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
  /** Remarks, joined by semicolons. */
  readonly note?: string;
  /** `orderUpTo`, rounded up where the item's demand is whole. Only a normal level needs that. */
  readonly stock: number;
  /** What made the forecast: the spec, or what it chose. */
  readonly technique: string;
  /** For each level in the option `quantiles`, a value for each step. */
  readonly quantiles?: readonly Float64Array[];
}

/** Fewer periods than this leave a distribution resting on its assumptions. */
const SHORT_HISTORY = 6;

function unforecast(item: string, leadTime: number, plan: ForecastPlan, note: string): ItemForecast {
  const nothing = (): Float64Array => new Float64Array(plan.horizon).fill(NaN);
  const numbers = { forecast: NaN, leadTimeDemand: NaN, deviation: NaN, orderUpTo: NaN, stock: NaN };
  return {
    item,
    leadTime,
    ...numbers,
    steps: nothing(),
    note,
    technique: plan.spec,
    quantiles: plan.quantiles?.map(nothing),
  };
}

function quantilesOf(planner: Planner, levels: readonly number[], horizon: number, notes: string[]): Float64Array[] {
  const quantiles = levels.map(() => new Float64Array(horizon));
  for (let step = 0; step < horizon; step++) {
    const period = planner.period(step + 1);
    if (typeof period === 'string' && !notes.includes(period)) notes.push(period);
    for (let place = 0; place < levels.length; place++) {
      quantiles[place][step] = typeof period === 'string' ? NaN : Math.max(0, period.quantile(levels[place]));
    }
  }
  return quantiles;
}

function forecastItem(
  panel: Panel,
  feed: Feed,
  plan: ForecastPlan,
  tail: number,
  labels: readonly string[],
): ItemForecast {
  const { horizon, serviceLevel } = plan;
  const item = panel.ids[feed.item];
  const given = leadTimeOf(panel, feed.item, plan);
  const leadTime = given ?? horizon;
  const history = feed.series.subarray(0, historyEnd(feed.series));
  const planner = new Planner(feed, plan, leadTime, tail);
  const refusal = history.length === 0 ? 'no demand is recorded' : planner.moveTo(history.length);
  if (refusal) return unforecast(item, leadTime, plan, refusal);

  const noun = PERIOD_NOUNS[panel.frequency];
  const next = panel.starts[feed.item] + history.length;
  const clips = planner.steps.reduce((count, step) => count + (step < 0 ? 1 : 0), 0);
  const raised = clips > 0 ? planner.steps.map((step) => Math.max(0, step)) : planner.steps;
  const steps = raised.length === horizon ? raised : raised.slice(0, horizon);
  const found = planner.level();
  const level = typeof found === 'string' ? NaN : Math.max(0, found);
  const deviation = planner.deviation();
  const notes = [
    given === undefined && 'no usable lead time, so the horizon is used',
    leadTime === 0 && 'the lead time is 0',
    typeof found === 'string' && found,
    next < panel.periods.length && 'its history ends before the data does',
    clips > 0 && `the forecast is negative in ${counted(clips, noun)}, and is raised to zero`,
    typeof found === 'number' && found < 0 && 'the level is negative, and is raised to zero',
    !planner.isNormal && feed.seen < SHORT_HISTORY && `only ${counted(feed.seen, noun)} of history`,
    planner.isNormal &&
      missesTarget(history, level, leadTime, serviceLevel) &&
      'the level misses the service target on this history',
    ...historyNotes(history, noun),
  ].filter((note) => note !== false);
  const quantiles = plan.quantiles && quantilesOf(planner, plan.quantiles, horizon, notes);
  return {
    item,
    from: labels[next],
    forecast: mean(steps),
    steps,
    leadTime,
    leadTimeDemand: totalOver(raised, 0, leadTime),
    deviation: deviation?.value ?? NaN,
    method: deviation?.method,
    orderUpTo: level,
    note: notes.join('; ') || undefined,
    stock: orderUpTo(level, isInWholeUnits(history)),
    technique: planner.choice ?? plan.spec,
    quantiles,
  };
}

/** Each item's forecast and order-up-to level, made as they are asked for, so that any number of items fits in memory. */
export function forecast(panel: Panel, options: ForecastOptions): Iterable<ItemForecast> {
  const plan = planForecast(options);
  const labels = [...panel.periods, ...periodsAfter(panel, panel.periods.length - 1, 1)];
  return {
    *[Symbol.iterator](): Generator<ItemForecast> {
      const feed = new Feed(panel);
      const tail = plan.technique.learn ? usualTail(panel) : 0;
      for (let item = 0; item < panel.ids.length; item++) {
        feed.turnTo(item);
        yield forecastItem(panel, feed, plan, tail, labels);
        options.onProgress?.('Forecasting', (item + 1) / panel.ids.length);
      }
    },
  };
}
