import { filledCells, type Row } from '../table.ts';
import { fits } from './names.ts';

/** True where the first cells count the rows, from 0 as in pandas or from 1 as in R. */
export function numbersItsRows(rows: readonly Row[]): boolean {
  const first = rows[0]?.cells[0];
  return rows.length > 1 && (first === 0 || first === 1) && rows.every(({ cells }, row) => cells[0] === first + row);
}

/** The first rows of a table, with the headings of a data frame made into one full row. */
export function asProgramsWriteThem(rows: Row[], delimited: boolean): Row[] {
  const [first, ...rest] = rows;
  if (!first) return rows;
  // R's write.table gives the row names no heading at all.
  const longer = delimited && rest.length > 1 && rest.every(({ cells }) => cells.length === first.cells.length + 1);
  if (longer && numbersItsRows(rest)) return [{ ...first, cells: ['', ...first.cells] }, ...rest];
  // Under several levels of headings, pandas puts the name of the index in a row of its own.
  const at = rows.slice(0, 5).findIndex(({ cells }, index) => {
    const names = cells.slice(0, filledCells(cells).length);
    const isIndex =
      names.length < cells.length && names.every((cell) => fits(cell, 'id', 'date', 'month', 'week', 'year'));
    return index > 1 && isIndex && rows[index - 1].cells.slice(names.length).every((cell) => cell !== '');
  });
  if (at < 0 || first.cells[0] !== '') return rows;
  const cells = rows[at].cells.map((cell, column) => cell || (rows[at - 1].cells[column] ?? ''));
  const figures = new Set(filledCells(first.cells)).size > 1;
  const headings = cells.map((cell, column) =>
    figures && rows[at].cells[column] === '' ? `${cell} ${first.cells[column]}` : cell,
  );
  return [{ cells: headings, line: rows[at].line }, ...rows.slice(at + 1)];
}
