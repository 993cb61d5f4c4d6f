import { InputError } from '../../datasets/input-error.ts';
import { suggest } from '../../datasets/suggest.ts';
import type { Cell, TableData } from '../results/study-results.ts';
import { findName } from './formula/compile.ts';
import type { Compiled } from './formula/values.ts';

export type Column = readonly Cell[];
export type Row = Readonly<Record<string, Cell>>;
/** A function is called when its column is first read, so a column that nothing reads costs nothing. */
export type NamedColumn = readonly [name: string, cells: Column | (() => Column)];

/** Named columns of equal length. A table never changes; operations make new ones. */
export class Table {
  readonly size: number;
  readonly names: readonly string[];
  private readonly columns: Map<string, NamedColumn[1]>;

  constructor(size: number, columns: Iterable<NamedColumn>) {
    this.size = size;
    this.columns = new Map(columns);
    this.names = [...this.columns.keys()];
  }

  static fromRows(rows: readonly Row[]): Table {
    const names = new Set(rows.flatMap(Object.keys));
    return new Table(
      rows.length,
      [...names].map((name) => [name, rows.map((row) => (Object.hasOwn(row, name) ? row[name] : null))]),
    );
  }

  /** One below another. A column that a table lacks is missing in its rows. */
  static stack(tables: readonly Table[]): Table {
    if (tables.length === 1) return tables[0];
    const names = new Set(tables.flatMap((table) => table.names));
    const part = (table: Table, name: string): Column =>
      table.names.includes(name) ? table.column(name) : new Array(table.size).fill(null);
    return new Table(
      tables.reduce((size, table) => size + table.size, 0),
      [...names].map((name) => [name, () => ([] as Cell[]).concat(...tables.map((table) => part(table, name)))]),
    );
  }

  /** The column that a name means, which may be written as in a formula. */
  nameOf(written: string): string {
    const name = findName(written, this.names);
    if (name === undefined) throw new InputError(`Unknown column "${written}". ${suggest(written, this.names)}`);
    return name;
  }

  column(written: string): Column {
    const name = this.nameOf(written);
    const cells = this.columns.get(name) as NamedColumn[1];
    if (typeof cells !== 'function') return cells;
    this.columns.set(name, cells());
    return this.column(name);
  }

  read(name: string): Compiled {
    const cells = this.column(name);
    return (row) => cells[row];
  }

  /** The given rows, in the given order. */
  take(rows: readonly number[]): Table {
    function pick(cells: Column): Column {
      const picked = new Array<Cell>(rows.length);
      for (let place = 0; place < rows.length; place++) picked[place] = cells[rows[place]] ?? null;
      return picked;
    }
    return new Table(
      rows.length,
      this.names.map((name) => [name, () => pick(this.column(name))]),
    );
  }

  only(names: readonly string[]): Table {
    return new Table(this.size, this.entries(names.map((name) => this.nameOf(name))));
  }

  /** Adds columns, or replaces those of the same name. */
  with(columns: Iterable<NamedColumn>): Table {
    return new Table(this.size, [...this.entries(), ...columns]);
  }

  entries(names: readonly string[] = this.names): NamedColumn[] {
    return names.map((name) => [name, () => this.column(name)]);
  }

  /** The rows of each combination of some columns' values, in the order of first appearance. */
  groups(by: readonly string[]): number[][] {
    if (by.length === 0 && this.size > 0) return [allRows(this.size)];
    const columns = by.map((name) => this.column(name));
    const groups: number[][] = [];
    const root: Branch = new Map();
    let group: number[] = [];
    for (let row = 0; row < this.size; row++) {
      // Rows of a group mostly lie together, so the look-up is seldom needed.
      let same = row > 0;
      for (let each = 0; same && each < columns.length; each++) same = columns[each][row] === columns[each][row - 1];
      if (!same) group = groupAt(root, columns, row);
      if (group.push(row) === 1) groups.push(group);
    }
    return groups;
  }

  toData(mostRows: number = Infinity): TableData {
    const columns = this.names.map((name) => this.column(name));
    const rows = Array.from({ length: Math.min(this.size, mostRows) }, (_, row) => columns.map((cells) => cells[row]));
    return { columns: this.names, rows };
  }
}

export const EMPTY_TABLE: Table = new Table(0, []);

export function constantColumn(name: string, value: Cell, size: number): NamedColumn {
  return [name, () => new Array(size).fill(value)];
}

function allRows(size: number): number[] {
  const rows = new Array<number>(size);
  for (let row = 0; row < size; row++) rows[row] = row;
  return rows;
}

type Branch = Map<Cell, Branch | number[]>;

/** Follows a row's values down a tree of maps, adding what is not yet there. */
function groupAt(root: Branch, columns: readonly Column[], row: number): number[] {
  let node: Branch | number[] = root;
  for (let depth = 0; depth < columns.length; depth++) {
    const branch = node as Branch;
    const next = branch.get(columns[depth][row]);
    node = next ?? (depth === columns.length - 1 ? [] : new Map());
    if (!next) branch.set(columns[depth][row], node);
  }
  return node as number[];
}
