/** The steps that rearrange rows and columns. */

import { InputError } from '../../datasets/input-error.ts';
import type { Cell } from '../results/study-results.ts';
import { type NamedColumn, Table } from './table.ts';

interface Pivot {
  readonly names: string;
  readonly values: string;
}

const MOST_NEW_COLUMNS = 200;

/** A map renames: each new name, with the column that it takes. */
export function select(table: Table, columns: readonly string[] | Readonly<Record<string, string>>): Table {
  if (Array.isArray(columns)) return table.only(columns);
  return new Table(
    table.size,
    Object.entries(columns).map(([name, source]) => [name, table.column(source)]),
  );
}

/** A leading minus sorts downwards. Missing values go last. */
export function sort(table: Table, keys: readonly string[]): Table {
  const orders = keys.map((key) => ({ cells: table.column(key.replace(/^-/, '')), sign: key[0] === '-' ? -1 : 1 }));
  const rows = table.groups([])[0].sort((a, b) => {
    for (const { cells, sign } of orders) {
      const [x, y] = [cells[a], cells[b]];
      if (x === y) continue;
      if (x === null || y === null) return x === null ? 1 : -1;
      return x < y ? -sign : sign;
    }
    return 0;
  });
  return table.take(rows);
}

export function limit(table: Table, count: number, by: readonly string[]): Table {
  return table.take(table.groups(by).flatMap((rows) => rows.slice(0, count)));
}

function keyReader(table: Table, by: readonly string[]): (row: number) => string {
  const columns = by.map((name) => table.column(name));
  return (row) => columns.map((cells) => String(cells[row])).join('\u0000');
}

/** Adds the other table's columns to each row that matches one of its rows. Other rows get missing values. */
export function join(table: Table, other: Table, by: readonly string[]): Table {
  if (other.size === 0) return other;
  const keyOfOther = keyReader(other, by);
  const matches = new Map(other.groups(by).map((rows) => [keyOfOther(rows[0]), rows[0]]));
  if (matches.size < other.size) {
    throw new InputError('The joined table has several rows for one match. Add a column to "by", or summarise it.');
  }
  const keys = by.map((name) => other.nameOf(name));
  const added = other.names.filter((name) => !keys.includes(name));
  const clash = added.find((name) => table.names.includes(name));
  if (clash) throw new InputError(`Both tables have a column "${clash}". Add it to "by", or rename one with "select".`);
  const keyOf = keyReader(table, by);
  const rows = new Array<number>(table.size);
  for (const members of table.groups(by)) {
    const match = matches.get(keyOf(members[0])) ?? -1;
    for (const row of members) rows[row] = match;
  }
  return table.with(other.take(rows).entries(added));
}

/** Turns each of some columns into rows. */
export function longer(table: Table, { columns, names, values }: Pivot & { columns: readonly string[] }): Table {
  const moved = columns.map((name) => table.nameOf(name));
  const cells = moved.map((name) => table.column(name));
  const spread = <T>(cell: (row: number, column: number) => T): T[] => {
    const all = new Array<T>(table.size * moved.length);
    for (let at = 0; at < all.length; at++) all[at] = cell(Math.floor(at / moved.length), at % moved.length);
    return all;
  };
  return table
    .only(table.names.filter((name) => !moved.includes(name)))
    .take(spread((row) => row))
    .with([
      [names, spread((_, column) => moved[column])],
      [values, spread((row, column) => cells[column][row])],
    ]);
}

/** One row for each group, with a column for each value of `names`. */
export function wider(table: Table, { names, values }: Pivot, by: readonly string[]): Table {
  const [headings, cells] = [table.column(names), table.column(values)];
  const groups = table.groups(by);
  const distinct = new Set(headings);
  if (distinct.size > MOST_NEW_COLUMNS) {
    throw new InputError(`"${names}" would make ${distinct.size} columns, over the limit of ${MOST_NEW_COLUMNS}.`);
  }
  const added = [...distinct].map((heading): NamedColumn => {
    const column = groups.map((rows): Cell => {
      const [row, ...more] = rows.filter((each) => headings[each] === heading);
      if (more.length > 0) throw new InputError(`Several rows would fill one cell of "${heading}". Add to "by".`);
      return cells[row] ?? null;
    });
    return [String(heading), column];
  });
  return table
    .only(by)
    .take(groups.map((rows) => rows[0]))
    .with(added);
}

/** The rows of each combination of some columns, and their share of the group. */
export function count(table: Table, columns: readonly string[], by: readonly string[]): Table {
  const keyOf = keyReader(table, by);
  const sizes = new Map(table.groups(by).map((rows) => [keyOf(rows[0]), rows.length]));
  const groups = table.groups([...by, ...columns]);
  return table
    .only([...by, ...columns])
    .take(groups.map((rows) => rows[0]))
    .with([
      ['count', groups.map((rows) => rows.length)],
      ['share', groups.map((rows) => rows.length / (sizes.get(keyOf(rows[0])) as number))],
    ]);
}
