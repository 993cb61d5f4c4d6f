import { lossOf } from '../../metrics/metric.ts';
import { metricOf } from '../experiment/methods.ts';
import { type Contest, itemsWhere, type Round, replay } from './contest.ts';

const ROOTS_OF_MEAN_SQUARES = ['rmse', 'rmsse', 'rms'];

/** A root of a mean square is tested on its square, whose mean over the origins is what the score is the root of. */
export function powerOf({ definition }: Round): number {
  return ROOTS_OF_MEAN_SQUARES.includes(definition.name) ? 2 : 1;
}

/** For a round with one item: each entry's loss origin by origin, where all of them have one. */
export function originLosses(contest: Contest, round: Round): Float64Array[] {
  const { score } = metricOf(round.metric, contest.methods);
  const losses = round.entries.map((entry) => {
    const trial = replay(contest, entry, round.items[0]);
    const { forecast, actual, lastSeen, steps, span, training, season } = trial;
    return lastSeen.map((_, origin) => {
      const scored = score({
        forecast: forecast.subarray(origin * steps, (origin + 1) * steps),
        actual: actual.subarray(origin * steps, (origin + 1) * steps),
        lastSeen: lastSeen.subarray(origin, origin + 1),
        attribute: (name) => trial.attribute(name),
        steps,
        span,
        training,
        season,
      });
      return typeof scored === 'number' ? lossOf(round.definition.best, scored) ** powerOf(round) : Number.NaN;
    });
  });
  const kept = itemsWhere(losses[0].length, (origin) => losses.every((loss) => Number.isFinite(loss[origin])));
  return losses.map((loss) => Float64Array.from(kept, (origin) => loss[origin]));
}
