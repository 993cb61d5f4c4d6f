import type { Layout } from '../options.ts';
import type { Reading } from '../reading.ts';
import { OTHER_READINGS } from '../refusal.ts';
import type { Columns } from './columns.ts';
import { findDemand, isLog } from './demand-column.ts';
import { assignable } from './extras.ts';
import type { DateColumns, Frame } from './frame.ts';
import { fits } from './names.ts';
import { findIds, groupColumn } from './row-ids.ts';
import { isSummary } from './summaries.ts';

/**
 * A table in which each row belongs to one period: long, a column for each item, or a single series. `titled` says that
 * its title can date it.
 */
export function planByRow(columns: Columns, dates: DateColumns, reading: Reading, titled: boolean): Frame {
  columns.take(dates.columns);
  const dated = dates.columns.length > 0;
  const given = reading.options.layout;
  const index = columns.free().filter((column) => isRowIndex(columns, column));
  const free = (): number[] => columns.free().filter((column) => !index.includes(column));
  const mayHaveIds = given === undefined || given === 'long';
  const groupedBy = mayHaveIds && dated && !columns.given('idColumn') ? groupColumn(columns, dates) : undefined;
  const ids = columns.take(
    columns.given('idColumn') ?? (mayHaveIds && groupedBy === undefined ? findIds(columns, dates, free()) : []),
  );
  if (ids.length > 0 && !mayHaveIds)
    throw columns.fault(
      `--id-column cannot apply, because a ${given} table has no column of ids. Leave out one of them.`,
    );
  if (ids.length === 1 && !dated && !reading.insists('idColumn') && columns.holds(ids[0]) === 'dates') {
    const text = `${columns.list(ids)} holds dates, not the ids of items.`;
    throw columns.fault(text, ids[0], { ...columns.each('dateColumn', ids)[0], evidence: text });
  }
  if (ids.length > 0 && !dated && !titled) {
    const unnamed = free().filter(
      (column) => columns.holds(column) !== 'nothing' && !fits(columns.heading(column), 'demand'),
    );
    throw columns.fault(
      'No column holds dates, and the headings are not periods. Add the dates.',
      undefined,
      {
        options: { layout: 'wide-by-item' },
        when: 'if each row is an item and its columns are periods in order',
        guess: free().length < 2 || columns.named('demand').length === 1,
      },
      ...columns.each('dateColumn', unnamed, true),
      ...OTHER_READINGS,
    );
  }
  if (given === 'long' && ids.length === 0 && groupedBy === undefined)
    throw columns.fault('No column names the items. Add one.', undefined, ...columns.each('idColumn', free(), true));
  const numeric = free().filter((column) => mayHoldDemand(columns, column, dated));
  const layout = given ?? (ids.length > 0 || groupedBy !== undefined ? 'long' : chooseUnnamed(columns, numeric, dates));
  const quantities = columns.take(
    layout === 'wide-by-period'
      ? findItems(columns, numeric, reading)
      : findDemand(columns, { ids, dates, numeric, free: free() }),
  );

  if (groupedBy !== undefined)
    reading.decide('layout', layout, 'Each item is named on a line of its own, above its rows.');
  else if (layout !== 'wide-by-period') {
    const text = ids.length > 0 ? `Items are named by ${columns.list(ids)}.` : 'No column names an item.';
    columns.decide('idColumn', ids, text);
  }
  const order =
    ids.length > 0
      ? 'No column holds dates, so the name of a table is its period.'
      : 'No column holds dates, so each row is one period, oldest first.';
  columns.decide('dateColumn', dates.columns, dated ? `Periods are given by ${columns.list(dates.columns)}.` : order);
  if (layout !== 'wide-by-period') {
    const text =
      quantities.length > 0
        ? `Demand is in ${columns.list(quantities)}.`
        : 'No column holds quantities, so each row counts as one unit.';
    columns.decide('demandColumn', quantities, text);
  }
  return { layout, ids, dates, quantities, groupedBy };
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
function chooseUnnamed(columns: Columns, numeric: readonly number[], dates: DateColumns): Layout {
  if (columns.given('demandColumn')?.length) return 'single';
  const series = numeric.filter(
    (column) => !assignable(columns.heading(column)) && !isSummary(columns.heading(column)),
  );
  if (series.length <= 1 || (isLog(columns, dates) && series.some((column) => fits(columns.heading(column), 'code'))))
    return 'single';
  if (dates.columns.length === 0 && columns.header.line === 0) {
    throw columns.fault(
      'The table has only numbers, so its rows could be items or periods. Give it headings.',
      undefined,
      { options: { layout: 'wide-by-item' }, when: 'if each row is an item', guess: true },
      { options: { layout: 'wide-by-period' }, when: 'if each row is a period', guess: true },
    );
  }
  const [demand, ...rivals] = series.filter((column) => fits(columns.heading(column), 'demand'));
  const best = columns.named('demand', series);
  if (demand === undefined || (rivals.length > 0 && best.length > 1)) return 'wide-by-period';
  const lettered = series.every((column) => String(columns.heading(column)).length === 1);
  return lettered ? 'wide-by-period' : 'single';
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
      'This column has numbers but no heading. Name its item.',
      unheaded,
      ...columns.each('ignoreColumn', [unheaded]),
    );
  }
  if (items.length === 0)
    throw columns.fault('No column holds quantities. Check the export.', undefined, ...OTHER_READINGS);
  return items;
}
