import { dayOf, type Unit, weekOf } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import { isDemandWord } from '../layout/names.ts';
import { plainText } from '../layout/words.ts';
import type { ReadOptions } from '../options.ts';
import type { Cell } from '../table.ts';
import { monthNamed } from './month-names.ts';

export type DateOrder = NonNullable<ReadOptions['dateOrder']>;

export interface Dated {
  readonly kind: 'dated';
  readonly unit: Unit;
  readonly ordinal: number;
  /** The year of `Jan-21` might be a day. */
  readonly doubtfulYear?: boolean;
  /** The number of an accounting period past 12. The ordinal is then that of the twelfth. */
  readonly extra?: number;
}

/** `03/04/2021`: its day under each order, or NaN. The other labels of the file settle which. */
export interface Unordered {
  readonly kind: 'unordered';
  readonly days: Readonly<Record<DateOrder, number>>;
  readonly dotted: boolean;
}

/** `17`, `week 17` or `March`. A bare number has no `word`, and may prove to be a year or a packed date. */
export interface Numbered {
  readonly kind: 'numbered';
  readonly ordinal: number;
  readonly frequency: Frequency;
  readonly word?: 'period' | 'month-name' | 'other';
}

export type Label = Dated | Unordered | Numbered;

const EARLIEST_YEAR = 1800;
const LATEST_YEAR = 2199;
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;
const LONGEST_LABEL = 60;
/** SAP has four special periods after the twelfth. */
const MOST_ACCOUNTING_PERIODS = 16;

const TIME =
  /(?:t|[\s,_]+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?m\.?)?\s*(?:z|utc|gmt|[a-z]{1,2}[sd]?t)?\s*(?:[+-]\d\d(?::?\d\d)?)?$/i;
/** Oracle and Db2 write the time with points. */
const DOTTED_TIME = /[ -]\d\d\.\d\d\.\d\d(?:\.\d+(?: [ap]m)?| [ap]m)$/i;
const SHORT_NUMBER = /^\d*(?:\.\d)?$/;
const AGO = /^(\d+) (day|week|month|quarter|year|period)s? ago$/;
const FISCAL_YEAR = /(?<![a-z])fy[ ']?(\d{4}|\d\d)(?!\d)(?:[/-](\d{4}|\d\d)(?!\d))?/;
/** `2022/23 P01`. */
const TWO_YEARS = /^20\d\d[/-](?:20)?\d\d(?=[ -]+[pqm]\D*\d\d?$)/;
/** pandas writes a week as its first and last days. */
const RANGE_END = /(?<=^\d{4}-\d\d-\d\d)\/\d{4}-\d\d-\d\d$/;
const FILLER = /^(?:st|nd|rd|th|er|de|del|of|x|fy|cy|(?:mon|tues?|wed|wednes|thu|thurs?|fri|sat|satur|sun)(?:day)?)$/;
const WEEK_PREFIX = /^(?:w\/[ce]|week (?:of|ending|commencing|beginning|starting))\s*/;
/** A letter stands for each word in the shape of a label. */
const WORDS: readonly (readonly [string, RegExp, Frequency])[] = [
  ['Q', /^(?:q|qtr|quarter|quartal|kv|kwartaal|trim|trimestre)$/, 'quarterly'],
  ['W', /^(?:w|wk|week|kw|cw|woche|sem|semaine|semana|uke|uge|vecka)$/, 'weekly'],
  ['P', /^(?:m|mo|mth|month|monat|mois|mes|mese|maand)$/, 'monthly'],
  ['P', /^(?:p|per|period|periode|periodo)$/, 'unknown'],
  ['Q', /^t$/, 'unknown'],
  ['D', /^(?:d|day)$/, 'daily'],
  ['A', /^(?:y|yr|year)$/, 'yearly'],
];

/** What a cell says about a period, or undefined if it names none. */
export function parseLabel(cell: Cell): Label | undefined {
  if (typeof cell === 'number') return { kind: 'numbered', ordinal: cell, frequency: 'unknown' };
  if (cell.length > LONGEST_LABEL) return undefined;
  if (/[\uff10-\uff19]/.test(cell)) return parseLabel(cell.normalize('NFKC'));
  if (/^-?\d+(?:\.0)?$/.test(cell)) return parseLabel(Number(cell));
  // SAP writes a posting period with three digits.
  if (/^0[01]\d[./]\d{4}$/.test(cell)) return parseLabel(`P${cell.slice(1)}`);
  // Only 2021.03 and 03.2021 are months; any other decimal is a quantity.
  if (/^-?\d*[.,]\d+$/.test(cell) && !/^(?:\d{4}\.\d\d|\d\d\.\d{4})$/.test(cell)) return undefined;
  const text = plainText(withoutTime(cell))
    .replace(RANGE_END, '')
    .replace(WEEK_PREFIX, '')
    .replace(AGO, '$2 $1')
    .replace(TWO_YEARS, 'fy$&')
    .replace(FISCAL_YEAR, fullFiscalYear);
  const tokens = (text.match(/\p{L}+|\d+/gu) ?? []).filter((token) => !FILLER.test(token) && !isDemandWord(token));
  const shape = tokens.map(letterOf).join('');
  const numbers = tokens.map((token) => monthNamed(token) ?? Number(token)).filter((value) => !Number.isNaN(value));
  const label = datedLabel(shape, numbers, text) ?? numberedLabel(shape, tokens, numbers[0]);
  if (label?.kind === 'unordered') return Object.values(label.days).every(Number.isNaN) ? undefined : label;
  return Number.isNaN(label?.ordinal) ? undefined : label;
}

/** True for a label that is tied to the calendar by its text alone. */
export function isDate(cell: Cell): boolean {
  return typeof cell === 'string' && !SHORT_NUMBER.test(cell) && (parseLabel(cell)?.kind ?? 'numbered') !== 'numbered';
}

/** The date counts as written, whatever time and zone follow it. */
export function withoutTime(text: string): string {
  return text.includes(':') ? text.replace(TIME, '') : text.length > 18 ? text.replace(DOTTED_TIME, '') : text;
}

export function isYear(value: Cell): boolean {
  return Number.isInteger(Number(value)) && Number(value) >= EARLIEST_YEAR && Number(value) <= LATEST_YEAR;
}

/** The `part`th month, quarter or week of a year. The ordinal is NaN where there is none. */
export function partOfYear(year: number, part: number, unit: 'monthly' | 'quarterly' | 'weekly'): Dated {
  // Outside ISO 8601, week 0 and week 53 are the days that a year shares with the weeks of its neighbours.
  if (unit === 'weekly')
    return { kind: 'dated', unit, ordinal: part <= 53 ? weekOf(fullYear(year), 1) + part - 1 : Number.NaN };
  const parts = unit === 'monthly' ? 12 : 4;
  return { kind: 'dated', unit, ordinal: part >= 1 && part <= parts ? fullYear(year) * parts + part - 1 : Number.NaN };
}

export function dayLabel(year: number, month: number, day: number): Dated {
  return { kind: 'dated', unit: 'daily', ordinal: dayOf(fullYear(year), month, day) };
}

/** Y is a four-digit number, n a shorter one, N any other, M a month's name, and ? an unknown word. */
function letterOf(token: string): string {
  if (/^\d/.test(token)) return token.length === 4 ? 'Y' : token.length <= 2 ? 'n' : 'N';
  return monthNamed(token) ? 'M' : (WORDS.find(([, pattern]) => pattern.test(token))?.[0] ?? '?');
}

function datedLabel(shape: string, [a, b, c]: readonly number[], text: string): Dated | Unordered | undefined {
  switch (shape) {
    case 'Ynn':
    case 'YMn':
      return dayLabel(a, b, c);
    case 'nMY':
    case 'nMn':
      return dayLabel(c, b, a);
    case 'MnY':
    case 'Mnn':
      return dayLabel(c, a, b);
    case 'nnY':
    case 'nnn': {
      const form = /(?<!\d)(\d\d?)([./ _-]) ?\d\d?\2 ?\d\d/.exec(text);
      if (!form) return undefined;
      const ymd = shape === 'nnn' && form[1].length === 2 ? dayLabel(a, b, c).ordinal : Number.NaN;
      const days = { dmy: dayLabel(c, b, a).ordinal, mdy: dayLabel(c, a, b).ordinal, ymd };
      return { kind: 'unordered', days, dotted: form[2] === '.' };
    }
    case 'Yn':
    case 'YM':
      return partOfYear(a, b, 'monthly');
    case 'nY':
    case 'MY':
      return partOfYear(b, a, 'monthly');
    case 'YPn':
      return accountingPeriod(a, b);
    case 'Pnn':
      return /^p\D*\d\d?\D+\d\d$/.test(text) ? accountingPeriod(b, a) : undefined;
    case 'PnY':
      return accountingPeriod(b, a);
    case 'Mn':
      return /\d\d/.test(text) ? { ...partOfYear(b, a, 'monthly'), doubtfulYear: b <= 31 } : undefined;
    case 'nn':
      return /^\d\d?[/-]\d\d$/.test(text) ? { ...partOfYear(b, a, 'monthly'), doubtfulYear: b <= 31 } : undefined;
    case 'nM':
      return /\d\d/.test(text) ? { ...partOfYear(a, b, 'monthly'), doubtfulYear: a <= 31 } : undefined;
    case 'YQn':
    case 'YnQ':
      return partOfYear(a, b, 'quarterly');
    case 'QnY':
    case 'Qnn':
    case 'nQY':
      return partOfYear(b, a, 'quarterly');
    case 'nQn':
      return /\d\d\D*q/.test(text) ? partOfYear(a, b, 'quarterly') : partOfYear(b, a, 'quarterly');
    case 'YWn':
      return partOfYear(a, b, 'weekly');
    case 'WnY':
    case 'Wnn':
      return partOfYear(b, a, 'weekly');
    default:
      return undefined;
  }
}

function accountingPeriod(year: number, period: number): Dated {
  const extra = period > 12 && period <= MOST_ACCOUNTING_PERIODS;
  return extra ? { ...partOfYear(year, 12, 'monthly'), extra: period } : partOfYear(year, period, 'monthly');
}

/** `FY23` and `FY22/23` are both 2023. With nothing after it, `FY11-12` could be a year and a period, and is left so. */
function fullFiscalYear(found: string, first: string, second: string | undefined, _: number, text: string): string {
  const year = fullYear(Number(first));
  const spans = Number(second) % 100 === (year + 1) % 100 && (Number(second) > 13 || found.length < text.length);
  return ` ${spans ? year + 1 : `${year} ${second ?? ''}`} `;
}

function numberedLabel(shape: string, tokens: readonly string[], ordinal: number): Numbered | undefined {
  if (shape === 'M') return { kind: 'numbered', ordinal, frequency: 'monthly', word: 'month-name' };
  if (shape === 'Y' || shape === 'AY') return { kind: 'numbered', ordinal, frequency: 'unknown' };
  if (!/^[QWPDA?]?[nNY]$/.test(shape)) return undefined;
  const known = WORDS.find(([, pattern]) => pattern.test(tokens[0]));
  return { kind: 'numbered', ordinal, frequency: known?.[2] ?? 'unknown', word: known ? 'period' : 'other' };
}

function fullYear(year: number): number {
  if (year < 100) return year + (year < CENTURY_PIVOT ? 2000 : 1900);
  return isYear(year) ? year : Number.NaN;
}
