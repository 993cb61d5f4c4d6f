import { quantile } from '../../../metrics/significance/quantile.ts';
import { mean, sumOfSquares } from '../../../metrics/significance/samples.ts';
import { skewedMeanInterval } from '../../../metrics/significance/skewed.ts';
import { oneSampleT } from '../../../metrics/significance/t.ts';
import type { Cell } from '../../results/study-results.ts';
import { toCell, toNumber, toTruth } from './values.ts';

/** How many columns it takes, and what it makes of the rows in which none of them is missing. */
type Aggregate = readonly [columns: number, summarise: (...columns: Cell[][]) => Cell];

function numbersOf(cells: Cell[]): number[] {
  for (const cell of cells) if (typeof cell !== 'number') return cells.map(toNumber);
  return cells as number[];
}

function ofNumbers(summarise: (...columns: number[][]) => number): Aggregate {
  return [
    summarise.length,
    (...columns) => (columns[0].length === 0 ? null : toCell(summarise(...columns.map(numbersOf)))),
  ];
}

function total(x: readonly number[]): number {
  return x.reduce((sum, value) => sum + value, 0);
}

function variance(x: readonly number[]): number {
  return sumOfSquares(x, mean(x)) / (x.length - 1);
}

function covariance(x: readonly number[], y: readonly number[]): number {
  const [meanX, meanY] = [mean(x), mean(y)];
  return total(x.map((value, row) => (value - meanX) * (y[row] - meanY))) / (x.length - 1);
}

function labelAt(extreme: (a: number, b: number) => boolean): Aggregate {
  return [
    2,
    (labels, cells) => {
      const values = cells.map(toNumber);
      return labels[values.reduce((best, value, row) => (extreme(value, values[best]) ? row : best), 0)] ?? null;
    },
  ];
}

/** Each takes a condition as an optional last argument, and then sees only the rows that meet it. */
export const AGGREGATES: Readonly<Record<string, Aggregate>> = {
  sum: ofNumbers(total),
  mean: ofNumbers(mean),
  median: ofNumbers((x) => quantile(Float64Array.from(x).sort(), 0.5)),
  quantile: ofNumbers((x, p) => quantile(Float64Array.from(x).sort(), p[0])),
  min: ofNumbers((x) => x.reduce((a, b) => Math.min(a, b))),
  max: ofNumbers((x) => x.reduce((a, b) => Math.max(a, b))),
  variance: ofNumbers(variance),
  sd: ofNumbers((x) => Math.sqrt(variance(x))),
  covariance: ofNumbers(covariance),
  correlation: ofNumbers((x, y) => covariance(x, y) / Math.sqrt(variance(x) * variance(y))),
  meanLow: ofNumbers((x) => oneSampleT(x, 0).effect.low),
  meanHigh: ofNumbers((x) => oneSampleT(x, 0).effect.high),
  skewedLow: ofNumbers((x) => skewedMeanInterval(x).low),
  skewedHigh: ofNumbers((x) => skewedMeanInterval(x).high),
  tTest: ofNumbers((x) => oneSampleT(x, 0).p),
  all: [1, (cells) => (cells.length === 0 ? null : cells.every(toTruth))],
  any: [1, (cells) => (cells.length === 0 ? null : cells.some(toTruth))],
  first: [1, (cells) => cells[0] ?? null],
  last: [1, (cells) => cells.at(-1) ?? null],
  argmin: labelAt((a, b) => a < b),
  argmax: labelAt((a, b) => a > b),
};
