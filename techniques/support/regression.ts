import type { Forecaster, ItemContext, Reason } from '../technique.ts';
import { type Activity, activityOf, UNKNOWN_ACTIVITY, UNPLANNED_ACTIVITY } from './activity.ts';
import { refitting } from './refitting.ts';
import { average } from './series.ts';
import { emptyVector, vector, zeros } from './vector.ts';

/** The value of an explanatory variable in a period, counted from 0. */
export type Term = (period: number) => number;

/** A term with less than this share of its variation left unexplained by the others adds only rounding error. */
const COLLINEAR = 1e-8;

/**
 * Least squares with an intercept, by the sweep operator: a term enters or leaves the fit in one pass over the
 * matrix of centred products, which also says what each other term would add or cost.
 */
export class Regression {
  readonly included: boolean[];
  private readonly terms: readonly Term[];
  private readonly periods: number;
  /** The terms in order, then demand. */
  private readonly means: number[];
  private readonly variation: number[];
  private readonly matrix: number[][];

  /** `columns` holds each term over the history or for longer, and then the history. */
  constructor(terms: readonly Term[], columns: readonly (readonly number[])[]) {
    this.terms = terms;
    this.periods = columns[terms.length].length;
    this.included = terms.map(() => false);
    this.means = vector(columns.length, (column) => average(columns[column], 0, this.periods));
    this.matrix = columns.map(() => zeros(columns.length));
    for (let row = 0; row < columns.length; row++) {
      for (let column = 0; column <= row; column += 3) this.addProducts(columns, row, column);
    }
    // A constant column varies by the rounding of its mean, which must not pass for a signal.
    this.variation = this.means.map((mean, index) => this.matrix[index][index] + 1e-12 * mean * mean * this.periods);
  }

  /** Whether a term that is not in the fit varies apart from those that are. */
  canEnter(term: number): boolean {
    return this.matrix[term][term] > COLLINEAR * this.variation[term];
  }

  /** The degrees of freedom left in the residuals. */
  degrees(): number {
    return this.included.reduce((left, isIn) => (isIn ? left - 1 : left), this.periods - 1);
  }

  /** The F statistic of a term, in the fit that holds it and the other included terms. */
  statistic(term: number): number {
    const demand = this.terms.length;
    const explained = this.matrix[term][demand] ** 2 / Math.abs(this.matrix[term][term]);
    const entering = this.included[term] ? 0 : 1;
    // The floor stops a perfect fit from making its rounding errors significant.
    const residual = Math.max(this.matrix[demand][demand] - entering * explained, COLLINEAR * this.variation[demand]);
    return residual > 0 ? (explained * (this.degrees() - entering)) / residual : 0;
  }

  /** Takes a term into the fit, or out of it. */
  toggle(term: number): void {
    const pivots = this.matrix[term];
    const pivot = pivots[term];
    const sign = this.included[term] ? -1 : 1;
    for (const row of this.matrix) {
      if (row === pivots) continue;
      const factor = row[term] / pivot;
      for (let column = 0; column < row.length; column++) row[column] -= factor * pivots[column];
      row[term] = sign * factor;
    }
    for (let column = 0; column < pivots.length; column++) pivots[column] *= sign / pivot;
    pivots[term] = -1 / pivot;
    this.included[term] = !this.included[term];
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    const demand = this.terms.length;
    for (let step = 0; step < horizon.length; step++) {
      let value = this.means[demand];
      for (let term = 0; term < demand; term++) {
        if (!this.included[term]) continue;
        value += this.matrix[term][demand] * (this.terms[term](this.periods + step) - this.means[term]);
      }
      if (Number.isNaN(value)) return UNPLANNED_ACTIVITY;
      horizon[step] = value;
    }
    return horizon;
  }

  /** The centred products of one column with three others. Three sums side by side take little longer than one. */
  private addProducts(columns: readonly (readonly number[])[], row: number, first: number): void {
    const { matrix, means, periods } = this;
    const [second, third] = [Math.min(first + 1, row), Math.min(first + 2, row)];
    const [x, a, b, c] = [columns[row], columns[first], columns[second], columns[third]];
    const [meanX, meanA, meanB, meanC] = [means[row], means[first], means[second], means[third]];
    let [withA, withB, withC] = [0, 0, 0];
    for (let period = 0; period < periods; period++) {
      const centred = x[period] - meanX;
      withA += centred * (a[period] - meanA);
      withB += centred * (b[period] - meanB);
      withC += centred * (c[period] - meanC);
    }
    matrix[row][first] = matrix[first][row] = withA;
    matrix[row][second] = matrix[second][row] = withB;
    matrix[row][third] = matrix[third][row] = withC;
  }
}

export function driversOf(item: ItemContext, names: readonly string[]): Activity[] | Reason {
  const found = names.map((name) => activityOf(item, name));
  return found.find((each) => typeof each === 'string') ?? found.filter((each) => typeof each !== 'string');
}

/**
 * At each origin, regresses the history on the terms that `choose` takes in. `columns` keeps the terms' values, and
 * may be shared by items whose terms are the same.
 */
export function regressing(
  terms: readonly Term[],
  choose: (regression: Regression) => Reason | undefined,
  columns: readonly number[][] = terms.map(emptyVector),
): Forecaster {
  return refitting((history, horizon) => {
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      while (column.length < history.length) {
        const value = terms[index](column.length);
        if (Number.isNaN(value)) return UNKNOWN_ACTIVITY;
        column.push(value);
      }
    }
    const regression = new Regression(terms, [...columns, history]);
    return choose(regression) ?? regression.forecast(horizon);
  });
}
