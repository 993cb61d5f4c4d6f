import type { Reading } from '../reading.ts';
import { fault, quote } from '../wording.ts';
import type { Written } from './written.ts';

const AGO = /\bago$/i;
/** `M-3` is usually three months back, but the dash may only be a hyphen. */
const MINUS = /^[mtw] ?- ?\d+$/i;

/** The ordinals of numbered periods, turned round where their numbers count back from the present. */
export function inTimeOrder(
  ordinals: readonly number[],
  written: readonly Written[],
  reading: Reading,
): readonly number[] {
  const all = (pattern: RegExp): boolean => written.every(({ cell }) => pattern.test(String(cell)));
  const [{ cell, place }] = written;
  const given = reading.options.periodNumbers;
  if (!given && all(MINUS) && ordinals[0] < ordinals[ordinals.length - 1]) {
    throw fault(
      place,
      `${quote(cell)} could be the newest period or the oldest.`,
      { options: { periodNumbers: 'backward' }, when: 'if it is the newest' },
      { options: { periodNumbers: 'forward' }, when: 'if it is the oldest' },
    );
  }
  if (given === 'forward')
    reading.decide('periodNumbers', given, 'The periods count forward, so the lowest is the oldest.');
  if ((given ?? (all(AGO) || all(MINUS) ? 'backward' : 'forward')) === 'forward') return ordinals;
  reading.decide('periodNumbers', 'backward', 'The periods count back from the present, so the highest is the oldest.');
  const highest = ordinals.reduce((most, ordinal) => Math.max(most, ordinal));
  return ordinals.map((ordinal) => highest + 1 - ordinal);
}
