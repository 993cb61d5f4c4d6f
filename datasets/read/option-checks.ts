import { InputError } from '../input-error.ts';
import { suggest } from '../suggest.ts';
import type { Outcome } from './attempt.ts';
import { READ_OPTIONS, type ReadOptions } from './options.ts';
import type { Decision } from './reading.ts';
import type { Format } from './source.ts';
import { fault, quote } from './wording.ts';

type Key = keyof ReadOptions;

const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  delimited: 'delimited text',
  workbook: 'a workbook',
  markup: 'a workbook',
  parquet: 'Parquet',
  json: 'JSON',
  tsf: 'TSF',
};
/** The options that only some formats have. */
const FORMATS: Partial<Record<Key, readonly Format[]>> = {
  sheet: ['workbook', 'markup'],
  delimiter: ['delimited'],
  headerRow: ['delimited', 'workbook', 'markup', 'json'],
  encoding: ['delimited', 'markup', 'json'],
};
const OF_TSF: readonly Key[] = ['encoding', 'frequency', 'missingValue', 'returns'];

/** Options that say what the file means. If no decision used one, the user has misunderstood the file, for this reason. */
const MISPLACED: Partial<Record<Key, string>> = {
  yearStart: 'the periods are not months, periods or quarters of a named year',
  periodNumbers: 'the periods are dated, not numbered',
  periodsPerYear: 'the periods are not numbered within their years',
  leadTimeUnit: 'no column holds lead times',
  demandColumn: 'the table has a column of demand for each period or item',
  dateColumn: 'the headings are the periods',
  idColumn: 'the layout has no column of ids',
};

/** Values that ask for nothing, and so suit any file. */
const NEUTRAL = ['demandColumn none', 'dateColumn none', 'idColumn none', 'yearStart 1', 'periodNumbers forward'];

/** Options that say what to do if something occurs. A script may pass one for every file, so its idleness is only told. */
const IDLE: Partial<Record<Key, string>> = {
  dateOrder: 'no date could be read in two ways',
  missingValue: 'no quantity is written so',
  blanks: 'no quantity is blank',
  absentRows: 'no item lacks a row',
  absentPeriods: 'no period is absent for every item',
  itemStart: 'every item starts with the file',
  repeatedKeys: 'no item and period recur, other than in rows that are summed into longer periods',
  repeatedDrivers: 'no driver has two values in a period',
  returns: 'no quantity is negative',
  reversals: 'no row matches it',
  blankLabels: 'no label is blank',
  shortRows: 'no line is short',
  emptyPeriods: 'the last period has demand',
  partPeriods: 'no period is covered in part',
  firstPeriod: 'no period comes before it',
  lastPeriod: 'no period comes after it',
};

/** A caller in plain JavaScript has no compiler to catch a misspelt option, which would otherwise be ignored. */
export function checkOptions(options: ReadOptions): void {
  for (const [key, value] of Object.entries(options)) {
    const option = READ_OPTIONS.find((known) => known.key === key);
    if (!option) {
      const keys = READ_OPTIONS.map((known) => known.key);
      throw new InputError(`Unknown reading option ${quote(key)}. ${suggest(key, keys)}`);
    }
    if (value === undefined) continue;
    const { flag, kind, choices } = option;
    if (choices && !choices.includes(value))
      throw new InputError(`--${flag} cannot be ${quote(value)}. ${suggest(String(value), choices)}`);
    if (kind === 'integer' && !(Number.isInteger(value) && value >= 0)) {
      throw new InputError(`--${flag} cannot be ${quote(value)}. Give a whole number, 0 or more.`);
    }
    if (key === 'periodsPerYear' && ![12, 13, 52, 53].includes(value))
      throw new InputError(`--${flag} cannot be ${quote(value)}. Give 12 or 13 for periods, or 52 or 53 for weeks.`);
    if (kind === 'list' && key !== 'sheet' && !Array.isArray(value))
      throw new InputError(`The reading option ${key} takes a list.`);
  }
}

/** Refuses an option that cannot apply to what was read, and gives a decision for each that had nothing to act on. */
export function accountFor(name: string, options: ReadOptions, shared: readonly Key[], outcome: Outcome): Decision[] {
  const given = READ_OPTIONS.filter(({ key }) => String(options[key] ?? '') !== '' && !shared.includes(key));
  return given.flatMap(({ key, flag }): Decision[] => {
    const value = String(options[key]);
    const used = outcome.decisions.some(({ option }) => option === flag);
    const reason =
      wrongFormat(key, outcome) ?? (used || NEUTRAL.includes(`${key} ${value}`) ? undefined : MISPLACED[key]);
    if (reason) throw fault(name, `--${flag} cannot apply, because ${reason}. Leave it out.`);
    if (used) return [];
    if (key === 'totals' || key === 'notes') {
      const text = value === 'keep' ? `Rows that look like ${key} are read as data.` : `Nothing is left out as ${key}.`;
      return [{ text, option: flag, value }];
    }
    const idle = IDLE[key] ?? MISPLACED[key];
    return idle ? [{ text: `--${flag} changes nothing: ${idle}.`, option: flag, value }] : [];
  });
}

function wrongFormat(key: Key, { formats, parts }: Outcome): string | undefined {
  const suits = (format: Format): boolean =>
    format === 'tsf' ? OF_TSF.includes(key) : (FORMATS[key]?.includes(format) ?? true);
  if (!formats.some(suits)) return `the file is ${FORMAT_NAMES[formats[0]]}`;
  return key === 'headerRow' && parts.every(({ table }) => table.keyed)
    ? 'the records name their own fields'
    : undefined;
}
