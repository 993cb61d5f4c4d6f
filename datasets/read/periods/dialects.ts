import { dayOf, labelOf, weekOf } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from '../table.ts';
import { quote } from '../wording.ts';
import type { Written } from './written.ts';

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
  dialect(`${YEAR}[-./]?0(?<part>0[1-9]|1[0-6])`, '$<year>-P$<part>'),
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
    : (withOctobers(texts) ?? fromDecimalYears(texts) ?? fromJulian(texts, hint) ?? texts);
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

/** R writes the time of a monthly or quarterly series as 1949, 1949.083, 1949.167. */
function fromDecimalYears(texts: readonly string[]): string[] | undefined {
  if (!texts.every((text) => /^(?:1[89]|2[01])\d\d(?:\.\d+)?$/.test(text))) return undefined;
  const months = texts.map((text) => Number(text) * 12);
  const fit =
    months.every((month) => Math.abs(month - Math.round(month)) < 0.011) && texts.some((text) => /\.\d\d/.test(text));
  return fit ? months.map((month) => labelOf(Math.round(month), 'monthly')) : undefined;
}

/** JD Edwards writes 14 February 2023 as 123045: a 1 for this century, the year, and the day of the year. */
function fromJulian(texts: readonly string[], hint: Frequency): string[] | undefined {
  const days = texts.map((text) => /^1([0-4]\d)([0-3]\d\d)$/.exec(text)?.map(Number) ?? []);
  if (hint !== 'unknown' || !days.every(([, , day]) => day >= 1 && day <= 366)) return undefined;
  return days.map(([, year, day]) => labelOf(dayOf(2000 + year, 1, 1) + day - 1, 'daily'));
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
