import { lazily, normalQuantile } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';
import { normal } from './normal.ts';

const inverseIncompleteGamma = lazily('@stdlib/math-base-special-gammaincinv');

/** Beyond this shape the package keeps four digits, and Wilson and Hilferty's cube keeps five. */
const LARGE_SHAPE = 800;

export function gamma(mean: number, variance: number): Distribution {
  if (!(mean > 0 && variance > 0)) return normal(mean, 0);
  const shape = (mean * mean) / variance;
  const ninth = 1 / (9 * shape);
  const relative = (level: number): number =>
    shape > LARGE_SHAPE
      ? (1 - ninth + normalQuantile(level) * Math.sqrt(ninth)) ** 3
      : inverseIncompleteGamma()(level, shape) / shape;
  return { mean, quantile: (level) => mean * relative(level) };
}
