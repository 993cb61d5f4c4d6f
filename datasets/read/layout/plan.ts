import type { Layout } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Table } from '../table.ts';
import { partsOfYears, planByItem } from './by-item.ts';
import { planByRow } from './by-row.ts';
import { Columns } from './columns.ts';
import { type DateColumns, findDateColumns } from './dates.ts';
import { assignExtras, type Extras } from './extras.ts';
import { findHeader, type Header } from './header.ts';
import { chooseMeasure } from './measures.ts';
import { fits } from './names.ts';
import { findPeriodHeadings, type PeriodHeadings } from './period-headings.ts';
import { type RowTest, rowTestOf } from './where.ts';

/** The columns that make the table a table of demand. */
export interface Frame {
  readonly layout: Layout;
  /** Empty where the rows, or the headings, are the items. */
  readonly ids: readonly number[];
  /** Its columns are empty where the rows are numbered, or the headings are the periods. */
  readonly dates: DateColumns;
  readonly quantities: readonly number[];
}

/** What every column of a table means. */
export interface Plan extends Frame, Extras {
  readonly header: Header;
  /** A name for every column, headed or not. */
  readonly names: readonly string[];
  /** Set where only some rows are to be read. */
  readonly wanted?: RowTest;
}

const DESCRIPTIONS: Readonly<Record<Layout, string>> = {
  long: 'The table is long: a row gives one quantity of one item.',
  'wide-by-item': 'The table has a row for each item and a column for each period.',
  'wide-by-period': 'The table has a row for each period and a column for each item.',
  single: 'The table is the demand for a single item.',
};

/** Works out the layout and the role of each column from the headings and the first rows. */
export async function planTable(table: Table, reading: Reading): Promise<Plan> {
  const { header, unread } = chooseMeasure(table.name, await findHeader(table, reading), reading);
  const columns = new Columns(table.name, header, reading);
  columns.take(unread);
  const position = reading.decisions.length;
  const free = new Set(columns.free());
  const periods = findPeriodHeadings(header.headings.map((heading, column) => (free.has(column) ? heading : '')));
  const { layout } = reading.options;
  const byItem = layout ? layout === 'wide-by-item' : hasRowForEachItem(columns, periods);
  const frame = byItem ? planByItem(columns, periods, reading) : planByRow(columns, findDateColumns(columns), reading);
  const later = reading.decisions.splice(position);
  reading.decide('layout', frame.layout, DESCRIPTIONS[frame.layout]);
  reading.decisions.push(...later);
  const names = header.headings.map((_, column) => columns.name(column));
  const wanted = rowTestOf(reading.options.where ?? [], columns);
  return { ...frame, ...assignExtras(columns, frame.layout), header, names, wanted };
}

function hasRowForEachItem(columns: Columns, periods: PeriodHeadings | undefined): boolean {
  if (columns.given('demandColumn')?.length) return false;
  if (periods?.kind === 'dates') return true;
  const headed = new Set(periods?.columns);
  const others = columns.free().filter((column) => !headed.has(column));
  const hasIds = Boolean(columns.given('idColumn')?.length) || columns.named('id', others).length > 0;
  const dates =
    others.length === 0 && !columns.given('dateColumn')
      ? []
      : findDateColumns(columns).columns.filter((column) => !headed.has(column));
  if (!periods) {
    // With no headings, a label followed by several numbers can only be an item and its history.
    const [first, ...rest] = others.map((column) => columns.holds(column));
    return (
      columns.header.line === 0 && dates.length === 0 && first === 'text' && rest.length > 2 && !rest.includes('text')
    );
  }
  if (partsOfYears(columns, periods).length > 0) return true;
  if (dates.length === 0)
    return periods.kind !== 'codes' || hasIds || others.some((column) => columns.holds(column) === 'text');
  const byYear = dates.length === 1 && fits(columns.heading(dates[0]), 'year') && periods.kind === 'words';
  if (byYear && (hasIds || /^[^p]/i.test(String(columns.heading(periods.columns[0]))))) return true;
  return hasIds && columns.named('demand', others).length === 0;
}
