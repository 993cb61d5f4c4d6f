import type { Frequency, Panel } from '../panel.ts';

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
    total: Number.isInteger(total) ? total : Number(total.toPrecision(TOTAL_DIGITS)),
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
