import { tQuantile } from '../../metrics/significance/distributions.ts';

/** A quantile costs more than a whole regression, and a run asks for the same few over and over. */
const criticalValues = new Map<number, number[]>();

/** The F statistic on 1 and `degrees` degrees of freedom that is just significant at `level`. */
export function criticalF(level: number, degrees: number): number {
  const known = criticalValues.get(level) ?? [];
  if (known.length === 0) criticalValues.set(level, known);
  known[degrees] ??= tQuantile(1 - level / 2, degrees) ** 2;
  return known[degrees];
}
