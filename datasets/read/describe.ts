import { type Frequency, type Panel, seriesOf } from '../panel.ts';

export interface PanelDescription {
  readonly items: number;
  /** From the first period of any item to the last of any. */
  readonly periods: number;
  readonly total: number;
  readonly missing: number;
  readonly frequency: Frequency;
  readonly first: string;
  readonly last: string;
  readonly zeros: number;
  /** The lengths of the shortest and longest histories. */
  readonly shortest: number;
  readonly longest: number;
  readonly attributes: readonly string[];
  readonly drivers: readonly string[];
}

/** Enough digits for any real total, and few enough to hide the rounding error of a long sum of fractions. */
const TOTAL_DIGITS = 13;

/** What `inspect --json` prints. */
export function describePanel(panel: Panel): PanelDescription {
  const { values, offsets, periods } = panel;
  let [total, missing, zeros, shortest, longest] = [0, 0, 0, periods.length, 0];
  for (let item = 0; item < panel.ids.length; item++) {
    let sum = 0;
    for (let at = offsets[item]; at < offsets[item + 1]; at++) {
      if (values[at] === 0) zeros++;
      else if (Number.isNaN(values[at])) missing++;
      else sum += values[at];
    }
    total += sum;
    shortest = Math.min(shortest, offsets[item + 1] - offsets[item]);
    longest = Math.max(longest, offsets[item + 1] - offsets[item]);
  }
  return {
    items: panel.ids.length,
    periods: periods.length,
    total: tidied(total),
    missing,
    frequency: panel.frequency,
    first: periods[0],
    last: periods[periods.length - 1],
    zeros,
    shortest,
    longest,
    attributes: [...panel.attributes.keys()],
    drivers: [...panel.drivers.keys()],
  };
}

export const PREVIEW = { items: 5, firstPeriods: 4, lastPeriods: 3 } as const;

/** A corner of a panel, in which a person can see a misreading. */
export interface Preview {
  /** The first few periods, then the last few. */
  readonly periods: readonly string[];
  /** `absent` is outside the item's history. `total` is over all its periods. */
  readonly items: readonly { id: string; demand: (number | 'missing' | 'absent')[]; total: number }[];
}

export function previewOf(panel: Panel): Preview {
  const shown = [...panel.periods.keys()].filter(
    (period) => period < PREVIEW.firstPeriods || period >= panel.periods.length - PREVIEW.lastPeriods,
  );
  const items = panel.ids.slice(0, PREVIEW.items).map((id, item) => {
    const series = seriesOf(panel, item);
    const demand = shown.map((period) => {
      const value: number | undefined = series[period - panel.starts[item]];
      return value === undefined ? 'absent' : Number.isNaN(value) ? 'missing' : tidied(value);
    });
    return { id, demand, total: tidied(series.reduce((sum, value) => sum + (value || 0), 0)) };
  });
  return { periods: shown.map((period) => panel.periods[period]), items };
}

function tidied(sum: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(TOTAL_DIGITS));
}
