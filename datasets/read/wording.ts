import { InputError } from '../input-error.ts';
import type { Frequency } from '../panel.ts';
import type { Cell } from './table.ts';

export const PERIOD_NOUNS: Readonly<Record<Frequency, string>> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
  unknown: 'period',
};

const LONGEST_QUOTATION = 60;
const LISTED_AT_MOST = 5;

/** `parts.csv:14:6`. Columns are indexed from 0 in the code and counted from 1 in messages. */
export function placeOf(name: string, line: number, column?: number): string {
  return column === undefined ? `${name}:${line}` : `${name}:${line}:${column + 1}`;
}

export function fault(place: string, message: string): InputError {
  return new InputError(`${place}  ${message}`);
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
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
