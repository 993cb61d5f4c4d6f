import { basename } from 'node:path';
import type { Plan } from './layout/frame.ts';
import { checkSize, LIMITS } from './limits.ts';
import type { Part } from './part.ts';
import { headedPeriods } from './periods/headed.ts';
import { buildTimeline, type Timeline } from './periods/timeline.ts';
import type { Written } from './periods/written.ts';
import type { Reading } from './reading.ts';
import { OTHER_READINGS } from './refusal.ts';
import { DataRows, type DataVisitor } from './rows/data-rows.ts';
import { type Cell, detach, NESTED, type Progress, type Table } from './table.ts';
import { counted, fault, placeOf, quote, UNCALCULATED } from './wording.ts';

export interface Surveyed extends Part {
  /** The item of each column of quantities, where the headings are the items. */
  readonly columnItems?: readonly number[];
  /** For each period in a row, where its slots start in the timeline: one slot, or one for each column of quantities. */
  readonly slotOf: ReadonlyMap<Cell, number>;
  /** Starts another pass over its rows. */
  rows(): DataRows;
}

/** The items and periods of some tables, found by a first pass so that memory is allocated once and within the limits. */
export interface Survey {
  readonly ids: readonly string[];
  /** The item of each id in a row. */
  readonly itemOf: ReadonlyMap<Cell, number>;
  readonly parts: readonly Surveyed[];
  /** One for each of the timeline's slots. */
  readonly written: readonly Written[];
  readonly timeline: Timeline;
}

interface Found {
  readonly itemOf: Map<Cell, number>;
  readonly written: Written[];
  entries: number;
}

/** Distinct dates are parsed one by one, so their number is bounded. This is 2,700 years of days. */
const MOST_WRITTEN_PERIODS = 1_000_000;

/** `totals` are labels that have proved to be totals by their numbers. */
export async function surveyParts(
  parts: readonly Part[],
  totals: ReadonlySet<Cell> | undefined,
  reading: Reading,
  onProgress: Progress,
): Promise<Survey> {
  const found: Found = { itemOf: new Map(), written: [], entries: 0 };
  const { itemOf, written } = found;
  const surveyed: Surveyed[] = [];
  for (const [index, part] of parts.entries()) {
    const rows = (): DataRows => new DataRows(part, reading.options, totals ?? new Set());
    const slotOf = await surveyPart(part, rows(), found, reading, (done) => onProgress((index + done) / parts.length));
    const columnItems = part.plan.layout === 'wide-by-period' ? itemsOfColumns(part.plan, itemOf, reading) : undefined;
    surveyed.push({ ...part, slotOf, columnItems, rows });
  }
  const [first] = parts;
  const ids = Array.from(itemOf.keys(), (id) => (id === '' ? nameOfSeries(first) : String(id)));
  noteTwinIds(ids, itemOf, reading);
  const { dates, names, layout, quantities } = first.plan;
  const facts = {
    heading: dates.frequency,
    headings: dates.columns.map((column) => names[column]),
    separateYear: dates.columns.length === (layout === 'wide-by-item' ? 1 : 2) || first.complete !== undefined,
    counted: quantities.length === 0,
    items: ids.length,
    entries: found.entries,
  };
  return { ids, itemOf, parts: surveyed, written, timeline: buildTimeline(written, facts, reading) };
}

async function surveyPart(
  { table, plan, complete }: Part,
  rows: DataRows,
  found: Found,
  reading: Reading,
  onProgress: Progress,
): Promise<Map<Cell, number>> {
  const { layout, quantities, dates, header } = plan;
  const { itemOf, written } = found;
  const slotOf = new Map<Cell, number>();
  const headed =
    layout === 'wide-by-item'
      ? headedPeriods(table.name, plan, reading.options.repeatedKeys === 'sum', complete)
      : undefined;
  const column = dates.columns.length === 1 ? plan.referenceOf(dates.columns[0]) : undefined;
  let count = 0;
  let previous: Cell | undefined = layout === 'wide-by-period' ? '' : undefined;

  const note: DataVisitor = (_, line, item, period) => {
    count++;
    if (item !== previous && !itemOf.has(item)) {
      const flaw = typeof item === 'string' && flawIn(item, table);
      if (flaw) throw fault(placeOf(table.name, line, plan.ids[0]), `${quote(item)} is not an id. ${flaw}`);
      itemOf.set(detach(item), itemOf.size);
      checkSize(table.name, itemOf.size, headed?.length ?? 1);
    }
    previous = item;
    if (slotOf.has(period)) return;
    const cell = detach(period);
    const place = placeOf(table.name, line, dates.columns[0]);
    if (table.uncalculated?.has(cell)) throw fault(place, `${quote(cell)} is not a date. ${UNCALCULATED}`);
    slotOf.set(cell, written.length);
    if (!headed)
      written.push({
        cell: complete?.(cell) ?? cell,
        place,
        source: column === undefined ? undefined : { column, cell },
      });
    for (const heading of headed ?? [])
      written.push(cell === '' ? heading : { cell: `${cell} ${heading.cell}`, place });
    if (written.length > MOST_WRITTEN_PERIODS) checkSize(table.name, itemOf.size, written.length);
  };
  await rows.scan(note, true, onProgress);
  if (count === 0) {
    const place = placeOf(table.name, header.line + 1);
    throw plan.wanted
      ? fault(place, `No row matches --where. ${plan.wanted.choices()}`)
      : fault(place, 'No row has a label and a quantity. Check the export.', ...OTHER_READINGS);
  }
  found.entries += count * Math.max(1, quantities.length);
  rows.conclude(reading);
  return slotOf;
}

function flawIn(id: string, { uncalculated, keyed }: Table): string | undefined {
  if (id.length > LIMITS.idLength) return `The limit is ${counted(LIMITS.idLength, 'character')}. Mend the line.`;
  if (keyed && NESTED.some((nested) => id.includes(nested))) return 'Give each of its fields a column.';
  return uncalculated?.has(id) ? UNCALCULATED : undefined;
}

function itemsOfColumns({ quantities, header }: Plan, itemOf: Map<Cell, number>, { options }: Reading): number[] {
  return quantities.map((column) => {
    const heading = header.headings[column] === '' ? column + 1 : header.headings[column];
    const id = options.idCase === 'ignore' && typeof heading === 'string' ? heading.toUpperCase() : heading;
    if (!itemOf.has(id)) itemOf.set(id, itemOf.size);
    return itemOf.get(id) as number;
  });
}

function nameOfSeries({ table, plan: { layout, header, quantities } }: Part): string {
  return (
    (layout === 'single' && String(header.headings[quantities[0]] ?? '')) ||
    basename(table.name).replace(/\..*/, '') ||
    'demand'
  );
}

/** Looks each id up in capitals and in small letters, which is cheap and finds most such pairs. */
function noteTwinIds(ids: readonly string[], itemOf: ReadonlyMap<Cell, number>, reading: Reading): void {
  if (reading.options.idCase === 'ignore') {
    reading.decide('idCase', 'ignore', 'Ids are put in capitals, so that their letter case does not matter.');
    return;
  }
  // Most files have only capitals and digits, which come before the small letters in ASCII.
  if (!ids.some((id) => /[^ -`]/.test(id))) return;
  for (const id of itemOf.keys()) {
    const twin =
      typeof id === 'string' && [id.toUpperCase(), id.toLowerCase()].find((other) => other !== id && itemOf.has(other));
    if (!twin) continue;
    reading.decide('idCase', 'keep', `${quote(id)} and ${quote(twin)} differ only in letter case, and are two items.`);
    return;
  }
}
