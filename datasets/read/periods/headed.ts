import type { Plan } from '../layout/frame.ts';
import type { Cell } from '../table.ts';
import { fault, PERIOD_NOUNS, placeOf, quote } from '../wording.ts';
import { weekColumns } from './dialects.ts';
import { type Numbered, parseLabel } from './label.ts';
import { stepsOf } from './spacing.ts';
import type { Written } from './written.ts';

/** The periods that head the columns. Names with no year, which start again each January, are numbered on. */
export function headedPeriods(
  name: string,
  { header, quantities, dates }: Plan,
  sumsRepeats: boolean,
  complete: (period: Cell) => Cell = (period): Cell => period,
): Written[] {
  const written = quantities.map((column) => ({
    cell: complete(header.headings[column]),
    place: placeOf(name, header.line, column),
  }));
  const labels = written.map(({ cell }) => parseLabel(cell));
  // SAP's GSV01 to GSV12 are the periods of the year beside them.
  if (dates.columns.length > 0 && labels.every((label) => label?.kind === 'numbered' && label.word === 'other'))
    return written.map(({ place }, index) => ({ cell: (labels[index] as Numbered).ordinal, place }));
  if (labels.includes(undefined) && weekColumns(written.map(({ cell }) => cell)).length === 0)
    return written.map(({ place }, index) => ({ cell: index + 1, place }));
  const counts = labels.filter((label): label is Numbered => label?.kind === 'numbered');
  const steps = stepsOf(counts.map((label) => label.ordinal));
  const turn = steps.findIndex((step, at) => Math.abs(step) > 1 && counts[step < 0 ? at + 1 : at].ordinal === 1);
  const distinct = new Set(written.map(({ cell }) => cell)).size === written.length;
  if (counts.length === labels.length && turn >= 0 && dates.columns.length === 0) {
    const direction = -Math.sign(steps[turn]);
    const unbroken = steps.every((step, at) => step === direction || counts[direction > 0 ? at + 1 : at].ordinal === 1);
    const noun = PERIOD_NOUNS[counts[0].frequency];
    const number = (index: number): number => (direction > 0 ? index + 1 : written.length - index);
    if (unbroken && (direction > 0 || steps[turn] === 11 || !distinct)) {
      return written.map((entry, index) => ({ ...entry, cell: `${noun} ${number(index)}` }));
    }
    if (counts[0].word === 'month-name' && direction > 0) {
      const { cell, place } = written[turn + 1];
      throw fault(place, `The year of ${quote(cell)} is not clear. Put the year in each heading.`);
    }
  }
  if (distinct || sumsRepeats) return written;
  const twin = written.find(({ cell }, at) => written.findIndex((other) => other.cell === cell) < at) as Written;
  const reason = `Two columns are headed ${quote(twin.cell)}. Correct the heading, or give each its year.`;
  throw fault(twin.place, reason, { options: { repeatedKeys: 'sum' }, when: 'to add them up' });
}
