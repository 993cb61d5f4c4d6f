import type { Frequency } from '../../panel.ts';
import type { Reading } from '../reading.ts';
import { counted, fault, PERIOD_NOUNS, quote } from '../wording.ts';
import type { Written } from './resolve.ts';
import { commonStep, stepsOf } from './spacing.ts';

/** A gap is suspect when it is longer than this and than all the rest of the history. */
const LONGEST_GAP: Readonly<Record<Frequency, number>> = {
  daily: 1826,
  weekly: 260,
  monthly: 60,
  quarterly: 20,
  yearly: 20,
  unknown: 100,
};
const FEWEST_FOR_A_STRIDE = 5;

/** One mistyped year would otherwise add decades of zeros to every item. */
export function checkGaps(
  distinct: readonly number[],
  ordinals: readonly number[],
  unit: Frequency,
  written: readonly Written[],
): void {
  const steps = stepsOf(distinct);
  const gap = steps.reduce((longest, step) => Math.max(longest, step), 0);
  if (gap <= Math.max(LONGEST_GAP[unit], distinct[distinct.length - 1] - distinct[0] - gap)) return;
  const before = steps.indexOf(gap);
  const { cell, place } = written[ordinals.indexOf(distinct[before < steps.length / 2 ? before : before + 1])];
  throw fault(
    place,
    `${quote(cell)} is ${counted(gap, PERIOD_NOUNS[unit])} away from the rest of the data. Correct it, or pass ` +
      '--absent-rows zero or --absent-rows missing to accept the gap.',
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
  throw fault(
    place,
    `The periods are all ${counted(stride, PERIOD_NOUNS[frequency])} apart. Number them 1, 2, 3, sum them into longer ` +
      'periods with --frequency, or pass --absent-rows zero if there was no demand between them.',
  );
}
