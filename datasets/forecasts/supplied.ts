import { InputError } from '../input-error.ts';
import { sharedNumbers } from '../panel.ts';
import { quote } from '../read/wording.ts';

/** One forecaster's column of a table. NaN is a forecast that it did not make. */
export interface ForecastSource {
  readonly name: string;
  readonly points: Float64Array;
  /** Rising, between 0 and 1. Empty where it gives only point forecasts. */
  readonly levels: readonly number[];
  /** A column for each level. */
  readonly quantiles: readonly Float64Array[];
  /** True where every period has a forecast, so that it does not say which origins to score. */
  readonly isRunning?: boolean;
}

/**
 * Forecasts made elsewhere, joined to a panel. Item i owns the rows from `offsets[i]` up to `offsets[i + 1]`, in order
 * of origin and then of step.
 */
export interface SuppliedForecasts {
  readonly offsets: Uint32Array;
  /** The number of the item's periods that had been seen. */
  readonly origins: Float64Array;
  /** 1 is the period after the origin. */
  readonly steps: Float64Array;
  readonly sources: readonly ForecastSource[];
}

/** The values at some rows, in memory that threads share. Row -1 gives NaN. */
export function pick(values: ArrayLike<number>, rows: ArrayLike<number>): Float64Array {
  const picked = sharedNumbers(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = rows[at] < 0 ? Number.NaN : values[rows[at]];
  return picked;
}

function pickSources(sources: readonly ForecastSource[], rows: readonly number[]): ForecastSource[] {
  return sources.map((source) => ({
    ...source,
    points: pick(source.points, rows),
    quantiles: source.quantiles.map((values) => pick(values, rows)),
  }));
}

/** The forecasts of some items, in the order given. */
export function forecastsOfItems(table: SuppliedForecasts, items: readonly number[]): SuppliedForecasts {
  const rows: number[] = [];
  const offsets = new Uint32Array(items.length + 1);
  for (const [place, item] of items.entries()) {
    for (let row = table.offsets[item]; row < table.offsets[item + 1]; row++) rows.push(row);
    offsets[place + 1] = rows.length;
  }
  const [origins, steps] = [pick(table.origins, rows), pick(table.steps, rows)];
  return { offsets, origins, steps, sources: pickSources(table.sources, rows) };
}

/** The sources of two tables side by side, with a row for every forecast that either has. */
export function joinForecasts(a: SuppliedForecasts, b: SuppliedForecasts): SuppliedForecasts {
  const twin = a.sources.find(({ name }) => b.sources.some((other) => other.name === name));
  if (twin) throw new InputError(`Two columns of forecasts are headed ${quote(twin.name)}. Give each its own heading.`);
  const [inA, inB]: number[][] = [[], []];
  const offsets = new Uint32Array(a.offsets.length);
  for (let item = 1, i = 0, j = 0; item < offsets.length; item++) {
    while (i < a.offsets[item] || j < b.offsets[item]) {
      const spent = Number(i === a.offsets[item]) - Number(j === b.offsets[item]);
      const order = spent || a.origins[i] - b.origins[j] || a.steps[i] - b.steps[j];
      inA.push(order <= 0 ? i++ : -1);
      inB.push(order >= 0 ? j++ : -1);
    }
    offsets[item] = inA.length;
  }
  const [origins, steps] = (['origins', 'steps'] as const).map((key) => {
    const joined = pick(a[key], inA);
    for (const [at, row] of inB.entries()) if (row >= 0) joined[at] = b[key][row];
    return joined;
  });
  const sources = [...pickSources(a.sources, inA), ...pickSources(b.sources, inB)];
  return { offsets, origins, steps, sources };
}
