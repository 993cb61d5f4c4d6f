import { isDate } from '../periods/label.ts';
import { type Cell, filledCells } from '../table.ts';
import type { Columns } from './columns.ts';
import { areTransactions, dateOf } from './dates.ts';
import { assignable } from './extras.ts';
import type { DateColumns } from './frame.ts';
import { fits, rankOf } from './names.ts';
import { wordsOf } from './words.ts';

const GENERIC_ID = 3;

/** The column that names the item in a table whose rows are periods; none where there is a single item. */
export function findIds(columns: Columns, dates: DateColumns, free: readonly number[]): number[] {
  const rows = columns.header.sample.filter((row) => dates.columns.every((column) => row.cells[column]));
  const distinctDates = dates.columns.length > 0 ? new Set(rows.map((row) => dateOf(row.cells, dates))).size : 0;
  const distinct = (...chosen: number[]): number =>
    new Set(rows.map((row) => chosen.map((column) => row.cells[column]).join('\n'))).size;
  const text = free.filter((column) => columns.holds(column) === 'text' && !fits(columns.heading(column), 'demand'));
  // A column called "id" that is new on every row, while the dates move on, numbers the transactions.
  const isSerial = (column: number): boolean =>
    rankOf(columns.heading(column), 'id') === GENERIC_ID &&
    columns.holds(column) === 'numbers' &&
    distinct(column) === rows.length &&
    distinctDates > 2;
  // Beside a material, SAP's "Item" is the line of the order: 10, 20, 30.
  const isLine = (column: number): boolean =>
    wordsOf(columns.heading(column)) === 'item' &&
    columns.sample(column).every((cell) => Number(cell) < 1000) &&
    free.some((other) => other !== column && [0, 1].includes(rankOf(columns.heading(other), 'id')));
  const named = columns.named(
    'id',
    free.filter((column) => !isSerial(column) && !isLine(column) && columns.holds(column) !== 'nothing'),
  );
  if (named.length > 1 && wordsOf(columns.heading(named[0])) === wordsOf(columns.heading(named[1]))) {
    throw columns.fault(
      `Two columns are headed ${columns.list([named[0]])}.`,
      undefined,
      ...columns.each('idColumn', named),
    );
  }
  if (named.length > 0) return [named[0]];

  const repeats = dates.columns.length > 0 && distinctDates < rows.length;
  const transactions = areTransactions(columns, dates);
  const numbers = free.filter((column) => columns.holds(column) === 'numbers' && !isSerial(column));
  const measures = numbers.filter((column) => !assignable(columns.heading(column)));
  const labels = text.filter(
    (column) => !fits(columns.heading(column), 'detail', 'year', 'quarter', 'month', 'week', 'day', 'movement', 'unit'),
  );
  const plain = labels.filter((column) => !assignable(columns.heading(column)));
  const candidates = plain.length > 0 ? plain : labels;
  if (candidates.length === 0) {
    // Part numbers under an unfamiliar heading: each date recurs, and once for each of them.
    const unnamed = measures.filter((column) => !fits(columns.heading(column), 'demand', 'detail'));
    const first =
      (transactions
        ? unnamed.find((column) => distinct(column) < rows.length && columns.labelsIn(column) === 'codes')
        : undefined) ?? unnamed.at(0);
    if (first === undefined || measures.length < 2) return [];
    const codes = columns.sample(first).every((cell) => cell === '' || /^\d{3,}$/.test(String(cell)));
    const leads = first < dates.columns[0] && distinct(first) < rows.length;
    const blocked = rows.length > 3 && distinct(first) * 4 <= rows.length && Number(columns.sample(first)[0]) > 999;
    const crossed = repeats && distinct(first, ...dates.columns) > distinctDates && distinctDates * 1.5 <= rows.length;
    return crossed || blocked || ((codes || (transactions && columns.header.line === 0)) && leads) ? [first] : [];
  }
  const series = dates.columns.length > 0 && !repeats && !transactions;
  if (series && measures.length > 1 && columns.named('demand', measures).length === 0) return [];
  // Among transactions, text that is new on every row is the number of a document.
  const recurring = candidates.filter((column) => distinct(column) < rows.length && distinct(column) > 1);
  const likely = transactions && recurring.length > 0 ? recurring : candidates;
  const telling = likely.find((column) => distinct(column) === distinct(...likely));
  if (telling !== undefined) return [telling];
  const together = { options: { idColumn: candidates.map((column) => columns.reference(column)) } };
  throw columns.fault(
    `Any of ${columns.list(candidates)} could name the items.`,
    undefined,
    ...columns.each('idColumn', candidates).slice(0, 3),
    together,
  );
}

/**
 * SAP's lists have two rows of headings: one for the line that names a material, and one for the lines below it.
 * This is the place of the id in the upper one, if the table is such a list.
 */
export function groupColumn({ header }: Columns, dates: DateColumns): number | undefined {
  const isId = (cell: Cell): boolean => [0, 1].includes(rankOf(cell, 'id')) && wordsOf(cell) !== 'item';
  const column = header.above.findIndex(isId);
  const [{ cells }] = header.sample.filter((row) => /[\p{L}\d]/u.test(row.cells.join(''))).concat(header.sample);
  const opensGroup =
    Boolean(cells[column]) &&
    !isDate(cells[dates.columns[0]] ?? '') &&
    !/^\d{5,}$/.test(String(cells[dates.columns[0]]));
  const heads =
    opensGroup && filledCells(header.above).length > 1 && !header.above.some((cell) => /:$|^\d/.test(String(cell)));
  return column >= 0 && heads && !header.headings.some(isId) ? column : undefined;
}
