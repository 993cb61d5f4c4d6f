import { basename } from 'node:path';
import Papa from 'papaparse';
import { InputError } from '../../../datasets/input-error.ts';
import { counted } from '../../../datasets/read/wording.ts';
import { readText } from '../../../datasets/read-text.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Cell } from '../../results/study-results.ts';
import { type NamedColumn, Table } from '../../tables/table.ts';
import type { TableSpec } from '../file/table-schema.ts';
import { isAllNumbers, sortOutHashes } from './hash-lines.ts';
import { type PrintedNumber, parsePrinted } from './printed-number.ts';

/** A paper's table as text, digit for digit. */
export interface PrintedTable {
  readonly path: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The line of each row. */
  readonly lines: readonly number[];
  /** Where it may not have been read as its author meant. */
  readonly doubts: readonly string[];
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

/** What is changed in a printed table: cells put right, and cells moved up (1) or down (-1) within their rounding. */
export interface TableEdits {
  readonly corrections: readonly (Place & { readonly corrected: string })[];
  readonly nudges: readonly (Place & { readonly direction: number })[];
}

/** Just under a half, so that a nudged value still rounds to the printed one. */
const NUDGE = 0.4999;

/** Lines that begin with # are comments. Semicolons or tabs may stand for commas. */
export function readPrintedTable(path: string): PrintedTable {
  const { text, delimiter, doubtful } = sortOutHashes(readText(path));
  const rows: string[][] = [];
  const lines: number[] = [];
  let [line, cursor] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    comments: '#',
    step({ data, errors, meta }) {
      for (; cursor < meta.cursor - 1; cursor++) if (text[cursor] === '\n') line++;
      const fail = (cause: string): InputError => new InputError(`${path}:${line}  ${cause}`);
      if (errors.length > 0) throw fail(`${errors[0].message}. Check the quotation marks.`);
      if (data.every((cell) => cell.trim() === '')) return;
      if (rows.length > 0 && data.length !== rows[0].length) {
        throw fail(
          `This row has ${counted(data.length, 'field')}, and the heading has ${rows[0].length}. Make them agree.`,
        );
      }
      rows.push(data.map((cell) => cell.trim()));
      lines.push(line);
    },
  });
  // A spreadsheet may end every line with a separator.
  while (rows.length > 0 && rows.every((row) => row.at(-1) === '')) for (const row of rows) row.pop();
  const [columns = [], ...body] = rows;
  if (body.length === 0) throw new InputError(`${path}  This table has no rows. It needs a heading and a row or more.`);
  const repeated = columns.find((name, place) => name === '' || columns.indexOf(name) < place);
  if (repeated !== undefined) {
    throw new InputError(`${path}:${lines[0]}  The heading "${repeated}" is empty or repeated. Name each column once.`);
  }
  const name = basename(path);
  const doubts = [
    doubtful.length > 0 &&
      `${name}:${doubtful[0] + 1} looks like a row, but begins with #, so it is a comment` +
        `${doubtful.length > 1 ? `; so too ${counted(doubtful.length - 1, 'more line')}` : ''}. ` +
        'To read it, put its first cell in quotes. To keep it out, begin it with ##.',
    isAllNumbers(columns) && `The heading of ${name} is all numbers. If that is a row, write a heading above it.`,
  ].filter((doubt) => typeof doubt === 'string');
  return { path, columns, rows: body, lines: lines.slice(1), doubts };
}

export function columnIn({ path, columns }: PrintedTable, name: string): number {
  if (!columns.includes(name)) throw new InputError(`${path} has no column "${name}". ${suggest(name, columns)}`);
  return columns.indexOf(name);
}

export function placeOf(printed: PrintedTable, { row, column }: NonNullable<TableSpec['corrections']>[number]): Place {
  const wanted = Object.entries(row).map(([name, value]) => [columnIn(printed, name), String(value)] as const);
  const matches = [...printed.rows.keys()].filter((each) =>
    wanted.every(([at, value]) => printed.rows[each][at] === value),
  );
  if (matches.length !== 1) {
    throw new InputError(
      `A correction must pick out one row of ${printed.path}, and this picks out ${matches.length}.`,
    );
  }
  return { row: matches[0], column: columnIn(printed, column) };
}

const parsedColumns = new WeakMap<PrintedTable, (PrintedNumber | undefined)[][]>();

/** A column is numeric where all of its cells are numbers or empty. An id such as 007 keeps its column as text. */
export function tableOfPrinted(printed: PrintedTable, edits?: TableEdits): Table {
  const { columns, rows } = printed;
  const parsed = parsedColumns.get(printed) ?? columns.map((_, column) => rows.map((row) => parsePrinted(row[column])));
  parsedColumns.set(printed, parsed);
  function cellsOf(column: number): Cell[] {
    const texts = rows.map((row) => row[column]);
    const numbers = [...parsed[column]];
    for (const { row, corrected } of edits?.corrections.filter((edit) => edit.column === column) ?? []) {
      [texts[row], numbers[row]] = [corrected, parsePrinted(corrected)];
    }
    if (texts.some((text, row) => (text !== '' && !numbers[row]) || /^0\d/.test(text))) {
      return texts.map((text) => text || null);
    }
    const cells = numbers.map((number) => number?.value ?? null);
    for (const { row, direction } of edits?.nudges.filter((edit) => edit.column === column) ?? []) {
      const number = numbers[row];
      if (number) cells[row] = number.value + direction * NUDGE * number.unit;
    }
    return cells;
  }
  return new Table(
    rows.length,
    columns.map((name, column): NamedColumn => [name, () => cellsOf(column)]),
  );
}
