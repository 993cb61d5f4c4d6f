import type { Layout } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Columns } from './columns.ts';
import type { DateColumns } from './dates.ts';
import { assignable } from './extras.ts';
import { fits, namesAnotherFigure, rankOf } from './names.ts';
import type { Frame } from './plan.ts';
import { findIds } from './row-ids.ts';
import { isSummary } from './summaries.ts';

/** A table in which each row belongs to one period: long, a column for each item, or a single series. */
export function planByRow(columns: Columns, dates: DateColumns, reading: Reading): Frame {
  columns.take(dates.columns);
  const dated = dates.columns.length > 0;
  const given = reading.options.layout;
  const index = columns.free().filter((column) => isRowIndex(columns, column));
  const free = (): number[] => columns.free().filter((column) => !index.includes(column));
  const mayHaveIds = given === undefined || given === 'long';
  const ids = columns.take(columns.given('idColumn') ?? (mayHaveIds ? findIds(columns, dates, free()) : []));
  if (ids.length > 0 && !dated) {
    throw columns.fault(
      `No column holds dates, and the headings are not periods. Name the dates with --date-column, or pass ` +
        '--layout wide-by-item if each row is an item and its columns are periods in order.',
    );
  }
  if (given === 'long' && ids.length === 0) throw columns.fault('No column names the items. Name it with --id-column.');
  const numeric = free().filter((column) => mayHoldDemand(columns, column, dated));
  const layout = given ?? (ids.length > 0 ? 'long' : chooseUnnamed(columns, numeric, dated));
  const quantities = columns.take(
    layout === 'wide-by-period' ? findItems(columns, numeric, reading) : [findDemand(columns, numeric, free())],
  );

  if (layout !== 'wide-by-period') {
    columns.decide(
      'idColumn',
      ids,
      ids.length > 0 ? `Items are named by ${columns.list(ids)}.` : 'No column names an item.',
    );
  }
  const order = 'No column holds dates, so each row is one period, oldest first.';
  columns.decide('dateColumn', dates.columns, dated ? `Periods are given by ${columns.list(dates.columns)}.` : order);
  if (layout !== 'wide-by-period')
    columns.decide('demandColumn', quantities, `Demand is in ${columns.list(quantities)}.`);
  return { layout, ids: layout === 'long' ? ids : [], dates, quantities };
}

/** The row numbers that pandas and R write before the data. */
function isRowIndex(columns: Columns, column: number): boolean {
  const heading = columns.heading(column);
  if (columns.header.line === 0 || !(fits(heading, 'index') || heading === 'X')) return false;
  const cells = columns.sample(column);
  return (
    cells.every((cell) => typeof cell === 'number') &&
    new Set(cells).size === cells.length &&
    (column === 0 || heading !== '')
  );
}

function mayHoldDemand(columns: Columns, column: number, dated: boolean): boolean {
  const content = columns.holds(column);
  const calendar = dated && fits(columns.heading(column), 'year', 'quarter', 'month', 'week', 'day');
  return (content === 'numbers' || content === 'nothing') && !calendar;
}

/** With no ids, several columns of numbers are several items, unless one of them is plainly the demand. */
function chooseUnnamed(columns: Columns, numeric: readonly number[], dated: boolean): Layout {
  if (columns.given('demandColumn')?.length) return 'single';
  const series = numeric.filter(
    (column) => !assignable(columns.heading(column)) && !isSummary(columns.heading(column)),
  );
  if (series.length <= 1) return 'single';
  if (!dated && columns.header.line === 0) {
    throw columns.fault(
      'The table has only numbers, so its rows could be items or periods. Pass --layout wide-by-item or --layout wide-by-period.',
    );
  }
  const [demand, ...rivals] = series.filter((column) => fits(columns.heading(column), 'demand'));
  const best = columns.named('demand', series);
  if (demand === undefined || (rivals.length > 0 && best.length > 1)) return 'wide-by-period';
  const lettered = series.every((column) => String(columns.heading(column)).length === 1);
  return lettered ? 'wide-by-period' : 'single';
}

function findDemand(columns: Columns, numeric: readonly number[], free: readonly number[]): number {
  const given = columns.given('demandColumn');
  if (given?.length === 1) return given[0];
  // A column with the right name is the demand even if it is full of text, so that its first bad cell is reported.
  const named = columns.named(
    'demand',
    free.filter((column) => numeric.includes(column) || rankOf(columns.heading(column), 'demand') < 2),
  );
  const plain = numeric.filter(
    (column) => !assignable(columns.heading(column)) && !fits(columns.heading(column), 'detail', 'id'),
  );
  const parts = plain.filter((column) => !isSummary(columns.heading(column)));
  const candidates = [named, parts, plain].find((found) => found.length > 0) ?? [];
  if (candidates.length === 1 && named.length === 0 && namesAnotherFigure(columns.heading(candidates[0]))) {
    const name = columns.list(candidates);
    throw columns.fault(
      `The only column of numbers, ${name}, does not sound like demand. If it is, pass --demand-column ${name}.`,
    );
  }
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1)
    throw columns.fault(`Any of ${columns.list(candidates)} could be the demand. Choose one with --demand-column.`);
  throw columns.fault(
    'No column holds quantities. Name it with --demand-column, or check --delimiter and --header-row.',
  );
}

function findItems(columns: Columns, numeric: readonly number[], reading: Reading): number[] {
  const totals =
    reading.options.totals === 'keep' ? [] : numeric.filter((column) => isSummary(columns.heading(column)));
  if (totals.length > 0)
    reading.decide('totals', 'skip', `Totals are left out: ${columns.list(columns.take(totals))}.`);
  const findsDrivers = columns.given('driverColumn') === undefined;
  const items = numeric.filter(
    (column) => !totals.includes(column) && !(findsDrivers && fits(columns.heading(column), 'driver')),
  );
  const unheaded = items.find((column) => columns.heading(column) === '');
  if (unheaded !== undefined && columns.header.line > 0) {
    throw columns.fault(
      `This column has numbers but no heading. Name its item, or pass --ignore-column "column ${unheaded + 1}".`,
      unheaded,
    );
  }
  if (items.length === 0)
    throw columns.fault('No column holds quantities. Check --layout, --delimiter and --header-row.');
  return items;
}
