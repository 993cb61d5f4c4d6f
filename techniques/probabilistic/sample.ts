import type { Distribution } from '../distribution.ts';
import { empirical, empiricalTotal } from '../distributions/empirical.ts';
import type { Prediction } from '../support/modelling.ts';
import { average } from '../support/series.ts';

/** Each period ahead is an independent draw from some past demands. They are sorted only if a quantile is wanted. */
export function drawnFrom(
  demands: readonly number[],
  describe: (sorted: Float64Array) => Distribution = empirical,
): Prediction {
  const mean = average(demands);
  let values: Float64Array | undefined;
  let period: Distribution | undefined;
  const sorted = (): Float64Array => (values ??= Float64Array.from(demands).sort());
  const distribution = (): Distribution => (period ??= describe(sorted()));
  return {
    mean: () => mean,
    distribution,
    leadTimeDistribution: (periods) => (periods === 1 ? distribution() : empiricalTotal(sorted(), periods)),
  };
}
