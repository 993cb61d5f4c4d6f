import { labelOf } from '../../calendar.ts';
import type { Reading } from '../reading.ts';
import { fault, quote } from '../wording.ts';
import { parseLabel } from './label.ts';
import type { Written } from './resolve.ts';

/**
 * Moves months that come with a separate year into their calendar year. A fiscal year is named after the year in
 * which it ends. `fiscal` says that the heading calls the years fiscal.
 */
export function inCalendarYears(written: readonly Written[], fiscal: boolean, reading: Reading): readonly Written[] {
  const months = written.map(({ cell }) => {
    const label = parseLabel(cell);
    return label?.kind === 'dated' && label.unit === 'monthly' ? label.ordinal : Number.NaN;
  });
  if (months.some(Number.isNaN)) return written;
  const start = reading.options.yearStart;
  if (start === undefined) {
    const turn = months.findIndex(
      (month, at) => month % 12 === 0 && months[at - 1] === month + 11 && months[at - 2] === month + 10,
    );
    const named = fiscal && /\p{L}{3}/u.test(String(written[0].cell));
    const calendar = months.some((month, at) => month % 12 === 0 && months[at - 1] === month - 1);
    if (calendar || (turn < 0 && !named)) return written;
    const { cell, place } = written[Math.max(turn, 0)];
    throw fault(
      place,
      `${quote(cell)} seems to be a month of a fiscal year, so its calendar year is not known. Pass --year-start with ` +
        'the month in which the year begins: 4 for April, or 1 for calendar years.',
    );
  }
  if (start < 1 || start > 12) throw fault(written[0].place, `--year-start cannot be ${start}. Give a month, 1 to 12.`);
  reading.decide(
    'yearStart',
    start,
    `Each year begins in month ${start}, and is named after the year in which it ends.`,
  );
  return written.map((entry, at) => {
    const early = start > 1 && (months[at] % 12) + 1 >= start;
    return { ...entry, cell: labelOf(months[at] - (early ? 12 : 0), 'monthly') };
  });
}
