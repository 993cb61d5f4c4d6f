import { convertPeriod, firstDayOf, periodOfDay, type Unit } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import { fault, quote } from '../wording.ts';
import { inTimeOrder } from './direction.ts';
import { integerFormOf } from './integers.ts';
import { type Dated, isDate, isYear, type Label, type Numbered, parseLabel } from './label.ts';
import { inOneOrder } from './order.ts';
import { stepsOf } from './spacing.ts';
import { type Written, without } from './written.ts';

/** One ordinal for each written period. `dated` is false where they are only numbered. */
export type Resolved =
  | { readonly dated: true; readonly unit: Unit; readonly ordinals: readonly number[] }
  | { readonly dated: false; readonly unit: Frequency; readonly ordinals: readonly number[] };

/** Reads all the periods of a file together, since one label rarely shows its own convention. */
export function resolvePeriods(written: readonly Written[], heading: Frequency, reading: Reading): Resolved {
  const found = written.map(({ cell }) => parseLabel(cell));
  const parsed = found.map(
    (label, index) =>
      label ??
      refuse(
        written[index],
        found.every((each) => !each),
      ),
  );
  const labels = readIntegers(parsed, written, heading);
  const numbered = labels.filter((label) => label.kind === 'numbered');
  if (numbered.length === labels.length) return countPeriods(numbered, written, heading, reading);
  if (numbered.length > 0) refuse(written[labels.indexOf(numbered[0])]);
  const dates = inOneOrder(labels, written, reading);
  checkYears(dates, written);
  checkRetyped(dates, written);
  return inOneUnit(dates, written);
}

/** `all` says that no cell of the column is a period. */
function refuse(entry: Written, all: boolean = false): never {
  const { cell, place } = entry;
  const year = /(?<!\d)(\d{4})(?!\d)/.exec(String(cell))?.[1] ?? /^(\d{4})\d{4}$/.exec(String(cell))?.[1];
  const inRange =
    year === undefined ||
    isYear(year) ||
    !isDate(
      String(cell)
        .replace(year, '2000')
        .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'),
    );
  const reason = inRange
    ? `${quote(cell)} is not a date or a period${all ? ' in any form that is known' : ' like the others'}. Write it as 2021-03-04, 2021-03, 2021-Q1 or 2021-W09.`
    : `${quote(cell)} is past the limit: years run from 1800 to 2199. Correct it.`;
  const numbered = { options: { dateColumn: ['none'] }, when: 'if each row is one period, oldest first', guess: true };
  throw fault(place, reason, ...(all ? [numbered] : without(entry)));
}

function readIntegers(labels: readonly Label[], written: readonly Written[], heading: Frequency): readonly Label[] {
  const isBare = (label: Label): label is Numbered => label.kind === 'numbered' && label.word === undefined;
  const values = labels.filter(isBare).map((label) => label.ordinal);
  const form = integerFormOf(values, heading === 'weekly');
  return form
    ? labels.map((label, index) => (isBare(label) ? checked(form.read(label.ordinal), written[index]) : label))
    : labels;
}

function checked(date: Dated, entry: Written): Dated {
  return Number.isNaN(date.ordinal) ? refuse(entry) : date;
}

function countPeriods(
  labels: readonly Numbered[],
  written: readonly Written[],
  heading: Frequency,
  reading: Reading,
): Resolved {
  const unit = labels[0].frequency === 'unknown' ? heading : labels[0].frequency;
  const newestFirst = stepsOf(labels.map(({ ordinal }) => ordinal)).every((step) => step === -1);
  labels.forEach((label, index) => {
    if (!Number.isInteger(label.ordinal) || label.frequency !== labels[0].frequency) refuse(written[index]);
    // A further table starts again with the same headings.
    const before = written[index].cell === written[0].cell ? Number.NaN : labels[index - 1].ordinal;
    const newYear =
      label.ordinal === 1 && (unit === 'monthly' ? before === 12 : unit === 'weekly' && before >= 52 && before <= 53);
    if (
      label.word === 'month-name'
        ? label.ordinal < before && !newestFirst
        : newYear && labels.every(({ ordinal }) => ordinal <= Math.max(before, 12))
    ) {
      throw fault(
        written[index].place,
        `${quote(written[index].cell)} has no year, and the periods are not in calendar order. Add the years.`,
      );
    }
  });
  return {
    dated: false,
    unit,
    ordinals: inTimeOrder(
      labels.map((label) => label.ordinal),
      written,
      reading,
    ),
  };
}

/** `Jan-04, Jan-11, Jan-18` are weeks with no year, not Januaries seven years apart. */
function checkYears(dates: readonly Dated[], written: readonly Written[]): void {
  if (!dates.every((date) => date.doubtfulYear)) return;
  const inFileOrder = stepsOf(dates.map((date) => date.ordinal));
  const byYears = inFileOrder.filter((step) => step !== 0 && step % 12 === 0).length;
  if (byYears > inFileOrder.length / 2) {
    throw fault(
      written[0].place,
      `${quote(written[0].cell)} looks like a day and a month with no year. Write the years in full.`,
    );
  }
}

/** A spreadsheet takes a typed `Dec-20, Jan-21` for 20 December and 21 January of the current year. */
function checkRetyped(dates: readonly Dated[], written: readonly Written[]): void {
  if (dates.length < 4 || dates.some((date) => date.unit !== 'daily')) return;
  const months = dates.map((date) => periodOfDay(date.ordinal, 'monthly'));
  const days = dates.map((date, at) => date.ordinal - firstDayOf(months[at], 'monthly'));
  const [monthSteps, daySteps] = [stepsOf(months), stepsOf(days)];
  const turn = monthSteps.indexOf(-11);
  if (
    turn < 0 ||
    !monthSteps.every((step, at) => (step === 1 ? daySteps[at] === 0 : step === -11 && daySteps[at] === 1))
  )
    return;
  const { cell, place } = written[turn + 1];
  throw fault(
    place,
    `${quote(cell)} looks like a month whose year a spreadsheet took for a day. Write the years in full.`,
  );
}

/** A spreadsheet turns some cells of `2021-03` into 1 March, so days may stand among months. */
function inOneUnit(dates: readonly Dated[], written: readonly Written[]): Resolved {
  const unit = dates.find((date) => date.unit !== 'daily')?.unit ?? 'daily';
  const ordinals = dates.map((date, index) => {
    if (date.unit !== unit && (date.unit !== 'daily' || unit === 'yearly')) {
      const other = written[dates.findIndex((candidate) => candidate.unit === unit)];
      const { cell, place } = written[index];
      throw fault(place, `${quote(cell)} and ${quote(other.cell)} are periods of different lengths. Keep to one.`);
    }
    return convertPeriod(date.ordinal, date.unit, unit);
  });
  return { dated: true, unit, ordinals };
}
