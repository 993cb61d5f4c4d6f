import type { Cell, TableData } from '../runner/results.ts';
import { columnFormat, count, fixed, formatP } from './format.ts';
import type { Marker } from './reconstructions.ts';

/** From here a table gains sorting and a filter; from the second it scrolls under its header. */
const SORTABLE_ROWS = 8;
const TALL_ROWS = 42;
const P_VALUE_NAME = /(?:^|[\s_(-])p(?:$|[\s_(),-]|[A-Z]|value)/;
const PROSE_LENGTH = 32;

interface CellView {
  readonly text: string;
  /** The unrounded number, for sorting and export, where the text does not give it. */
  readonly value?: string;
  readonly style?: 'text' | 'prose';
}

export interface TableView {
  readonly columns: readonly CellView[];
  readonly rows: readonly (readonly CellView[])[];
  readonly sortable: boolean;
  readonly tall: boolean;
  readonly size: string;
  readonly partial: boolean;
}

function columnView(name: string, cells: readonly Cell[]): { style: CellView['style']; show(cell: Cell): CellView } {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  const isP = P_VALUE_NAME.test(name) && numbers.every((value) => value >= 0 && value <= 1);
  const format = isP ? formatP : columnFormat(numbers);
  const isProse = cells.some((cell) => typeof cell === 'string' && cell.length > PROSE_LENGTH);
  const style = isProse ? 'prose' : numbers.length === 0 ? 'text' : undefined;
  return {
    style,
    show(cell: Cell): CellView {
      if (cell === null) return { text: '–', value: 'null', style };
      if (typeof cell === 'string') return { text: cell, style };
      if (typeof cell === 'boolean') return { text: cell ? 'yes' : 'no', style };
      const text = format(cell);
      const value = Number.isInteger(cell) ? cell : Number(cell.toPrecision(10));
      return { text, value: Number(text) === value ? undefined : String(value), style };
    },
  };
}

export function tableView(data: TableData, totalRows: number, limit: number, mark: Marker): TableView {
  const rows = data.rows.slice(0, limit);
  const columns = data.columns.map((name, index) =>
    columnView(
      name,
      rows.map((row) => row[index]),
    ),
  );
  const partial = rows.length < totalRows;
  return {
    columns: data.columns.map((name, index) => ({ text: mark(name), style: columns[index].style && 'text' })),
    rows: rows.map((row) => columns.map((column, index) => column.show(row[index] ?? null))),
    sortable: rows.length >= SORTABLE_ROWS,
    tall: rows.length > TALL_ROWS,
    size: `${partial ? `the first ${fixed(rows.length, 0)} of ` : ''}${count(totalRows, 'row')}`,
    partial,
  };
}
