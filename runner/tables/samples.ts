import { InputError } from '../../datasets/input-error.ts';
import { suggest } from '../../datasets/suggest.ts';
import type { Cell } from '../results/study-results.ts';
import { toNumber } from './formula/values.ts';
import { allPairs } from './pair-tests.ts';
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
  const placeOf = new Map<Cell, number>();
  labels.forEach((label, row) => {
    if (numbers[row] !== null && !placeOf.has(label)) placeOf.set(label, placeOf.size);
  });
  const units = table.groups(within === undefined ? [unit] : [unit, within]);
  const values = Array.from(placeOf, () => new Float64Array(units.length));
  const lastSeenIn = new Int32Array(placeOf.size).fill(-1);
  const rows: number[] = [];
  units.forEach((members, index) => {
    let known = 0;
    for (const row of members) {
      if (numbers[row] === null) continue;
      const level = placeOf.get(labels[row]) as number;
      if (lastSeenIn[level] === index) {
        throw new InputError(
          `One ${unit} has several rows for one ${between}. Summarise them first, or add a column to "by".`,
        );
      }
      lastSeenIn[level] = index;
      values[level][rows.length] = toNumber(numbers[row]);
      known++;
    }
    if (known > 0 && known === placeOf.size) rows.push(members[0]);
  });
  return { levels: [...placeOf.keys()], values: values.map((sample) => sample.subarray(0, rows.length)), rows };
}

/** Places in `levels`: every pair, or else one level first and each of the others second. */
export function pairsOf(levels: readonly Cell[], first?: Cell): [number, number][] {
  if (first === undefined) return allPairs(levels.length);
  const a = levels.findIndex((level) => String(level) === String(first));
  return a < 0 ? [] : [...levels.keys()].filter((b) => b !== a).map((b) => [a, b]);
}

export function requireLevel(table: Table, between: string, level: Cell | undefined): void {
  if (level === undefined) return;
  const known = [...new Set(table.column(between))].map(String);
  if (!known.includes(String(level)))
    throw new InputError(`No ${between} is called "${level}". ${suggest(String(level), known)}`);
}
