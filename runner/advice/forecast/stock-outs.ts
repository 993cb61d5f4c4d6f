import { type Panel, seriesOf } from '../../../datasets/panel.ts';
import { Feed } from '../../backtest/feed.ts';
import { commonest, PERIODS_A_LESSON } from '../../backtest/teacher.ts';
import { periodsIn } from './deviation.ts';
import { historyEnd, usualTail } from './history-end.ts';
import { runsOut } from './notes.ts';
import { type ForecastOptions, leadTimeOf, planForecast } from './plan.ts';
import { Planner, totalOver } from './planner.ts';

export interface StockOuts {
  /** The items that could be tried, and their lead times in all. */
  readonly items: number;
  readonly trials: number;
  /** The trials in which demand was above the level. */
  readonly stockOuts: number;
}

/** A larger panel is sampled evenly. */
const MOST_ITEMS = 2000;
/** Each item's last three lead times are tried; in a small panel more, until there are about this many trials. */
const WANTED_TRIALS = 600;
const LEAST_TRIALS_AN_ITEM = 3;

/**
 * How often the levels that `forecast` gives would have run out. Each is set, from earlier demand alone, at the start of
 * one of an item's latest lead times. These do not overlap, and lie in the last third of the history, at most twelve
 * periods, unless a single one is longer. An item counts once it has had some demand.
 */
export function backtestLevels(panel: Panel, options: ForecastOptions): StockOuts {
  const plan = { ...planForecast(options), quantiles: undefined };
  const count = Math.min(panel.ids.length, MOST_ITEMS);
  const sample = Array.from({ length: count }, (_, at) => Math.floor((at * panel.ids.length) / count));
  const usualLength = commonest(count, (at) => historyEnd(seriesOf(panel, sample[at])));
  const reach = Math.min(PERIODS_A_LESSON, Math.floor(usualLength / 3));
  const wanted = Math.max(LEAST_TRIALS_AN_ITEM, Math.ceil(WANTED_TRIALS / count));
  const leadTimes = sample.map((item) => leadTimeOf(panel, item, plan) ?? plan.horizon);
  /** The periods before the end at which an item's first trial begins. */
  const lookBack = (periods: number): number => periods * Math.max(1, Math.min(wanted, Math.floor(reach / periods)));
  // One lesson, taken before the earliest trial that it can serve, does for all but the longest lead times.
  const lookBacks = leadTimes.map((leadTime) => lookBack(periodsIn(leadTime)));
  const near = lookBacks.filter((periods) => periods <= PERIODS_A_LESSON);
  const tail = usualTail(panel) + (near.length > 0 ? Math.max(...near) : Math.min(...lookBacks));

  const feed = new Feed(panel);
  let [items, trials, stockOuts] = [0, 0, 0];
  for (const [at, item] of sample.entries()) {
    const leadTime = leadTimes[at];
    feed.turnTo(item);
    const end = historyEnd(feed.series);
    const firstDemand = feed.series.findIndex((demand) => demand > 0);
    if (leadTime === 0 || firstDemand < 0) continue;
    const planner = new Planner(feed, plan, leadTime, tail);
    const before = trials;
    for (let origin = end - lookBacks[at]; origin < end; origin += periodsIn(leadTime)) {
      if (origin <= firstDemand) continue;
      const demand = totalOver(feed.series, origin, leadTime);
      const level = Number.isNaN(demand) ? undefined : (planner.moveTo(origin) ?? planner.level());
      if (typeof level !== 'number') continue;
      trials++;
      if (runsOut(Math.max(0, level), demand)) stockOuts++;
    }
    if (trials > before) items++;
    options.onProgress?.('Backtesting the levels', (at + 1) / count);
  }
  return { items, trials, stockOuts };
}
