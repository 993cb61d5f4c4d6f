import type { Layout } from '../options.ts';
import type { Reading } from '../reading.ts';
import { checkPlan } from '../sense/plan-rules.ts';
import type { Table } from '../table.ts';
import { partsOfYears, planByItem, yearsBeside } from './by-item.ts';
import { planByRow } from './by-row.ts';
import { Columns } from './columns.ts';
import { findDateColumns } from './dates.ts';
import { assignExtras } from './extras.ts';
import type { Plan } from './frame.ts';
import { findHeader } from './header.ts';
import { chooseMeasure } from './measures.ts';
import { findPeriodHeadings, type PeriodHeadings } from './period-headings.ts';
import { rowTestOf } from './where.ts';

const DESCRIPTIONS: Readonly<Record<Layout, string>> = {
  long: 'The table is long: a row gives one quantity of one item.',
  'wide-by-item': 'The table has a row for each item and a column for each period.',
  'wide-by-period': 'The table has a row for each period and a column for each item.',
  single: 'The table is the demand for a single item.',
};

/** Works out the layout and the role of each column from the headings and the first rows. `dated` says that the table's title is a period. */
export async function planTable(table: Table, reading: Reading, dated: boolean = false): Promise<Plan> {
  const { header, unread } = chooseMeasure(table.name, await findHeader(table, reading), reading);
  const columns = new Columns(table.name, header, reading);
  columns.take(unread);
  const position = reading.decisions.length;
  const free = new Set(columns.free());
  const periods = findPeriodHeadings(header.headings.map((heading, column) => (free.has(column) ? heading : '')));
  columns.hasPeriodHeadings = periods !== undefined;
  const { layout } = reading.options;
  const byItem = layout ? layout === 'wide-by-item' : hasRowForEachItem(columns, periods);
  const frame = byItem
    ? planByItem(columns, periods, reading)
    : planByRow(columns, findDateColumns(columns), reading, dated);
  const later = reading.decisions.splice(position);
  reading.decide('layout', frame.layout, DESCRIPTIONS[frame.layout]);
  reading.decisions.push(...later);
  const names = header.headings.map((_, column) => columns.name(column));
  const [wanted, reversals] = (['where', 'reversals'] as const).map((key) =>
    rowTestOf(key, reading.options[key] ?? [], columns),
  );
  const plan: Plan = {
    ...frame,
    ...assignExtras(columns, frame),
    header,
    names,
    referenceOf: (column) => columns.reference(column),
    wanted,
    reverses: reversals && ((cells) => reversals.objection(cells) === undefined),
  };
  checkPlan(plan, columns, reading);
  return plan;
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
    return (
      periods.kind !== 'codes' ||
      hasIds ||
      [...others, periods.columns[0]].some((column) => columns.holds(column) === 'text')
    );
  const byYear = dates.length === 1 && periods.kind === 'words' && yearsBeside(columns, periods, others).length > 0;
  if (byYear && (hasIds || /^[^p]/i.test(String(columns.heading(periods.columns[0]))))) return true;
  return hasIds && columns.named('demand', others).length === 0;
}
