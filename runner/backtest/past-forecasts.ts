import { sum } from '../../metrics/sums.ts';
import type { Distribution } from '../../techniques/distribution.ts';
import { fromErrors } from '../../techniques/distributions/from-errors.ts';
import { emptyVector } from '../../techniques/support/vector.ts';
import type { Reason } from '../../techniques/technique.ts';

/** Enough for a steady estimate, and few enough that the errors are recent and that refitting stays affordable. */
export const PAST_ORIGINS = 36;
export const LEAST_ERRORS = 3;

/** The forecasts that a technique has made of one item so far, whose errors give it a distribution. */
export class PastForecasts {
  private readonly series: Float64Array;
  private readonly origins: number[] = [];
  private readonly forecasts: number[][] = [];

  constructor(series: Float64Array) {
    this.series = series;
  }

  /** Origins must not fall. One that is repeated counts once. */
  add(origin: number, forecasts: Float64Array): void {
    if (origin === this.origins.at(-1)) return;
    this.origins.push(origin);
    const kept = emptyVector();
    for (let step = 0; step < forecasts.length; step++) kept.push(forecasts[step]);
    this.forecasts.push(kept);
  }

  /**
   * The latest errors in the total of the steps from `from` up to `to`, where 0 is the next period. Only outcomes that
   * were known at the last origin count, and none with a missing period.
   */
  errors(from: number, to: number, most: number = PAST_ORIGINS): number[] {
    const { origins, forecasts, series } = this;
    const now = origins[origins.length - 1];
    const errors = emptyVector();
    for (let index = origins.length - 1; index >= 0 && origins[index] + to > now - most; index--) {
      if (origins[index] + to > now) continue;
      const error = sum(series, origins[index] + from, origins[index] + to) - sum(forecasts[index], from, to);
      if (Number.isFinite(error)) errors.push(error);
    }
    return errors;
  }

  /** Of that total, as forecast at the last origin. */
  distribution(from: number, to: number): Distribution | Reason {
    const errors = this.errors(from, to);
    if (errors.length < LEAST_ERRORS) return 'too few earlier errors to make a distribution from';
    return fromErrors(sum(this.forecasts[this.forecasts.length - 1], from, to), errors);
  }
}
