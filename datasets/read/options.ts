const LAYOUTS = ['long', 'wide-by-item', 'wide-by-period', 'single'] as const;
export const FREQUENCIES = ['daily', 'weekdays', 'weekly', 'monthly', 'quarterly', 'yearly', 'unknown'] as const;
const LEAD_TIME_UNITS = ['periods', 'days', 'working-days', 'weeks', 'months', 'quarters', 'years'] as const;

export type Layout = (typeof LAYOUTS)[number];
export type LeadTimeUnit = (typeof LEAD_TIME_UNITS)[number];

/**
 * Overrides for what the reader otherwise works out from the file. `READ_OPTIONS` describes each.
 * A column is given by its heading or as `column 3`; `none` says that there is no such column.
 */
export interface ReadOptions {
  readonly layout?: Layout;
  readonly sheet?: string | readonly string[];
  readonly headerRow?: number;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimalMark?: 'point' | 'comma';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly frequency?: (typeof FREQUENCIES)[number];
  readonly yearStart?: number;
  readonly periodsPerYear?: number;
  readonly firstPeriod?: string;
  readonly lastPeriod?: string;
  readonly periodNumbers?: 'forward' | 'backward';
  readonly idColumn?: readonly string[];
  readonly idCase?: 'keep' | 'ignore';
  readonly dateColumn?: readonly string[];
  readonly demandColumn?: string;
  readonly measure?: string;
  readonly where?: readonly string[];
  readonly reversals?: readonly string[];
  readonly priceColumn?: string;
  readonly leadTimeColumn?: string;
  readonly leadTimeUnit?: LeadTimeUnit;
  readonly classColumn?: string;
  readonly driverColumn?: readonly string[];
  readonly ignoreColumn?: readonly string[];
  readonly missingValue?: readonly string[];
  readonly blanks?: 'missing' | 'zero';
  readonly absentRows?: 'zero' | 'missing';
  readonly absentPeriods?: 'zero' | 'missing';
  readonly itemStart?: 'first-row' | 'file-start' | 'first-demand' | 'launch';
  readonly repeatedKeys?: 'sum' | 'refuse';
  readonly repeatedDrivers?: 'sum' | 'first';
  readonly demandSign?: 'positive' | 'negative';
  readonly returns?: 'net' | 'ignore' | 'keep' | 'refuse';
  readonly totals?: 'skip' | 'keep';
  readonly notes?: 'skip' | 'keep';
  readonly blankLabels?: 'fill' | 'refuse';
  readonly shortRows?: 'refuse' | 'pad';
  readonly emptyPeriods?: 'drop' | 'drop-zeros' | 'keep';
  readonly partPeriods?: 'keep' | 'drop' | 'drop-last';
}

export interface ReadOption {
  readonly key: keyof ReadOptions;
  /** The command-line flag without its dashes, which is also the key under `read:` in a study file. */
  readonly flag: string;
  readonly kind: 'text' | 'list' | 'integer' | 'choice';
  readonly choices?: readonly string[];
  readonly summary: string;
}

export const READ_OPTIONS: readonly ReadOption[] = [
  option('layout', LAYOUTS, 'how the table is arranged'),
  option('sheet', 'list', 'the worksheets to read as one history, by name or number'),
  option('headerRow', 'integer', 'the line or row that holds the headings; 0 if there are none'),
  option('encoding', 'text', 'the text encoding, such as utf-8, windows-1250 or shift_jis'),
  option(
    'delimiter',
    'text',
    'comma, semicolon, tab, pipe, space, any one character, or fixed for columns of fixed width',
  ),
  option('decimalMark', ['point', 'comma'], 'the mark before decimals; the other one groups thousands'),
  option('dateOrder', ['dmy', 'mdy', 'ymd'], 'the order of day, month and year in dates such as 03/04/2021'),
  option('frequency', FREQUENCIES, 'the period to sum dated rows into, or the length of numbered periods'),
  option('yearStart', 'integer', 'the month, 1 to 12, in which the fiscal year begins'),
  option('periodsPerYear', 'integer', '12 or 13 accounting periods, or 52 or 53 weeks'),
  option('firstPeriod', 'text', 'the first period to read, such as 2021-03'),
  option('lastPeriod', 'text', 'the last period to read, such as 2024-06'),
  option('periodNumbers', ['forward', 'backward'], 'whether numbered periods count forward or back from the present'),
  option('idColumn', 'list', 'the columns that name an item'),
  option('idCase', ['keep', 'ignore'], 'whether ids that differ only in letter case are different items'),
  option('dateColumn', 'list', 'the column of dates, or a year column and a month, quarter or week column'),
  option('demandColumn', 'text', 'the column of quantities; none if each row is one unit'),
  option('measure', 'text', 'the figure to read where each period has several columns, such as qty'),
  option('where', 'list', 'conditions on the rows to read, such as Type=Issue or Status!=Cancelled'),
  option('reversals', 'list', 'conditions on the rows that cancel an issue, such as Type=Return'),
  option('priceColumn', 'text', 'the column of unit prices'),
  option('leadTimeColumn', 'text', 'the column of lead times'),
  option('leadTimeUnit', LEAD_TIME_UNITS, 'the unit of the lead times, in the file and in --lead-time'),
  option('classColumn', 'text', 'the column that groups items into classes'),
  option('driverColumn', 'list', 'columns of activity, such as flying hours'),
  option('ignoreColumn', 'list', 'columns to leave out'),
  option('missingValue', 'list', 'further cell contents that mean missing, such as n/a or -999'),
  option('blanks', ['missing', 'zero'], 'what a blank quantity means'),
  option('absentRows', ['zero', 'missing'], 'what a period with no row for an item means'),
  option('absentPeriods', ['zero', 'missing'], 'what a period with no row or column for any item means'),
  option(
    'itemStart',
    ['first-row', 'file-start', 'first-demand', 'launch'],
    'where the history of an item that appears late begins',
  ),
  option('repeatedKeys', ['sum', 'refuse'], 'what to do when an item and period occur twice'),
  option('repeatedDrivers', ['sum', 'first'], 'how to combine driver values that fall in one period'),
  option('demandSign', ['positive', 'negative'], 'the sign that demand has in the file; stock ledgers use negative'),
  option('returns', ['net', 'ignore', 'keep', 'refuse'], 'what to do with negative quantities'),
  option('totals', ['skip', 'keep'], 'whether rows and columns of totals are left out or read as data'),
  option('notes', ['skip', 'keep'], 'whether lines of text among or below the data are left out or read as data'),
  option('blankLabels', ['fill', 'refuse'], 'whether a blank id or date repeats the one above'),
  option('shortRows', ['refuse', 'pad'], 'whether a line with too few fields is an error or ends in blanks'),
  option(
    'emptyPeriods',
    ['drop', 'drop-zeros', 'keep'],
    'what to do with final periods that are blank, or zero, for every item',
  ),
  option(
    'partPeriods',
    ['keep', 'drop', 'drop-last'],
    'what to do with a first or last period that the dates cover only in part',
  ),
];

/** `headerRow` gives `header-row`. */
export function flagOf(key: keyof ReadOptions): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function option(
  key: keyof ReadOptions,
  kind: 'text' | 'list' | 'integer' | readonly string[],
  summary: string,
): ReadOption {
  const flag = flagOf(key);
  return typeof kind === 'string'
    ? { key, flag, kind, summary }
    : { key, flag, kind: 'choice', choices: kind, summary };
}
