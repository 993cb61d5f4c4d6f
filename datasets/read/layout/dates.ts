import type { Frequency } from '../../panel.ts';
import { integerFormOf } from '../periods/integers.ts';
import { parseLabel, withoutTime } from '../periods/label.ts';
import { distinctAscending, spacingOf } from '../periods/spacing.ts';
import { type Cell, filledCells } from '../table.ts';
import type { Columns } from './columns.ts';
import type { DateColumns } from './frame.ts';
import { fits, frequencyNamed, rankOf } from './names.ts';
import { findPeriodHeadings } from './period-headings.ts';
import { wordsOf } from './words.ts';

const LETTERS: Partial<Record<Frequency, string>> = { quarterly: 'Q', weekly: 'W' };

export function findDateColumns(columns: Columns): DateColumns {
  const given = columns.given('dateColumn');
  const found = given ? [...given].sort((a, b) => lengthRank(columns, a) - lengthRank(columns, b)) : detect(columns);
  if (found.length > 3) throw columns.fault('--date-column takes at most three columns: a year, a month and a day.');
  return {
    columns: found,
    frequency: found.length > 0 ? frequencyNamed(columns.heading(found[found.length - 1])) : 'unknown',
  };
}

/** The label of a row's period, with the parts from several columns joined. */
export function dateOf(cells: readonly Cell[], { columns, frequency }: DateColumns): Cell {
  const first = cells[columns[0]];
  if (columns.length === 1) return typeof first === 'string' && first.length > 10 ? withoutTime(first) : first;
  const [year, part, day] = columns.map((column) => String(cells[column]).replace(/\.0$|^0(?=\d\d$)/, ''));
  if (day !== undefined) return `${year}-${part}-${day}`;
  const fullYear = year.length === 2 ? `${Number(year) < 50 ? 20 : 19}${year}` : year;
  return `${fullYear}-${/^\d+$/.test(part) ? (LETTERS[frequency] ?? '') : ''}${part}`;
}

function lengthRank(columns: Columns, column: number): number {
  return fits(columns.heading(column), 'year') ? 0 : fits(columns.heading(column), 'day') ? 2 : 1;
}

function detect(columns: Columns): number[] {
  const free = columns.free();
  const stamps = free.filter((column) => columns.holds(column) === 'dates' && isStamp(columns, column));
  const found = detectAmong(
    columns,
    free.filter((column) => !stamps.includes(column)),
  );
  return found.length > 0 || stamps.length === 0 ? found : detectAmong(columns, free);
}

/** A date that belongs to the item or to the export. It dates the demand only if nothing else does. */
function isStamp(columns: Columns, column: number): boolean {
  if (fits(columns.heading(column), 'stamp')) return true;
  const [id] = columns.given('idColumn') ?? columns.named('id');
  if (id === undefined || rankOf(columns.heading(column), 'date') === 0) return false;
  const [ids, dates] = [columns.sample(id), columns.sample(column)];
  const items = new Set(ids).size;
  return items < ids.length && new Set(ids.map((item, row) => `${item}\n${dates[row]}`)).size === items;
}

function detectAmong(columns: Columns, free: readonly number[]): number[] {
  const packed = (column: number): boolean => columns.header.line === 0 && columns.labelsIn(column) === 'dates';
  const dated = free.filter(
    (column) =>
      (columns.holds(column) === 'dates' || packed(column)) && !fits(columns.heading(column), 'id', 'demand', 'price'),
  );
  const named = columns.named('date', dated);
  if (named.length > 1 && columns.heading(named[0]) === columns.heading(named[1])) {
    throw columns.fault(
      `Two columns are headed ${columns.list([named[0]])}.`,
      undefined,
      ...columns.each('dateColumn', named),
    );
  }
  if (dated.length > 0) return [named[0] ?? dated[0]];

  if (columns.header.line === 0) {
    const isPart = (cell: Cell): boolean => Number(cell) >= 1 && Number(cell) <= 53;
    const years = free.find((column) => columns.labelsIn(column) === 'years');
    const parted = years !== undefined && free.includes(years + 2) && columns.sample(years + 1).every(isPart);
    if (parted && columns.distinct(years) < columns.header.sample.length) return [years, years + 1];
  }

  // A title such as "Sales over a two year period" only mentions a period.
  const counting = free.filter(
    (column) =>
      columns.holds(column) !== 'nothing' &&
      !(rankOf(columns.heading(column), 'date') === 3 && wordsOf(columns.heading(column)).split(' ').length > 4),
  );
  const [year, quarter, month, week, day, date] = (['year', 'quarter', 'month', 'week', 'day', 'date'] as const).map(
    (role): number | undefined => columns.named(role, counting)[0],
  );
  const part = week ?? month ?? quarter ?? date;
  const isPart = (column: number): boolean =>
    filledCells(columns.sample(column)).some((cell) => typeof cell === 'string' || cell <= 53);
  if (date !== undefined && !isPart(date)) return [date];
  if (year !== undefined && month !== undefined && day !== undefined) return [year, month, day];
  if (year !== undefined && part !== undefined && isPart(part)) return [year, part];
  const alone = date ?? part ?? year ?? day;
  if (alone !== undefined) return [alone];
  return free
    .slice(0, 1)
    .filter((column) => !fits(columns.heading(column), 'id', 'demand') && countsPeriods(columns.sample(column)));
}

/** An unnamed first column of `Week 1, Week 2`, of month names, or of numbers such as 202101, 202102. */
function countsPeriods(cells: readonly Cell[]): boolean {
  const labels = cells.map(parseLabel);
  const worded = labels.filter(
    (label) => label?.kind === 'numbered' && label.word !== 'other' && label.frequency !== 'unknown',
  );
  if (worded.length * 2 > cells.length) return true;
  return cells.every((cell) => Number(cell) > 1800) && findPeriodHeadings(cells) !== undefined;
}

/** True where the first rows fall on scattered days, as transactions do and the periods of a series do not. */
export function areTransactions(columns: Columns, dates: DateColumns): boolean {
  return fallOnDays(
    columns,
    dates,
    (days, rows) => days.length * 2 <= rows || days.length * 2 < days[days.length - 1] - days[0],
  );
}

/** True where the first rows are dated by days that do not stand for weeks or months, and that pass a further test. */
export function fallOnDays(
  columns: Columns,
  dates: DateColumns,
  test: (days: readonly number[], rows: number) => boolean = (): boolean => true,
): boolean {
  if (dates.columns.length === 0) return false;
  const labels = columns.header.sample.map(({ cells }) => parseLabel(dateOf(cells, dates) ?? ''));
  const form = integerFormOf(
    labels.flatMap((label) => (label?.kind === 'numbered' ? [label.ordinal] : [])),
    false,
  );
  const readings = (['dmy', 'mdy'] as const).map((order) =>
    labels.flatMap((label) => {
      if (label?.kind === 'unordered') return label.days[order];
      const date = label?.kind === 'numbered' ? form?.read(label.ordinal) : label;
      return date?.unit === 'daily' ? date.ordinal : [];
    }),
  );
  // An order that some date does not fit says nothing.
  const fitting = readings.filter((days) => !days.some(Number.isNaN));
  return (fitting.length > 0 ? fitting : readings).every((all) => {
    const days = distinctAscending(all.filter(Number.isFinite));
    return days.length > 2 && spacingOf(days, 'daily') === 'daily' && test(days, all.length);
  });
}
