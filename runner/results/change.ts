/** A difference between two runs of a study. `diff` and `run --check` both speak in these. */

import type { Cell } from './study-results.ts';

/** Far above the noise of floating point and of an optimiser's last step, and far below any printed digit. */
const TOLERANCE = 1e-6;
/** Below this, a whole number in the results is a count, and not a larger number that was rounded. */
const LARGEST_COUNT = 1e9;
const LEAST_DIGITS = 5;

export type Fields = Readonly<Record<string, Cell | undefined>>;

export interface Subject {
  readonly study: string;
  readonly kind: 'study' | 'dataset' | 'claim' | 'table' | 'figure' | 'download';
  readonly id: string;
  /** The labels of a table's row. */
  readonly row?: string;
}

export interface Change extends Subject {
  /** The claim's field or the table's column. */
  readonly field?: string;
  /** Set where the subject, or this field of it, is in one run only. The other side is then null. */
  readonly event?: 'added' | 'removed';
  readonly before: Cell;
  readonly after: Cell;
}

export function agree(a: Cell | undefined, b: Cell | undefined): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return (a ?? null) === (b ?? null);
  const size = Math.max(Math.abs(a), Math.abs(b));
  if (Number.isInteger(a) && Number.isInteger(b) && size < LARGEST_COUNT) return a === b;
  return Math.abs(a - b) <= TOLERANCE * size + 1e-12;
}

/** `value` stands for the whole of what came or went. */
export function arrival(subject: Subject & Pick<Change, 'field'>, isNew: boolean, value: Cell = true): Change {
  return isNew
    ? { ...subject, event: 'added', before: null, after: value }
    : { ...subject, event: 'removed', before: value, after: null };
}

export function fieldChanges(subject: Subject, before: Fields | undefined, after: Fields | undefined): Change[] {
  if (!before || !after) return [arrival(subject, !before, Object.values(before ?? after ?? {})[0])];
  return Object.keys({ ...before, ...after })
    .filter((field) => !agree(before[field], after[field]))
    .map((field) => ({ ...subject, field, before: before[field] ?? null, after: after[field] ?? null }));
}

/** The members of two maps side by side, in the order of the later and then of those that have gone. */
export function paired<T>(before: ReadonlyMap<string, T>, after: ReadonlyMap<string, T>): [string, T?, T?][] {
  return [...new Set([...after.keys(), ...before.keys()])].map((key) => [key, before.get(key), after.get(key)]);
}

export function subjectInWords({ kind, id, row }: Subject): string {
  return `${kind} ${id}${row ? ` (${row})` : ''}`;
}

/** Numbers get as many digits as it takes to tell them apart. */
export function valuesInWords({ before, after }: Change, digits: number = LEAST_DIGITS): [string, string] {
  function inWords(cell: Cell): string {
    if (typeof cell !== 'number') return String(cell ?? 'empty');
    return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(digits)));
  }
  while (digits < 15 && inWords(before) === inWords(after)) digits++;
  return [inWords(before), inWords(after)];
}

export function changeInWords(change: Change): string {
  const { field, event } = change;
  const subject = subjectInWords(change);
  if (event) return `${subject}${field ? `: the column ${field}` : ''} is ${event === 'added' ? 'new' : 'gone'}`;
  const [before, after] = valuesInWords(change);
  return `${subject}: ${field} was ${before}, and is now ${after}`;
}
