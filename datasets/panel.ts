/** `weekdays` are Monday to Friday. `unknown` is a file whose periods are only numbered. */
export type Frequency = 'daily' | 'weekdays' | 'weekly' | 'monthly' | 'quarterly' | 'yearly' | 'unknown';

/** One value an item. A missing number is NaN, and missing text is empty. */
export type Attribute = Float64Array | readonly string[];

/** Demand for many items. Item i owns `values[offsets[i]]` up to, but not including, `values[offsets[i + 1]]`. */
export interface Panel {
  readonly ids: readonly string[];
  /** Oldest period first. NaN is a missing period. */
  readonly values: Float64Array;
  readonly offsets: Uint32Array;
  readonly frequency: Frequency;
  /** The label of every period from the first to the last: `1998-01`, `2021-Q3`, `2021-W07`, `2021-03-04`, `17`. */
  readonly periods: readonly string[];
  /** Where each item's first value falls in `periods`. */
  readonly starts: Uint32Array;
  /** `price`, `lead-time` (in periods) and `class` have a meaning; any other name is kept for grouping. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** Activity such as flying hours, laid out like `values`. */
  readonly drivers: ReadonlyMap<string, Float64Array>;
}

const SEASONS: Record<Frequency, number> = {
  daily: 7,
  weekdays: 5,
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  yearly: 1,
  unknown: 1,
};

/** The number of periods in one seasonal cycle; 1 where there is none. */
export function seasonOf(frequency: Frequency): number {
  return SEASONS[frequency];
}

/** One item's demand, as a view of the panel. */
export function seriesOf(panel: Pick<Panel, 'values' | 'offsets'>, item: number): Float64Array {
  return panel.values.subarray(panel.offsets[item], panel.offsets[item + 1]);
}

/** Zeroed numbers that worker threads can read without a copy. */
export function sharedNumbers(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

export interface PanelOptions {
  readonly frequency?: Frequency;
  /** Numbers or text by attribute name, one value an item. */
  readonly attributes?: Readonly<Record<string, readonly number[] | readonly string[]>>;
}

/** A panel from series in memory, keyed by item id. All start in the same period. */
export function createPanel(series: Readonly<Record<string, ArrayLike<number>>>, options: PanelOptions = {}): Panel {
  const rows = Object.values(series);
  const offsets = new Uint32Array(rows.length + 1);
  rows.forEach((row, item) => {
    offsets[item + 1] = offsets[item] + row.length;
  });
  const values = sharedNumbers(offsets[rows.length]);
  rows.forEach((row, item) => {
    values.set(row, offsets[item]);
  });
  const attributes = Object.entries(options.attributes ?? {}).map(([name, cells]): [string, Attribute] => [
    name,
    typeof cells[0] === 'string' ? (cells as readonly string[]) : Float64Array.from(cells as readonly number[]),
  ]);
  return {
    ids: Object.keys(series),
    values,
    offsets,
    frequency: options.frequency ?? 'unknown',
    periods: numberedLabels(rows.reduce((longest, row) => Math.max(longest, row.length), 0)),
    starts: new Uint32Array(rows.length),
    attributes: new Map(attributes),
    drivers: new Map(),
  };
}

/** `1`, `2`, and so on up to `count`. */
export function numberedLabels(count: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index + 1));
}
