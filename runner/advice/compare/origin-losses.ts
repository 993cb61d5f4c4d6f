import { lossOf } from '../../../metrics/metric.ts';
import type { Reason } from '../../../techniques/technique.ts';
import { metricOf } from '../../backtest/methods.ts';
import { type Evaluation, itemsWhere, type MetricScores, replay } from './evaluation.ts';

const ROOTS_OF_MEAN_SQUARES = ['rmse', 'rmsse', 'rms'];

/** A root of a mean square is tested on its square, whose mean over the origins is what the score is the root of. */
export function powerOf({ definition }: MetricScores): number {
  return ROOTS_OF_MEAN_SQUARES.includes(definition.name) ? 2 : 1;
}

/** For a measure with one item: each entry's loss origin by origin, where all of them have one. */
export function originLosses(evaluation: Evaluation, measure: MetricScores): Float64Array[] {
  const { score } = metricOf(measure.metric, evaluation.methods);
  const losses = measure.entries.map((entry) => {
    const backtest = replay(evaluation, entry, measure.items[0]);
    if (typeof backtest === 'string') return new Float64Array(0);
    const { forecast, actual, lastSeen, steps, span, training, season } = backtest;
    return lastSeen.map((_, origin) => {
      const scored = score({
        forecast: forecast.subarray(origin * steps, (origin + 1) * steps),
        actual: actual.subarray(origin * steps, (origin + 1) * steps),
        lastSeen: lastSeen.subarray(origin, origin + 1),
        attribute: (name) => backtest.attribute(name),
        quantiles(level: number): Float64Array | Reason {
          const made = backtest.quantiles(level);
          return typeof made === 'string' ? made : made.subarray(origin * steps, (origin + 1) * steps);
        },
        steps,
        span,
        training,
        season,
      });
      return typeof scored === 'number' ? lossOf(measure.definition.best, scored) ** powerOf(measure) : Number.NaN;
    });
  });
  const kept = itemsWhere(losses[0].length, (origin) => losses.every((loss) => Number.isFinite(loss[origin])));
  return losses.map((loss) => Float64Array.from(kept, (origin) => loss[origin]));
}
