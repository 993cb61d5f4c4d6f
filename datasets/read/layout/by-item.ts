import { isNumeric } from '../numbers.ts';
import { isYear, parseLabel } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import { OTHER_READINGS } from '../refusal.ts';
import type { Cell } from '../table.ts';
import { quote } from '../wording.ts';
import type { Columns } from './columns.ts';
import { assignable } from './extras.ts';
import type { Frame } from './frame.ts';
import { fits, frequencyNamed } from './names.ts';
import type { PeriodHeadings } from './period-headings.ts';
import { summarised } from './summaries.ts';
import { shapeOf } from './words.ts';

/** A table whose headings are periods. A column of years beside `Jan` to `Dec` gives an item a row for each year. */
export function planByItem(columns: Columns, periods: PeriodHeadings | undefined, reading: Reading): Frame {
  const quantities = columns.take(periods ? withoutLeadingText(columns, periods) : unheadedPeriods(columns));
  if (quantities.length === 0)
    throw columns.fault('No column holds quantities. Check the export.', undefined, ...OTHER_READINGS);
  const parts = partsOfYears(columns, periods);
  const years =
    columns.given('dateColumn') ??
    (parts.length > 0 || !periods ? parts : yearsBeside(columns, periods, columns.free()));
  if (years.length > 0 && periods?.kind === 'dates')
    throw columns.fault('--date-column cannot apply, because the headings are the periods. Leave it out.');
  const what = parts.length > 0 ? 'parts of each year' : 'years';
  if (years.length > 0) columns.decide('dateColumn', columns.take(years), `The ${what} are in ${columns.list(years)}.`);
  const frequency = parts.length > 0 ? frequencyNamed(columns.heading(parts[0])) : 'unknown';
  skipTotals(columns, periods?.kind === 'dates' ? 0 : quantities[0], reading);
  const ids = columns.take(columns.given('idColumn') ?? findIds(columns, quantities[0]));
  if (periods) checkStrays(columns, quantities);
  const unnamed = years.length > 0 ? 'there is one item' : 'they are numbered in order from 1';
  columns.decide(
    'idColumn',
    ids,
    ids.length > 0 ? `Items are named by ${columns.list(ids)}.` : `No column names the items, so ${unnamed}.`,
  );
  return { layout: 'wide-by-item', ids, dates: { columns: years, frequency }, quantities };
}

/** The column of years in a table whose headings are the parts of a year. */
export function yearsBeside(
  columns: Columns,
  { kind, columns: headed }: PeriodHeadings,
  free: readonly number[],
): readonly number[] {
  const named = columns.given('dateColumn') ?? columns.named('year', free);
  const first = parseLabel(columns.heading(headed[0]));
  if (kind === 'dates' || first?.kind !== 'numbered') return [];
  // Beside bare numbers, a year that never changes for an item may be that of its model.
  const ids = columns.given('idColumn') ?? columns.named('id', free).slice(0, 1);
  if (kind !== 'words')
    return headed.length <= 53 && columns.distinct(...ids, ...named) > columns.distinct(...ids) ? named : [];
  const unheaded =
    named.length === 0 && columns.heading(0) === '' && (first.word === 'month-name' || first.frequency === 'quarterly');
  return unheaded && columns.sample(0).every(isYear) ? [0] : named;
}

/** The column of months, quarters or weeks in a table that has a column for each year; none in any other table. */
export function partsOfYears(columns: Columns, periods: PeriodHeadings | undefined): number[] {
  if (!periods?.columns.every((column) => isYear(columns.heading(column)))) return [];
  const isPart = (column: number): boolean => {
    const label = parseLabel(columns.sample(column)[0]);
    if (label?.kind !== 'numbered' || label.ordinal > 53) return false;
    return label.word === 'month-name' || fits(columns.heading(column), 'month', 'quarter', 'week');
  };
  return (columns.given('dateColumn') ?? columns.free()).filter(isPart).slice(0, 1);
}

/** R heads every column `V1`, `V2` and so on, and pandas numbers them, the ids among them. */
function withoutLeadingText(columns: Columns, periods: PeriodHeadings): readonly number[] {
  const isText = (column: number): boolean =>
    columns.holds(column) === 'text' && !columns.sample(column).some(isNumeric);
  const first =
    periods.kind === 'codes' || periods.kind === 'numbers' ? periods.columns.findIndex((column) => !isText(column)) : 0;
  return periods.columns.slice(Math.max(0, first));
}

function unheadedPeriods(columns: Columns): number[] {
  return columns.free().filter((column) => {
    const heading = columns.heading(column);
    const content = columns.holds(column);
    return (
      content !== 'text' &&
      content !== 'dates' &&
      !fits(heading, 'id') &&
      !assignable(heading) &&
      summarised(heading) === undefined
    );
  });
}

/** Columns headed `Total`, and quarters or years among the months. */
function skipTotals(columns: Columns, after: number, reading: Reading): void {
  const totals = columns.free().filter((column) => {
    const heading = columns.heading(column);
    return summarised(heading) !== undefined || (column > after && isLongerPeriod(heading));
  });
  if (totals.length === 0 || reading.options.totals === 'keep') return;
  reading.decide('totals', 'skip', `Totals are left out: ${columns.list(columns.take(totals))}.`);
}

function isLongerPeriod(heading: Cell): boolean {
  const label = parseLabel(heading);
  if (label?.kind === 'dated') return label.unit === 'quarterly';
  return (
    label?.kind === 'numbered' && (label.frequency === 'quarterly' || /^(?:fy ?)?(?:19|20)\d\d$/i.test(String(heading)))
  );
}

function findIds(columns: Columns, firstPeriod: number): number[] {
  const free = columns.free();
  const named = columns.named('id');
  if (named.length > 0) return [named[0]];
  const leading = free.filter((column) => column < firstPeriod && columns.holds(column) !== 'nothing');
  const plain = leading.filter((column) => !assignable(columns.heading(column)));
  const text = plain.filter((column) => columns.holds(column) === 'text');
  const candidates = plain.filter(
    (column) => text.length === 0 || !fits(columns.heading(column), 'index') || text.includes(column),
  );
  if (candidates.length === 0) {
    return (leading.length > 0 ? leading : free).filter((column) => columns.holds(column) === 'text').slice(0, 1);
  }
  // Where the first label repeats or is left blank, as in a pivot table, it takes the others to tell the rows apart.
  const labels = columns.header.sample.filter((row) => row.cells[candidates[1]]).map((row) => row.cells[candidates[0]]);
  const unique = new Set(labels).size === labels.length && !labels.includes('');
  return unique ? [candidates[0]] : [...new Set([candidates[0], ...text])];
}

/** A mistyped period must not become an attribute, and its demand a gap. */
function checkStrays(columns: Columns, quantities: readonly number[]): void {
  const [first, last] = [quantities[0], quantities[quantities.length - 1]];
  for (const column of columns.free()) {
    const heading = columns.heading(column);
    if (columns.holds(column) !== 'numbers' || assignable(heading) || summarised(heading) !== undefined) continue;
    const between = column > first && column < last;
    const alike = (column === first - 1 || column === last + 1) && resembles(heading, columns.heading(first));
    if (!between && !alike && !(heading === '' && (column === last + 1 || (column === first - 1 && column > 0))))
      continue;
    const cause =
      heading === ''
        ? 'This column has numbers but no heading'
        : `${quote(heading)} is not a period like ${quote(columns.heading(first))}`;
    throw columns.fault(`${cause}. Correct it.`, column, {
      options: { ignoreColumn: [`column ${column + 1}`] },
      when: 'if it is not demand',
    });
  }
}

function resembles(heading: Cell, period: Cell): boolean {
  const [shape, other] = [heading, period].map(shapeOf);
  return (/0/.test(shape) && (shape.startsWith(other) || !/a/.test(shape))) || parseLabel(heading)?.kind === 'dated';
}
