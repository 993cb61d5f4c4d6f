import { isUtf8 } from 'node:buffer';
import type { FileMetaData, SchemaElement } from 'hyparquet';
import { labelOf } from '../../calendar.ts';
import { monthNamed } from '../periods/month-names.ts';
import { type Cell, cellOfText, cellOfValue } from '../table.ts';
import { fault, quote } from '../wording.ts';
import { zonesOf } from './arrow-schema.ts';

type Convert = (value: unknown) => Cell;

/** What pandas notes in a file about the table that it saved. */
interface PandasNotes {
  readonly index_columns?: readonly (string | { name: string | null; start: number; step: number })[];
  readonly columns?: readonly { field_name: string; numpy_type?: string }[];
}

const SINGLE_PRECISION_DIGITS = 7;
const EXACT_DIGITS = 15;
/** pandas counts its periods from the one that holds 1 January 1970, and its weeks from the one before. */
const PANDAS_PERIODS: Readonly<Record<string, (ordinal: number, lastMonth: number) => string>> = {
  D: (ordinal) => labelOf(ordinal, 'daily'),
  B: (ordinal) => labelOf(ordinal + 3, 'weekdays'),
  W: (ordinal) => labelOf(ordinal - 1, 'weekly'),
  M: (ordinal) => labelOf(ordinal + 1970 * 12, 'monthly'),
  Q: (ordinal, lastMonth) => labelOf(Math.floor((ordinal * 3 + 1969 * 12 + lastMonth + 1) / 3), 'quarterly'),
  Y: (ordinal) => String(ordinal + 1970),
  A: (ordinal) => String(ordinal + 1970),
};

function noted(metadata: FileMetaData, key: string): string | undefined {
  return metadata.key_value_metadata?.find((entry) => entry.key === key)?.value;
}

/** The notes are advisory, so a damaged one is passed over. */
function pandasNotes(metadata: FileMetaData): PandasNotes {
  try {
    return JSON.parse(noted(metadata, 'pandas') ?? '{}') ?? {};
  } catch {
    return {};
  }
}

/** An index of evenly spaced numbers, which pandas stores as a rule and not as a column. Bare row numbers do not count. */
export function rangeIndexOf(metadata: FileMetaData): { name: string; at: (row: number) => number } | undefined {
  const [index] = pandasNotes(metadata).index_columns ?? [];
  if (typeof index !== 'object' || !index || (!index.name && index.start <= 1)) return undefined;
  return { name: index.name ?? '', at: (row: number): number => index.start + row * index.step };
}

/** How each column's values become cells. A wide decimal's schema is changed, so that the library leaves its digits alone. */
export function convertersOf(name: string, metadata: FileMetaData, fields: readonly SchemaElement[]): Convert[] {
  const { columns } = pandasNotes(metadata);
  const zones = zonesOf(noted(metadata, 'ARROW:schema'));
  return fields.map((field, column) => {
    const type = columns?.find((each) => each.field_name === field.name)?.numpy_type;
    const [, period, anchor] = /^period\[(.+?)(?:-(\w+))?\]$/.exec(type ?? '') ?? [];
    if (period) return periodConverter(name, field.name, period, anchor);
    if (field.converted_type === 'DECIMAL' && (field.precision ?? 0) > EXACT_DIGITS) {
      field.converted_type = undefined;
      field.logical_type = undefined;
      return (value: unknown): Cell => cellOfDecimal(value, field.scale ?? 0);
    }
    const zone = zones[column];
    if (zone && zone !== 'UTC') return zoneConverter(name, zone);
    return field.type === 'FLOAT' ? cellOfSingle : field.type?.endsWith('BYTE_ARRAY') ? cellOfBytes : cellOfValue;
  });
}

function periodConverter(name: string, heading: string, code: string, anchor: string = ''): Convert {
  const label = Object.hasOwn(PANDAS_PERIODS, code) ? PANDAS_PERIODS[code] : undefined;
  if (!label)
    throw fault(name, `${quote(heading)} holds pandas periods of ${quote(code)}. Convert them with to_timestamp().`);
  return (value: unknown): Cell =>
    value === null || value === undefined
      ? ''
      : cellOfText(label(Number(value), monthNamed(anchor.toLowerCase()) ?? 12));
}

/** A timestamp is stored in UTC, and its date is the one in its own zone. */
function zoneConverter(name: string, zone: string): Convert {
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)$/.exec(zone) ?? [];
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : 0;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('sv', { timeZone: sign ? 'UTC' : zone, dateStyle: 'short' });
  } catch {
    throw fault(name, `The time zone ${quote(zone)} is not known. Write the dates without one.`);
  }
  let last = { time: Number.NaN, day: '' };
  return (value: unknown): Cell => {
    if (!(value instanceof Date) || Number.isNaN(value.getTime())) return cellOfValue(value);
    if (value.getTime() !== last.time) last = { time: value.getTime(), day: format.format(value.getTime() + offset) };
    return last.day;
  };
}

/** A number where that loses no digit of its whole part, and otherwise text. Bytes are big-endian, in two's complement. */
function cellOfDecimal(value: unknown, scale: number): Cell {
  if (value === null || value === undefined) return '';
  const unscaled =
    value instanceof Uint8Array
      ? BigInt.asIntN(value.length * 8, BigInt(`0x0${Buffer.from(value).toString('hex')}`))
      : BigInt(value as bigint);
  const number = Number(`${unscaled}e${-scale}`);
  if (Math.abs(number) < 10 ** EXACT_DIGITS) return number;
  const digits = String(unscaled);
  return `${digits.slice(0, digits.length - scale)}.${digits.slice(digits.length - scale)}`.replace(/\.?0*$/, '');
}

/** Text if the bytes are text, and otherwise hexadecimal, so that different ids stay different. */
function cellOfBytes(value: unknown): Cell {
  if (!(value instanceof Uint8Array)) return cellOfValue(value);
  const bytes = Buffer.from(value);
  const text = isUtf8(bytes) ? bytes.toString().replace(/\0+$/, '') : '';
  return text === '' || /\p{Cc}/u.test(text) ? `0x${bytes.toString('hex')}` : cellOfText(text);
}

/** A 32-bit 0.1 widens to 0.10000000149; the shorter decimal is used where it means the same 32 bits. */
function cellOfSingle(value: unknown): Cell {
  if (typeof value !== 'number' || Number.isInteger(value)) return cellOfValue(value);
  const short = Number(value.toPrecision(SINGLE_PRECISION_DIGITS));
  return cellOfValue(Math.fround(short) === value ? short : value);
}
