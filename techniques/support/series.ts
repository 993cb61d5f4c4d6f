import { vector } from './vector.ts';

/** The total of `values[from]` up to, but not including, `values[to]`. */
export function sum(values: ArrayLike<number>, from = 0, to: number = values.length): number {
  let total = 0;
  for (let index = from; index < to; index++) total += values[index];
  return total;
}

export function average(values: ArrayLike<number>, from = 0, to: number = values.length): number {
  return sum(values, from, to) / (to - from);
}

/** Writes `level + slope · m` into step m. */
export function line(horizon: Float64Array, level: number, slope: number): Float64Array {
  for (let step = 0; step < horizon.length; step++) horizon[step] = level + slope * (step + 1);
  return horizon;
}

/** `level + slope · t + curvature · t² / 2`, where t is 0 in the period before the first. */
export interface Polynomial {
  readonly level: number;
  readonly slope: number;
  readonly curvature: number;
}

/** The least-squares polynomial in time of degree 0, 1 or 2, through the first `count` values. Needs more values than the degree. */
export function fitPolynomial(values: ArrayLike<number>, degree: number, count: number = values.length): Polynomial {
  // Orthogonal polynomials give each coefficient from one sum, with no system to solve.
  const centre = (count + 1) / 2;
  const spread = (count * count - 1) / 12;
  const mean = average(values, 0, count);
  let linear = 0;
  let quadratic = 0;
  for (let index = 0; degree > 0 && index < count; index++) {
    const time = index + 1 - centre;
    linear += time * (values[index] - mean);
    quadratic += (time * time - spread) * (values[index] - mean);
  }
  linear = degree > 0 ? linear / (count * spread) : 0;
  quadratic = degree > 1 ? (15 * quadratic) / (count * spread * (count * count - 4)) : 0;
  return {
    level: mean - linear * centre + quadratic * (centre * centre - spread),
    slope: linear - 2 * quadratic * centre,
    curvature: 2 * quadratic,
  };
}

/** The sum of products of values that lie `lag` periods apart, each less `centre`. */
export function laggedProducts(values: ArrayLike<number>, lag: number, centre = 0): number {
  let total = 0;
  for (let index = lag; index < values.length; index++) {
    total += (values[index] - centre) * (values[index - lag] - centre);
  }
  return total;
}

/** Each value less the mean. */
export function deviations(values: readonly number[]): number[] {
  const mean = average(values);
  return vector(values.length, (index) => values[index] - mean);
}

/** Whether the values differ from `constant` by no more than rounding error. */
export function isConstant(values: readonly number[], constant: number = values[0]): boolean {
  return values.every((value) => Math.abs(value - constant) <= 1e-10 * Math.abs(constant));
}
