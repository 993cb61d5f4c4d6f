import { basename } from 'node:path';
import type { Plan } from './layout/plan.ts';
import { checkSize } from './limits.ts';
import { inCalendarYears } from './periods/fiscal.ts';
import { headedPeriods } from './periods/headed.ts';
import type { Written } from './periods/resolve.ts';
import { buildTimeline, type Timeline } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import type { DataRows, DataVisitor } from './rows/data-rows.ts';
import { type Cell, detach, type Progress, type Table } from './table.ts';
import { fault, placeOf, quote } from './wording.ts';

/** The items and periods of a table, found by a first pass so that memory is allocated once and within the limits. */
export interface Survey {
  readonly ids: readonly string[];
  /** The item of each id in a row. */
  readonly itemOf: ReadonlyMap<Cell, number>;
  /** The item of each column of quantities, where the headings are the items. */
  readonly columnItems?: readonly number[];
  /** For each period in a row, where its slots start in the timeline: one slot, or one for each column of quantities. */
  readonly slotOf: ReadonlyMap<Cell, number>;
  readonly timeline: Timeline;
}

/** Distinct dates are parsed one by one, so their number is bounded. This is 2,700 years of days. */
const MOST_WRITTEN_PERIODS = 1_000_000;

export async function surveyTable(
  table: Table,
  plan: Plan,
  rows: DataRows,
  reading: Reading,
  onProgress?: Progress,
): Promise<Survey> {
  const { layout, quantities, dates, header } = plan;
  const itemOf = new Map<Cell, number>();
  const slotOf = new Map<Cell, number>();
  const written: Written[] = [];
  const headed =
    layout === 'wide-by-item' ? headedPeriods(table.name, plan, reading.options.repeatedKeys === 'sum') : undefined;
  let [entries, previous]: [number, Cell | undefined] = [0, undefined];

  const note: DataVisitor = (_, line, item, period) => {
    entries += quantities.length;
    if (item !== previous && !itemOf.has(item)) {
      itemOf.set(detach(item), itemOf.size);
      checkSize(table.name, itemOf.size, headed?.length ?? 1);
    }
    previous = item;
    if (slotOf.has(period)) return;
    const cell = detach(period);
    slotOf.set(cell, written.length);
    if (!headed) written.push({ cell, place: placeOf(table.name, line, dates.columns[0]) });
    for (const heading of headed ?? []) {
      written.push(
        cell === '' ? heading : { cell: `${cell} ${heading.cell}`, place: placeOf(table.name, line, dates.columns[0]) },
      );
    }
    if (written.length > MOST_WRITTEN_PERIODS) checkSize(table.name, itemOf.size, written.length);
  };
  await rows.scan(note, true, onProgress);
  if (entries === 0) {
    throw fault(
      placeOf(table.name, header.line + 1),
      plan.wanted
        ? 'No row matches --where. Check its values.'
        : 'No row has a label and a quantity. Check --header-row and --layout.',
    );
  }
  rows.conclude(reading);
  noteTwinIds(itemOf, reading);

  let columnItems: number[] | undefined;
  if (layout === 'wide-by-period') {
    itemOf.clear();
    columnItems = quantities.map((column) => {
      const id = header.headings[column] === '' ? column + 1 : header.headings[column];
      if (!itemOf.has(id)) itemOf.set(id, itemOf.size);
      return itemOf.get(id) as number;
    });
  }
  const ids = Array.from(itemOf.keys(), (id) => (id === '' ? nameOfSeries(table, plan) : String(id)));
  const hasYearColumn = dates.columns.length === (headed ? 1 : 2);
  const fiscal = hasYearColumn && /fiscal|\bfy\b/i.test(plan.names[dates.columns[0]]);
  const periods = hasYearColumn ? inCalendarYears(written, fiscal, reading) : written;
  const timeline = buildTimeline(periods, { heading: dates.frequency, items: ids.length, entries }, reading);
  return { ids, itemOf, columnItems, slotOf, timeline };
}

function nameOfSeries(table: Table, { layout, header, quantities }: Plan): string {
  return (
    (layout === 'single' && String(header.headings[quantities[0]])) ||
    basename(table.name).replace(/\..*/, '') ||
    'demand'
  );
}

/** Looks each id up in capitals and in small letters, which is cheap and finds most such pairs. */
function noteTwinIds(itemOf: ReadonlyMap<Cell, number>, reading: Reading): void {
  if (reading.options.idCase === 'ignore') {
    reading.decide('idCase', 'ignore', 'Ids are put in capitals, so that their letter case does not matter.');
    return;
  }
  for (const id of itemOf.keys()) {
    const twin =
      typeof id === 'string' && [id.toUpperCase(), id.toLowerCase()].find((other) => other !== id && itemOf.has(other));
    if (!twin) continue;
    reading.decide('idCase', 'keep', `${quote(id)} and ${quote(twin)} differ only in letter case, and are two items.`);
    return;
  }
}
