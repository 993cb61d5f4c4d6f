import { convertPeriod, firstDayOf, periodOfDay, type Unit } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from '../table.ts';
import { fault, quote } from '../wording.ts';
import { inTimeOrder } from './direction.ts';
import { integerFormOf } from './integers.ts';
import { type Dated, type DateOrder, type Label, type Numbered, parseLabel, type Unordered } from './label.ts';
import { isUnbroken, stepsOf } from './spacing.ts';

/** A period as the file writes it, and the first place where it does. */
export interface Written {
  readonly cell: Cell;
  readonly place: string;
}

/** One ordinal for each written period. `dated` is false where they are only numbered. */
export type Resolved =
  | { readonly dated: true; readonly unit: Unit; readonly ordinals: readonly number[] }
  | { readonly dated: false; readonly unit: Frequency; readonly ordinals: readonly number[] };

const ORDERS: Readonly<Record<DateOrder, string>> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** Reads all the periods of a file together, since one label rarely shows its own convention. */
export function resolvePeriods(written: readonly Written[], heading: Frequency, reading: Reading): Resolved {
  const parsed = written.map((entry) => parseLabel(entry.cell) ?? refuse(entry));
  const labels = readIntegers(parsed, written, heading);
  const numbered = labels.filter((label) => label.kind === 'numbered');
  if (numbered.length === labels.length) return countPeriods(numbered, written, heading, reading);
  if (numbered.length > 0) refuse(written[labels.indexOf(numbered[0])]);
  const order = chooseOrder(labels, written, reading);
  const dates = labels.map((label, index): Dated => {
    if (label.kind !== 'unordered') return label as Dated;
    if (!Number.isNaN(label.days[order])) return { kind: 'dated', unit: 'daily', ordinal: label.days[order] };
    const { cell, place } = written[index];
    throw fault(
      place,
      `${quote(cell)} is not a date when read ${ORDERS[order]}, as the others are. Correct it, or pass --date-order.`,
    );
  });
  checkYears(dates, written);
  checkRetyped(dates, written);
  return inOneUnit(dates, written);
}

function refuse({ cell, place }: Written): never {
  throw fault(
    place,
    `${quote(cell)} is not a date or a period like the others. Write it as 2021-03-04, 2021-03, 2021-Q1 or 2021-W09, ` +
      'or name another column with --date-column.',
  );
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
  labels.forEach((label, index) => {
    if (!Number.isInteger(label.ordinal) || label.frequency !== labels[0].frequency) refuse(written[index]);
    const before = labels[index - 1]?.ordinal;
    const newYear =
      label.ordinal === 1 && (unit === 'monthly' ? before === 12 : unit === 'weekly' && before >= 52 && before <= 53);
    if (
      label.word === 'month-name'
        ? label.ordinal < before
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

function chooseOrder(labels: readonly Label[], written: readonly Written[], reading: Reading): DateOrder {
  const dates = labels.filter((label) => label.kind === 'unordered');
  if (dates.length === 0) return 'ymd';
  const given = reading.options.dateOrder;
  const [order, reason] = given ? [given, ''] : (inferOrder(dates) ?? []);
  const { cell, place } = written[labels.indexOf(dates.find((date) => date.days.dmy !== date.days.mdy) ?? dates[0])];
  if (!order) {
    throw fault(
      place,
      `${quote(cell)} is ambiguous: it could be day first or month first, and no other date settles it. ` +
        'Pass --date-order dmy or --date-order mdy.',
    );
  }
  reading.decide('dateOrder', order, `Dates such as ${quote(cell)} are read ${ORDERS[order]}${reason}.`);
  return order;
}

function inferOrder(dates: readonly Unordered[]): [DateOrder, string] | undefined {
  const daysOf = (order: DateOrder): number[] => dates.map((date) => date.days[order]);
  const misfits = (order: DateOrder): number => daysOf(order).filter(Number.isNaN).length;
  const fewest = Math.min(misfits('dmy'), misfits('mdy'), misfits('ymd'));
  const fitting = (['dmy', 'mdy', 'ymd'] as const).filter((order) => misfits(order) === fewest);
  // With misfits left, the caller reports the first of them.
  if (fitting.length === 1 || fewest > 0) return [fitting[0], ', the only order that fits them all'];
  const unbroken = fitting.filter((order) => isUnbroken(daysOf(order)));
  if (unbroken.length === 1) return [unbroken[0], ', the only order that gives an unbroken run of periods'];
  if (fitting[0] === 'dmy' && dates.every((date) => date.dotted)) return ['dmy', ', as dates with points are written'];
  const yearLast = fitting.filter((order) => order !== 'ymd');
  const same = dates.every((date) => date.days.dmy === date.days.mdy);
  return yearLast.length === 1 || same
    ? [yearLast[0], ', the only order with the year last that fits them all']
    : undefined;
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
