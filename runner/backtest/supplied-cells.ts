import type { SuppliedForecasts } from '../../datasets/forecasts/supplied.ts';

/** Forecasts made elsewhere, with the cells on which they and all their rivals are scored. */
export interface ScheduledForecasts extends SuppliedForecasts {
  /** 1 for each row that is scored. */
  readonly isScored: Uint8Array;
}

/** One item's scored cells. */
export interface Cells {
  readonly origins: readonly number[];
  readonly horizon: number;
  /** Where some origin lacks some step: each cell then has an entry in `origins`, and here the steps that it skips. */
  readonly skips?: readonly number[];
}

export function cellsOf({ offsets, origins, steps, isScored }: ScheduledForecasts, item: number): Cells {
  const [each, skips]: number[][] = [[], []];
  let horizon = 0;
  for (let row = offsets[item]; row < offsets[item + 1]; row++) {
    if (!isScored[row]) continue;
    each.push(origins[row]);
    skips.push(steps[row] - 1);
    horizon = Math.max(horizon, steps[row]);
  }
  const distinct = each.filter((origin, at) => origin !== each[at - 1]);
  return distinct.length * horizon === each.length ? { origins: distinct, horizon } : { origins: each, horizon, skips };
}
