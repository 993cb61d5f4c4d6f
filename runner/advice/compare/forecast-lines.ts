import { seriesOf } from '../../../datasets/panel.ts';
import { metricOf } from '../../backtest/methods.ts';
import { csvLine } from '../../results/csv.ts';
import { type Evaluation, replay } from './evaluation.ts';

/**
 * The lines of a CSV of every forecast that was scored, as `readForecasts` takes it. It has the quantiles that the
 * metrics scored, too. Only scores are kept, so the forecasts are made again.
 */
export function* forecastLines(evaluation: Evaluation): Generator<string> {
  const { panel, plan, methods, decider } = evaluation;
  const entries = decider?.entries ?? evaluation.entries;
  const levels = [...new Set(plan.metrics.flatMap((spec) => metricOf(spec, methods).levels))].sort((a, b) => a - b);
  const headings = entries.flatMap(({ technique }) => [technique, ...levels.map((level) => `${technique}-q${level}`)]);
  yield csvLine(['item', 'period', 'origin', 'y', ...headings]);
  for (const [item, id] of panel.ids.entries()) {
    let cells: (readonly [origin: number, period: number])[] = [];
    const columns = entries.flatMap((entry) => {
      const backtest = replay(evaluation, entry, item);
      if (typeof backtest === 'string') return [[], ...levels.map(() => [])];
      cells = Array.from(backtest.forecast, (_, at) => [backtest.originOf(at), backtest.periodOf(at)]);
      return [backtest.forecast, ...levels.map((level) => backtest.quantiles(level))].map((made) =>
        typeof made === 'string' ? [] : Array.from(made),
      );
    });
    const series = seriesOf(panel, item);
    const label = (period: number): string => panel.periods[panel.starts[item] + period];
    for (const [at, [origin, period]] of cells.entries()) {
      yield csvLine([id, label(period), label(origin - 1), series[period], ...columns.map((made) => made[at] ?? null)]);
    }
  }
}
