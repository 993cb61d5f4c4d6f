import type { Reading } from '../reading.ts';
import { fault, quote } from '../wording.ts';
import type { Dated, DateOrder, Label, Unordered } from './label.ts';
import { isUnbroken } from './spacing.ts';
import { type Written, without } from './written.ts';

const ORDERS: Readonly<Record<DateOrder, string>> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** Settles the order of day, month and year for all the dates of a file. No label may be `numbered`. */
export function inOneOrder(labels: readonly Label[], written: readonly Written[], reading: Reading): Dated[] {
  const order = chooseOrder(labels, written, reading);
  return labels.map((label, index): Dated => {
    if (label.kind !== 'unordered') return label as Dated;
    if (!Number.isNaN(label.days[order])) return { kind: 'dated', unit: 'daily', ordinal: label.days[order] };
    const { cell, place } = written[index];
    throw fault(
      place,
      `${quote(cell)} is not a date when read ${ORDERS[order]}, as the others are. Correct it.`,
      ...without(written[index]),
    );
  });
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
      `${quote(cell)} is ambiguous: it could be day first or month first, and no other date settles it.`,
      { options: { dateOrder: 'dmy' } },
      { options: { dateOrder: 'mdy' } },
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
