import { labelOf } from '../../calendar.ts';
import type { Reading } from '../reading.ts';
import { fault, quote } from '../wording.ts';
import { type Dated, parseLabel } from './label.ts';
import { monthNamed } from './month-names.ts';
import type { Written } from './written.ts';

/** What the table says about its periods apart from their labels. */
export interface Dating {
  /** The headings of the columns of dates. */
  readonly headings?: readonly string[];
  /** Whether the year came from a column or title of its own. */
  readonly separateYear?: boolean;
}

const FISCAL = /fiscal|(?<![a-z])fy(?![a-z])|geschäftsjahr|gjahr|^20\d\d[/-]\d+ +[pqm]/i;
/** `P03`, and SAP's three digits. */
const ACCOUNTING_PERIOD = /(?<![a-z])(?:p|per|periode?)\W?\d|^0\d\d[./]/i;
const YEAR_AND_NUMBER = /^(\d{4})[-/ ]P?(\d\d?)$|^(\d{4})P(\d\d?)$/i;
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

/** Puts the periods of fiscal years on the calendar. A fiscal year is named after the year in which it ends. */
export function inCalendarYears(written: readonly Written[], dating: Dating, reading: Reading): readonly Written[] {
  const { headings = [], separateYear = false } = dating;
  const { yearStart: start, periodsPerYear } = reading.options;
  const first = String(written[0].source?.cell ?? written[0].cell);
  const fiscal = FISCAL.test(first) || headings.some((heading) => FISCAL.test(heading));
  const numbered = ACCOUNTING_PERIOD.test(first) || /period|poper/i.test(headings.at(-1) ?? '');
  if (!(fiscal || numbered || separateYear || start || periodsPerYear || YEAR_AND_NUMBER.test(first))) return written;
  const labels = written.map(({ cell }) =>
    parseLabel(
      String(cell)
        .replace(YEAR_AND_NUMBER, '$1$3-P$2$4')
        .replace(/^(\d{4})(\d\d)$/, '$1-$2'),
    ),
  );
  if (!labels.every((label) => label?.kind === 'dated') || /week|\bkw\b|woche/i.test(headings.at(-1) ?? ''))
    return written;
  if (labels.every(({ unit }) => unit === 'quarterly'))
    return start ? quartersFrom(start, written, labels, reading) : written;
  if (!labels.every(({ unit }) => unit === 'monthly')) return written;
  const thirteenths = withExtraPeriods(written, labels, reading);
  if (thirteenths) return thirteenths;

  const months = labels.map(({ ordinal }) => ordinal);
  const named = (first.toLowerCase().match(/\p{L}+/gu) ?? []).some(monthNamed);
  // Within one year's rows, December is followed by January.
  const turn =
    separateYear || fiscal
      ? months.findIndex(
          (month, at) => month % 12 === 0 && months[at - 1] === month + 11 && months[at - 2] === month + 10,
        )
      : -1;
  const counted = numbered && !named && turn < 0;
  const relabelled = (shift: (month: number) => number): Written[] =>
    written.map((entry, at) => ({ ...entry, cell: labelOf(months[at] + shift((months[at] % 12) + 1), 'monthly') }));
  if (start === undefined || !(fiscal || counted || separateYear)) {
    const calendar = months.some((month, at) => month % 12 === 0 && months[at - 1] === month - 1);
    if (!calendar && (turn >= 0 || (fiscal && named))) throw needsYearStart(written[Math.max(turn, 0)], months);
    if (fiscal && counted)
      reading.decide('yearStart', 1, 'The fiscal year is taken to begin in January, so period 1 is labelled January.');
    return labels.some(({ extra }) => extra) ? relabelled(() => 0) : written;
  }
  recordStart(start, written, reading);
  if (start === 1) return relabelled(() => 0);
  return relabelled((month) => (counted ? start - 13 : month >= start ? -12 : 0));
}

function recordStart(start: number, written: readonly Written[], reading: Reading): void {
  if (start < 1 || start > 12) throw fault(written[0].place, `--year-start cannot be ${start}. Give a month, 1 to 12.`);
  reading.decide(
    'yearStart',
    start,
    `Each year begins in month ${start}, and is named after the year in which it ends.`,
  );
}

function quartersFrom(
  start: number,
  written: readonly Written[],
  labels: readonly Dated[],
  reading: Reading,
): Written[] {
  recordStart(start, written, reading);
  if (start % 3 !== 1)
    throw fault(
      written[0].place,
      `Quarters that begin in month ${start} are not calendar quarters. Leave out --year-start.`,
    );
  const shift = start === 1 ? 0 : (start - 13) / 3;
  return written.map((entry, at) => ({ ...entry, cell: labelOf(labels[at].ordinal + shift, 'quarterly') }));
}

function needsYearStart({ cell, place }: Written, months: readonly number[]): Error {
  // The month at which the year's name changes, or else the first that is listed.
  const change = months.findIndex((month, at) => month - months[at - 1] === 13);
  const likely = (months[Math.max(change, 0)] % 12) + 1;
  return fault(
    place,
    `${quote(cell)} seems to be a month of a fiscal year, so its calendar year is not known. Say in which month the year begins.`,
    { options: { yearStart: likely }, when: `if it is ${MONTH_NAMES[likely - 1]}` },
    ...(likely === 1 ? [] : [{ options: { yearStart: 1 }, when: 'for calendar years' }]),
  );
}

/**
 * A period 13 is the last of thirteen periods of four weeks, which have no place in the calendar and are numbered on;
 * or it holds the year's closing entries, and goes with period 12. Undefined unless they are numbered on.
 */
function withExtraPeriods(
  written: readonly Written[],
  labels: readonly Dated[],
  reading: Reading,
): Written[] | undefined {
  const given = reading.options.periodsPerYear;
  const extra = labels.findIndex((label) => label.extra);
  if (given === 12) {
    reading.decide('periodsPerYear', 12, 'A year has 12 periods, and any later one counts as part of the twelfth.');
    return undefined;
  }
  if (extra < 0 && given !== 13) return undefined;
  const { cell, place, source } = written[Math.max(extra, 0)];
  const fits = labels.every((label) => (label.extra ?? 13) === 13);
  const plain = written.every((entry) => YEAR_AND_NUMBER.test(String(entry.source?.cell ?? entry.cell)));
  if (!fits || (given !== 13 && !(plain && labels.some((label) => !label.extra && label.ordinal % 12 === 11)))) {
    throw fault(
      place,
      `${quote(source?.cell ?? cell)} is period ${labels[extra].extra}: a special period for the year's closing entries, or part of a year of 13 periods.`,
      { options: { periodsPerYear: 12 }, when: 'to add it to period 12' },
      { options: { periodsPerYear: 13 }, when: 'for periods of four weeks' },
    );
  }
  reading.decide('periodsPerYear', 13, 'A year has 13 periods, which are numbered on from the first year.');
  const yearOf = ({ ordinal }: Dated): number => Math.floor(ordinal / 12);
  const firstYear = labels.reduce((least, label) => Math.min(least, yearOf(label)), Number.POSITIVE_INFINITY);
  const numbers = labels.map((label) => (yearOf(label) - firstYear) * 13 + (label.extra ?? (label.ordinal % 12) + 1));
  return written.map((entry, at) => ({ ...entry, cell: `period ${numbers[at]}` }));
}
