import { type Dated, dayLabel, isYear, partOfYear } from './label.ts';

/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;
/** 1954 to 2064. */
const SERIALS = [20_000, 60_000] as const;
/** Unix times from 1973, in seconds and in milliseconds. */
const UNIX_SECONDS = [1e8, 7e9] as const;
const DAY_SECONDS = 86_400;

export interface IntegerForm {
  readonly description: string;
  /** The period that a number stands for in this form. Its ordinal is NaN if the number does not fit. */
  read(value: number): Dated;
}

const PACKED_MONTH: IntegerForm = {
  description: 'a year and a month',
  read: (value: number): Dated => partOfYear(leadingYear(value, 100), value % 100, 'monthly'),
};
const PACKED_WEEK: IntegerForm = {
  description: 'a year and an ISO week',
  read: (value: number): Dated => partOfYear(leadingYear(value, 100), value % 100, 'weekly'),
};
const OTHER_FORMS: readonly IntegerForm[] = [
  {
    description: 'years',
    read: (value: number): Dated => ({ kind: 'dated', unit: 'yearly', ordinal: isYear(value) ? value : Number.NaN }),
  },
  {
    description: 'a year, a month and a day',
    read: (value: number): Dated => dayLabel(leadingYear(value, 10_000), Math.floor(value / 100) % 100, value % 100),
  },
  { description: 'spreadsheet dates', read: (value: number): Dated => dayWithin(value, SERIALS, dayOfSerial(value)) },
  unixTime('seconds', 1),
  unixTime('milliseconds', 1000),
];

export function dayOfSerial(serial: number): number {
  // A time a rounding error short of midnight belongs to the next day.
  return Math.floor(serial + 1e-7) - SERIAL_OF_1970;
}

/**
 * The form of date that fits most of these bare numbers, or undefined if they only count periods.
 * A few misfits are typing errors for the caller to report, so they must not change the form.
 */
export function integerFormOf(values: readonly number[], weekly: boolean): IntegerForm | undefined {
  if (values.every((value) => value < 1000)) return undefined;
  const fitting = (form: IntegerForm): number =>
    values.filter((value) => !Number.isNaN(form.read(value).ordinal)).length;
  const pastDecember = values.filter((value) => value % 100 > 12).length;
  const packed = weekly || pastDecember > 1 ? PACKED_WEEK : PACKED_MONTH;
  const counting = values.some((value) => value <= 1) && values.length > 400;
  return counting ? undefined : [packed, ...OTHER_FORMS].find((form) => fitting(form) > values.length / 2);
}

function leadingYear(value: number, scale: number): number {
  const year = Math.floor(value / scale);
  return Number.isInteger(value) && isYear(year) ? year : Number.NaN;
}

function unixTime(unit: string, scale: number): IntegerForm {
  return {
    description: `${unit} since 1970, in UTC`,
    read: (value: number): Dated => dayWithin(value / scale, UNIX_SECONDS, Math.floor(value / scale / DAY_SECONDS)),
  };
}

function dayWithin(value: number, [low, high]: readonly [number, number], day: number): Dated {
  return { kind: 'dated', unit: 'daily', ordinal: value >= low && value < high ? day : Number.NaN };
}
