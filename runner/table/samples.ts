import { InputError } from '../../datasets/input-error.ts';
import { suggest } from '../../datasets/suggest.ts';
import { toNumber } from '../formula/values.ts';
import type { Cell } from '../results.ts';
import type { Table } from './table.ts';

/** Which column holds the numbers, which says what is compared, and which pairs them up. */
export interface Pairing {
  readonly value: string;
  readonly between: string;
  readonly unit: string;
}

/** A sample for each level of `between`, over the units that have a number at every level. */
export interface Samples {
  readonly levels: readonly Cell[];
  readonly values: readonly Float64Array[];
  /** For each place in a sample, a row of the table that belongs to it. */
  readonly rows: readonly number[];
}

/** A level with no number at all is left out. `within` tells apart several rows of one unit and level. */
export function pairUp(table: Table, { value, between, unit }: Pairing, within?: string): Samples {
  const [numbers, labels] = [table.column(value), table.column(between)];
  const levels = [...new Set(labels.filter((_, row) => numbers[row] !== null))];
  const placeOf = new Map(levels.map((level, place) => [level, place]));
  const units = table
    .groups(within === undefined ? [unit] : [unit, within])
    .map((rows) => rows.filter((row) => numbers[row] !== null));
  if (units.some((rows) => new Set(rows.map((row) => labels[row])).size < rows.length)) {
    throw new InputError(
      `One ${unit} has several rows for one ${between}. Summarise them first, or add a column to "by".`,
    );
  }
  const complete = units.filter((rows) => rows.length === levels.length && rows.length > 0);
  const values = levels.map(() => new Float64Array(complete.length));
  complete.forEach((rows, place) => {
    for (const row of rows) values[placeOf.get(labels[row]) as number][place] = toNumber(numbers[row]);
  });
  return { levels, values, rows: complete.map((rows) => rows[0]) };
}

/** Places in `levels`: every pair, or else one level first and each of the others second. */
export function pairsOf(levels: readonly Cell[], first?: Cell): [number, number][] {
  const places = [...levels.keys()];
  if (first === undefined) return places.flatMap((a) => places.slice(a + 1).map((b): [number, number] => [a, b]));
  const a = levels.findIndex((level) => String(level) === String(first));
  return a < 0 ? [] : places.filter((b) => b !== a).map((b) => [a, b]);
}

export function requireLevel(table: Table, between: string, level: Cell | undefined): void {
  const known = new Set(table.column(between).map(String));
  if (level !== undefined && !known.has(String(level))) {
    throw new InputError(`No ${between} is called "${level}". ${suggest(String(level), known)}`);
  }
}
