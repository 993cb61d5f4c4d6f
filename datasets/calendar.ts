import type { Frequency, Panel } from './panel.ts';

/**
 * A dated frequency. Its periods are counted by consecutive ordinals: days, weekdays and ISO weeks from 1970,
 * and months, quarters and years from the year 0. All arithmetic is in UTC, so no time zone can shift a date.
 */
export type Unit = Exclude<Frequency, 'unknown'>;

const DAY_MS = 86_400_000;
const MONTHS_IN = { monthly: 1, quarterly: 3, yearly: 12 } as const;
/** 1 January 1970 was a Thursday, three days into its week. */
const THURSDAY = 3;

/** The ordinal of a day, or NaN where the calendar has none. January is month 1. */
export function dayOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : Number.NaN;
}

/** The ordinal of an ISO week, or NaN where the year has no such week. */
export function weekOf(year: number, week: number): number {
  const ordinal = periodOfDay(dayOf(year, 1, 4), 'weekly') + week - 1;
  return week >= 1 && ordinal < periodOfDay(dayOf(year + 1, 1, 4), 'weekly') ? ordinal : Number.NaN;
}

/** The ordinal of the period that holds a day. A weekend goes with the Friday before it. */
export function periodOfDay(day: number, unit: Unit): number {
  if (unit === 'daily') return day;
  const week = Math.floor((day + THURSDAY) / 7);
  if (unit === 'weekly') return week;
  if (unit === 'weekdays') return week * 5 + Math.min(4, day + THURSDAY - week * 7);
  const date = new Date(day * DAY_MS);
  return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / MONTHS_IN[unit]);
}

export function firstDayOf(ordinal: number, unit: Unit): number {
  if (unit === 'daily') return ordinal;
  if (unit === 'weekdays') return ordinal + 2 * Math.floor(ordinal / 5) - THURSDAY;
  if (unit === 'weekly') return ordinal * 7 - THURSDAY;
  const month = ordinal * MONTHS_IN[unit];
  return dayOf(Math.floor(month / 12), (month % 12) + 1, 1);
}

/** The period that holds a shorter one. A week belongs where its Thursday falls, as in ISO 8601. */
export function convertPeriod(ordinal: number, from: Unit, to: Unit): number {
  return from === to ? ordinal : periodOfDay(firstDayOf(ordinal, from) + (from === 'weekly' ? THURSDAY : 0), to);
}

/** `2021-03-04`, `2021-W07`, `1998-01`, `2021-Q3` or `2021`; the bare ordinal for periods that are only numbered. */
export function labelOf(ordinal: number, frequency: Frequency): string {
  if (frequency === 'unknown' || frequency === 'yearly') return String(ordinal);
  const year = convertPeriod(ordinal, frequency, 'yearly');
  const prefix = String(year).padStart(4, '0');
  if (frequency === 'quarterly') return `${prefix}-Q${(ordinal % 4) + 1}`;
  if (frequency === 'monthly') return `${prefix}-${twoDigits((ordinal % 12) + 1)}`;
  if (frequency === 'weekly') return `${prefix}-W${twoDigits(ordinal - weekOf(year, 1) + 1)}`;
  const date = new Date(firstDayOf(ordinal, frequency) * DAY_MS);
  return `${prefix}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

export function labelsFrom(first: number, count: number, frequency: Frequency): string[] {
  return Array.from({ length: count }, (_, step) => labelOf(first + step, frequency));
}

/** The inverse of `labelOf`. A bare number, even a year, comes back as `unknown`; a day as `daily`, unless `of` says otherwise. */
export function periodOfLabel(label: string, of?: Frequency): { ordinal: number; frequency: Frequency } {
  const match = /^(\d{4,})-([QW]?)(\d+)(?:-(\d+))?$/.exec(label);
  if (!match) return { ordinal: Number(label), frequency: 'unknown' };
  const [year, part] = [Number(match[1]), Number(match[3])];
  if (match[2] === 'Q') return { ordinal: year * 4 + part - 1, frequency: 'quarterly' };
  if (match[2] === 'W') return { ordinal: weekOf(year, part), frequency: 'weekly' };
  const days = of === 'weekdays' ? of : 'daily';
  if (match[4]) return { ordinal: periodOfDay(dayOf(year, part, Number(match[4])), days), frequency: days };
  return { ordinal: year * 12 + part - 1, frequency: 'monthly' };
}

/** The labels of the `count` periods that follow `panel.periods[periodIndex]`. */
export function periodsAfter(panel: Panel, periodIndex: number, count: number): string[] {
  const last = panel.periods.length - 1;
  const { ordinal, frequency } = periodOfLabel(panel.periods[last], panel.frequency);
  // A year of 52 weeks leaves a hole in the calendar, so the panel's own labels come first.
  const known = panel.periods.slice(periodIndex + 1, periodIndex + 1 + count);
  return [...known, ...labelsFrom(ordinal + 1 + Math.max(0, periodIndex - last), count - known.length, frequency)];
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
