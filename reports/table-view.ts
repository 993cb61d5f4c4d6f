import type { Cell, TableData } from '../runner/results/study-results.ts';
import { capitalised, columnFormat, count, decimalFormat, fixed, formatP, namesP } from './format.ts';
import { distinct } from './group-by.ts';
import type { Marker } from './reconstructions.ts';

/** From here a table gains sorting and a filter. */
const SORTABLE_ROWS = 8;
/** From here it is set smaller, and a column that repeats a few long phrases gives way to a numbered key. */
const WIDE_COLUMNS = 10;
const MOST_KEYED = 6;
const KEYED_LENGTH = 22;
const PROSE_LENGTH = 32;

interface CellView {
  readonly text: string;
  /** The unrounded number or the keyed phrase, for sorting and export, where the text does not give it. */
  readonly value?: string;
  readonly style?: 'text' | 'prose' | 'keyed';
}

export interface TableView {
  readonly columns: readonly CellView[];
  readonly rows: readonly (readonly CellView[])[];
  readonly sortable: boolean;
  readonly wide: boolean;
  readonly keys: readonly string[];
  readonly size: string;
  readonly partial: boolean;
}

interface Column {
  readonly style: CellView['style'];
  readonly key?: string;
  show(cell: Cell): CellView;
}

function keyedColumn(name: string, cells: readonly Cell[]): Column | undefined {
  const phrases = distinct(cells).filter((cell) => typeof cell === 'string');
  const isLong = phrases.some((phrase) => phrase.length > KEYED_LENGTH);
  const repeats = phrases.length <= Math.min(MOST_KEYED, cells.length / 2);
  if (!isLong || !repeats || cells.some((cell) => typeof cell !== 'string')) return undefined;
  const numberOf = (cell: Cell): string => `[${phrases.indexOf(String(cell)) + 1}]`;
  return {
    style: 'keyed',
    key: `${capitalised(name)}: ${phrases.map((phrase) => `${numberOf(phrase)} ${phrase}`).join('; ')}.`,
    show: (cell: Cell): CellView => ({ text: numberOf(cell), value: String(cell), style: 'keyed' }),
  };
}

function plainColumn(name: string, cells: readonly Cell[], decimals?: number): Column {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  const isP = namesP(name) && numbers.every((value) => value >= 0 && value <= 1);
  const usual = decimals === undefined ? columnFormat(numbers) : decimalFormat(numbers, decimals);
  const format = isP ? formatP : usual;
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

export function tableView(
  data: TableData,
  totalRows: number,
  limit: number,
  mark: Marker,
  decimals?: number,
): TableView {
  const rows = data.rows.slice(0, limit);
  const wide = data.columns.length >= WIDE_COLUMNS;
  // The columns before the first number say what a row is about, so they are always spelt out.
  const firstNumber = data.columns.findIndex((_, index) => rows.some((row) => typeof row[index] === 'number'));
  const columns = data.columns.map((name, index) => {
    const cells = rows.map((row) => row[index]);
    return (wide && index > firstNumber && keyedColumn(name, cells)) || plainColumn(name, cells, decimals);
  });
  const partial = rows.length < totalRows;
  return {
    columns: data.columns.map((name, index) => ({ text: mark(name), style: columns[index].style && 'text' })),
    rows: rows.map((row) => columns.map((column, index) => column.show(row[index] ?? null))),
    sortable: rows.length >= SORTABLE_ROWS,
    wide,
    keys: columns.flatMap((column) => column.key ?? []),
    size: `${partial ? `the first ${fixed(rows.length, 0)} of ` : ''}${count(totalRows, 'row')}`,
    partial,
  };
}
