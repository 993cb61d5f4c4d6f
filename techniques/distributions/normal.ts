import { normalQuantile } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';

/** Its quantiles may be negative. With no deviation, demand is certain. */
export function normal(mean: number, deviation: number): Distribution {
  return { mean, quantile: (level) => (deviation > 0 ? mean + normalQuantile(level) * deviation : mean) };
}
