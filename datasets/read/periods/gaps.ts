import { labelOf } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import { counted, fault, PERIOD_NOUNS, quote } from '../wording.ts';
import type { Resolved } from './resolve.ts';
import { commonStep, stepsOf } from './spacing.ts';
import type { Written } from './written.ts';

/** A gap is suspect when it is longer than this and than all the rest of the history. */
const LONGEST_GAP: Readonly<Record<Frequency, number>> = {
  daily: 1826,
  weekdays: 1305,
  weekly: 260,
  monthly: 60,
  quarterly: 20,
  yearly: 20,
  unknown: 100,
};
const FEWEST_FOR_A_STRIDE = 5;
const LONGER: Partial<Record<Frequency, Frequency>> = {
  daily: 'weekly',
  weekly: 'monthly',
  monthly: 'yearly',
  quarterly: 'yearly',
};

/** One mistyped year would otherwise add decades of zeros to every item. */
export function checkGaps(
  distinct: readonly number[],
  { ordinals, unit, dated }: Resolved,
  written: readonly Written[],
): void {
  const steps = stepsOf(distinct);
  const gap = steps.reduce((longest, step) => Math.max(longest, step), 0);
  if (gap <= Math.max(LONGEST_GAP[unit], distinct[distinct.length - 1] - distinct[0] - gap)) return;
  const before = steps.indexOf(gap);
  const early = before < steps.length / 2;
  const { cell, place } = written[ordinals.indexOf(distinct[early ? before : before + 1])];
  const edge = labelOf(distinct[early ? before + 1 : before], dated ? unit : 'unknown');
  throw fault(
    place,
    `${quote(cell)} is ${counted(gap, PERIOD_NOUNS[unit])} away from the rest of the data. Correct it.`,
    { options: early ? { firstPeriod: edge } : { lastPeriod: edge }, when: 'to leave it out' },
    { options: { absentRows: 'zero' }, when: 'if there was no demand in between' },
  );
}

/** Fortnights or half-years would otherwise be read as series in which most periods have no demand. */
export function checkStride(
  distinct: readonly number[],
  frequency: Frequency,
  { place }: Written,
  reading: Reading,
): void {
  const stride = commonStep(distinct);
  if (reading.options.absentRows || distinct.length < FEWEST_FOR_A_STRIDE || stride === 1) return;
  if (stepsOf(distinct).some((step) => step !== stride)) return;
  const longer = LONGER[frequency];
  throw fault(
    place,
    `The periods are all ${counted(stride, PERIOD_NOUNS[frequency])} apart. Number them 1, 2, 3.`,
    ...(longer ? [{ options: { frequency: longer }, when: 'to sum them into longer periods' }] : []),
    { options: { absentRows: 'zero' }, when: 'if there was no demand between them' },
  );
}
