import { isInWholeUnits, orderUpTo } from '../../../metrics/stock/order-up-to.ts';
import { gridOfCandidate } from '../../backtest/candidate.ts';
import { Quantiles } from '../../backtest/quantiles.ts';
import type { Evaluation, TechniqueScores } from './evaluation.ts';
import { COVER } from './stock-setup.ts';

/** Each item's order-up-to level after its last known demand, by the rule that was scored. NaN where it has none. */
export function stockLevels(
  { panel, feed, methods, setup }: Evaluation,
  entry: TechniqueScores,
  target: number,
): Float64Array {
  const grid = gridOfCandidate(entry.candidate, methods);
  const quantiles = new Quantiles([target], setup.protocol);
  return Float64Array.from(panel.ids, (_, item) => {
    feed.turnTo(item);
    const origin = feed.series.findLastIndex((demand) => !Number.isNaN(demand)) + 1;
    const periods = feed.attribute(COVER);
    if (origin === 0) return Number.NaN;
    feed.begin(grid[entry.scores.points[item]].value);
    quantiles.begin(feed, origin, periods, 1);
    const forecaster = feed.at(origin);
    const made = typeof forecaster === 'string' ? forecaster : forecaster.forecast(new Float64Array(periods));
    if (typeof forecaster === 'string' || typeof made === 'string') return Number.NaN;
    quantiles.add(0, origin, forecaster, made);
    const found = quantiles.at(target);
    return typeof found === 'string' ? Number.NaN : orderUpTo(found[0], isInWholeUnits(feed.series));
  });
}
