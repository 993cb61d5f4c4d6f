import type { Frequency } from '../panel.ts';
import { type Candidate, Refusal } from './refusal.ts';
import type { Cell } from './table.ts';

export const PERIOD_NOUNS: Readonly<Record<Frequency, string>> = {
  daily: 'day',
  weekdays: 'weekday',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
  unknown: 'period',
};

export const UNCALCULATED =
  'Open the file in a spreadsheet, recalculate and save it, so that its formulas have values.';

const LONGEST_QUOTATION = 60;
const LISTED_AT_MOST = 5;
/** Few enough to hide the rounding error of a sum of fractions. */
const SHOWN_DIGITS = 10;

/** `parts.csv:14:6`. Columns are indexed from 0 in the code and counted from 1 in messages. */
export function placeOf(name: string, line: number, column?: number): string {
  return column === undefined ? `${name}:${line}` : `${name}:${line}:${column + 1}`;
}

/** `reason` gives the cause and what to do in the file. Options go in `candidates`, so that they are tried first. */
export function fault(place: string, reason: string, ...candidates: readonly Candidate[]): Refusal {
  return new Refusal(place, reason, candidates);
}

/** A cell as a message shows it: on one line, shortened, and without characters that could drive a terminal. */
export function quote(cell: Cell): string {
  const text = String(cell);
  const shown = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return `"${shown.replace(/\p{Cc}+/gu, ' ')}"`;
}

export function quoteAll(cells: readonly Cell[]): string {
  const shown = cells.slice(0, LISTED_AT_MOST).map(quote);
  if (cells.length > shown.length) shown.push(`${cells.length - shown.length} more`);
  return listed(shown);
}

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** `1,250 rows`. Intl would add 20 ms to every start. */
export function counted(count: number, noun: string): string {
  const digits = String(Number.isInteger(count) ? count : Number(count.toPrecision(SHOWN_DIGITS)));
  return `${digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))} ${noun}${count === 1 ? '' : 's'}`;
}
