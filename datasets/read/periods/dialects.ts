import { weekOf } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from '../table.ts';
import { quote } from '../wording.ts';
import type { Written } from './resolve.ts';

/** A way of writing periods that shows only when every period of the file fits it. */
interface Dialect {
  readonly pattern: RegExp;
  /** The same period in a form that needs no context, as `String.replace` takes it. */
  readonly plain: string;
  /** What else must hold, given the matches and the length of period that the heading or an option suggests. */
  readonly applies?: (matches: readonly RegExpExecArray[], hint: Frequency) => boolean;
}

const YEAR = '(?<year>(?:19|20)\\d\\d)';
const MONTH = '(?<part>0[1-9]|1[0-2])';
const DAY = '(?<day>0[1-9]|[12]\\d|3[01])';
const YEAR_AND_PART = [`${YEAR}[-/. _](?<part>\\d\\d?)`, `(?<part>\\d\\d?)[-/. _]${YEAR}`];
const WEEK_FORMS = YEAR_AND_PART.map((form) => new RegExp(`^${form}$`));

const DIALECTS: readonly Dialect[] = [
  dialect(`${YEAR}[-/](?<part>\\d\\d)`, '$<year>', (matches) => matches.length > 1 && matches.every(spansTwoYears)),
  ...YEAR_AND_PART.flatMap((form) => [
    dialect(
      form,
      '$<year>-W$<part>',
      (matches, hint) => hint === 'weekly' || parts(matches).filter((part) => part > 13).length > 1,
    ),
    dialect(
      form,
      '$<year>-Q$<part>',
      (matches, hint) =>
        hint === 'quarterly' &&
        parts(matches).every((part) => part <= 4) &&
        parts(matches).some((part) => part === 2 || part === 3),
    ),
  ]),
  // SAP's posting periods.
  dialect(`${YEAR}[./]?0${MONTH}`, '$<year>-$<part>'),
  // IBM i puts a 1 before the dates of this century.
  dialect(`1(?<year>[0-4]\\d)${MONTH}${DAY}`, '20$<year>-$<part>-$<day>'),
  // As a year and a month, these would lie in the next century.
  dialect(`(?<year>[1-4]\\d)${MONTH}${DAY}`, '20$<year>-$<part>-$<day>', (matches) =>
    matches.some(([text]) => Number(text) > 210_000),
  ),
  dialect(
    `(?<year>[1-4]\\d)${MONTH}`,
    '20$<year>-$<part>',
    (matches, hint) => hint === 'monthly' || matches.some(([text]) => Number(text) > 2100),
  ),
  dialect(
    `(?<part>0?[1-9]|1[0-2])(?<year>199\\d|20[0-4]\\d)`,
    '$<year>-$<part>',
    (matches) => parts(matches).length > 1,
  ),
  dialect(`(?<first>[0-3]?\\d)(?<second>[0-3]\\d)${YEAR}`, '$<first>/$<second>/$<year>'),
];

/** Rewrites the periods of a file that could each mean something else alone: `2021-07` as a week, `2103`, `003.2021`. */
export function inPlainForm(written: readonly Written[], hint: Frequency, reading: Reading): readonly Written[] {
  const texts = written.map(({ cell }) => String(cell));
  const found = DIALECTS.find(({ pattern, applies }) => {
    if (!texts.every((text) => pattern.test(text))) return false;
    return (
      applies?.(
        texts.map((text) => pattern.exec(text) as RegExpExecArray),
        hint,
      ) ?? true
    );
  });
  const plain = found
    ? texts.map((text) => text.replace(found.pattern, found.plain))
    : (withOctobers(texts) ?? inThirteenths(texts, hint) ?? texts);
  let merged: string | undefined;
  const rewritten = written.map((entry, index) => {
    const year = Number(/^(\d{4})[- ]?W53$/i.exec(plain[index])?.[1]);
    if (!year || !Number.isNaN(weekOf(year, 53))) return plain === texts ? entry : { ...entry, cell: plain[index] };
    merged ??= plain[index];
    return { ...entry, cell: `${year + 1}-W01` };
  });
  if (merged) {
    const text = `${quote(merged)} is not an ISO week, so it counts as part of the first week of the next year.`;
    reading.decide('frequency', reading.options.frequency ?? 'weekly', text);
  }
  return rewritten;
}

/** The cells that are a year and a number, if several of the numbers are too high for months: weeks, then. */
export function weekColumns(cells: readonly Cell[]): number[] {
  const numbers = cells.map((cell) => {
    const match =
      typeof cell === 'string' && cell.length > 5 && WEEK_FORMS.map((form) => form.exec(cell)).find(Boolean);
    return match && !spansTwoYears(match) ? Number(match.groups?.part) : 0;
  });
  const columns = [...cells.keys()].filter((column) => numbers[column] >= 1 && numbers[column] <= 53);
  const follows = (column: number): boolean =>
    numbers[column] > 13 && Math.abs(numbers[column] - numbers[column - 1]) === 1;
  return columns.filter(follows).length > 1 ? columns : [];
}

/** A spreadsheet takes `2021.10` for a number and drops its zero. */
function withOctobers(texts: readonly string[]): string[] | undefined {
  const fit = texts.every((text) => /^(?:19|20)\d\d\.(?:0[1-9]|1[0-2]?)$/.test(text));
  return fit && texts.some((text) => /\.\d\d$/.test(text))
    ? texts.map((text) => text.replace(/\.1$/, '.10'))
    : undefined;
}

/** An accounting year of thirteen four-week periods has no place in the calendar, so its periods are numbered on. */
function inThirteenths(texts: readonly string[], hint: Frequency): string[] | undefined {
  const pairs = texts.map((text) =>
    (/^(\d{4})[-/ ]?P?(\d\d?)$/i.exec(/^\d+$/.test(text) ? '' : text) ?? []).map(Number),
  );
  const fit = pairs.every(([, , part]) => part >= 1 && part <= 13);
  if (hint !== 'unknown' || !fit || ![12, 13].every((last) => pairs.some(([, , part]) => part === last)))
    return undefined;
  const first = pairs.reduce((least, [, year]) => Math.min(least, year), Number.POSITIVE_INFINITY);
  return pairs.map(([, year, part]) => `period ${(year - first) * 13 + part}`);
}

/** `2019-20`. */
function spansTwoYears({ groups }: RegExpExecArray): boolean {
  return (Number(groups?.year) + 1) % 100 === Number(groups?.part);
}

function parts(matches: readonly RegExpExecArray[]): number[] {
  return [...new Set(matches.map((match) => Number(match.groups?.part)))];
}

function dialect(form: string, plain: string, applies?: Dialect['applies']): Dialect {
  return { pattern: new RegExp(`^${form}$`), plain, applies };
}
