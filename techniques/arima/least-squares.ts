import { laggedProducts } from '../support/series.ts';
import { emptyVector, vector, zeros } from '../support/vector.ts';
import { toPartials } from './polynomials.ts';

const MOST_ITERATIONS = 12;
/** The share of the sum of squares that a step must save for another to follow. */
const TOLERANCE = 1e-3;
/** Terms that cancel each other leave the equations singular, unless their diagonal is raised by this share. */
const RIDGE = 1e-3;
/** Keeps the roots off the unit circle, where the search for the exact likelihood could not move them. */
const LARGEST_PARTIAL = 0.98;

/** The ordinary autoregression and moving average, then the seasonal ones. */
type Factors = readonly (readonly number[])[];

const isAutoregression = (factor: number): boolean => factor % 2 === 0;
const strideOf = (factor: number, season: number): number => (factor < 2 ? 1 : season);

/** Multiplies a series by a polynomial in B to the power `stride`, in place. */
function applyFactor(series: number[], coefficients: readonly number[], stride: number): void {
  for (let period = series.length - 1; period >= stride; period--) {
    series[period] -= weighPast(series, period, coefficients, stride);
  }
}

/** Undoes `applyFactor`. */
function invertFactor(series: number[], coefficients: readonly number[], stride: number): void {
  for (let period = stride; period < series.length; period++) {
    series[period] += weighPast(series, period, coefficients, stride);
  }
}

function weighPast(series: readonly number[], period: number, coefficients: readonly number[], stride: number): number {
  let total = 0;
  for (let index = 0, at = period - stride; index < coefficients.length && at >= 0; index++, at -= stride) {
    total += coefficients[index] * series[at];
  }
  return total;
}

function shocksOf(centred: readonly number[], factors: Factors, season: number): number[] {
  const shocks = centred.slice();
  for (let factor = 0; factor < factors.length; factor++) {
    if (factors[factor].length === 0) continue;
    (isAutoregression(factor) ? applyFactor : invertFactor)(shocks, factors[factor], strideOf(factor, season));
  }
  return shocks;
}

/** A series, delayed. */
interface Column {
  readonly series: readonly number[];
  readonly lag: number;
}

function product({ series, lag }: Column, { series: other, lag: otherLag }: Column): number {
  let total = 0;
  for (let period = Math.max(lag, otherLag); period < series.length; period++) {
    total += series[period - lag] * other[period - otherLag];
  }
  return total;
}

/** The coefficients of the last column on the others, by Gauss-Jordan elimination. */
function regress(columns: readonly Column[]): number[] {
  const size = columns.length - 1;
  const rows: number[][] = [];
  for (let row = 0; row < size; row++) {
    const cells = emptyVector();
    for (let at = 0; at <= size; at++) cells.push(at < row ? rows[at][row] : product(columns[row], columns[at]));
    cells[row] *= 1 + RIDGE;
    rows.push(cells);
  }
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = 0; row < size; row++) {
      const share = row === pivot || rows[pivot][pivot] === 0 ? 0 : rows[row][pivot] / rows[pivot][pivot];
      for (let at = pivot; at <= size; at++) rows[row][at] -= share * rows[pivot][at];
    }
  }
  return vector(size, (row) => (rows[row][row] === 0 ? 0 : rows[row][size] / rows[row][row]));
}

/** The shocks' derivative by a coefficient is the shocks themselves, divided by its factor and delayed by its lag. */
function gaussNewtonStep(shocks: readonly number[], factors: Factors, season: number): number[] {
  const columns: Column[] = [];
  for (let factor = 0; factor < factors.length; factor++) {
    if (factors[factor].length === 0) continue;
    const stride = strideOf(factor, season);
    const series = shocks.slice();
    invertFactor(series, factors[factor], stride);
    for (let index = 1; index <= factors[factor].length; index++) columns.push({ series, lag: index * stride });
  }
  columns.push({ series: shocks, lag: 0 });
  return regress(columns);
}

function moved(factors: Factors, step: readonly number[], length: number): Factors {
  let at = 0;
  return Array.from(factors, (coefficients, factor) => {
    const reach = isAutoregression(factor) ? length : -length;
    return vector(coefficients.length, (index) => coefficients[index] + reach * step[at++]);
  });
}

const isAdmissible = (coefficients: readonly number[]): boolean =>
  toPartials(coefficients).every((partial) => Math.abs(partial) <= LARGEST_PARTIAL);

/**
 * Box and Jenkins' conditional least squares, which takes the series and its shocks as 0 before the start.
 * It lands close to the maximum of the exact likelihood, for a small part of the cost.
 */
export function leastSquares(centred: readonly number[], counts: readonly number[], season: number): Factors {
  let factors: Factors = Array.from(counts, zeros);
  let shocks = centred;
  let squares = laggedProducts(shocks, 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const step = gaussNewtonStep(shocks, factors, season);
    const before = squares;
    for (let length = 1; length > 0.01 && squares === before; length /= 2) {
      const trial = moved(factors, step, length);
      if (!trial.every(isAdmissible)) continue;
      const trialShocks = shocksOf(centred, trial, season);
      const trialSquares = laggedProducts(trialShocks, 0);
      if (!(trialSquares < squares)) continue;
      factors = trial;
      shocks = trialShocks;
      squares = trialSquares;
    }
    if (before - squares < TOLERANCE * squares) break;
  }
  return factors;
}
