import type { Panel } from '../panel.ts';
import { BLANK, MISSING, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';
import { lastPeriodEnd } from './last-period.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import { counted } from './wording.ts';

/** Applies the policies on blanks, absent rows and returns, and packs the grid, in place, into a panel. */
export function finishPanel(name: string, grid: Grid, { ids, timeline }: Survey, reading: Reading): Panel {
  const { values, states, hasZeros } = grid;
  const width = timeline.periods.length;
  const end = lastPeriodEnd(name, grid, timeline.periods, reading);
  const { blanks = hasZeros ? 'missing' : 'zero', absentRows = 'zero' } = reading.options;
  const listsZeros = hasZeros && timeline.summed !== 'transactions';
  const { itemStart = listsZeros ? 'first-row' : 'file-start' } = reading.options;
  const drivers = grid.drivers.conclude(reading);
  const starts = new Uint32Array(ids.length);
  const offsets = new Uint32Array(ids.length + 1);
  const counts = { blank: 0, absent: 0, late: 0 };

  for (let item = 0; item < ids.length; item++) {
    const base = item * width;
    let first = 0;
    while (first < end - 1 && states[base + first] === 0) first++;
    if (first > 0) counts.late++;
    starts[item] = itemStart === 'first-row' ? first : 0;
    const from = base + starts[item];
    for (let at = from; at < base + end; at++) {
      const state = states[at];
      if (state === NUMBER) continue;
      if (state === 0) counts.absent++;
      if (state & BLANK) counts.blank++;
      const missing = state === 0 ? absentRows === 'missing' : state & MISSING || blanks === 'missing';
      if (missing) values[at] = Number.NaN;
    }
    offsets[item + 1] = offsets[item] + end - starts[item];
    if (offsets[item] === from) continue;
    for (const array of [values, ...drivers.values()]) array.copyWithin(offsets[item], from, base + end);
  }

  const reason = (given: string | undefined): string =>
    given ? '' : `, because the file has ${hasZeros ? '' : 'no '}zeros`;
  if (counts.blank > 0) {
    const meaning = blanks === 'zero' ? 'zero demand' : 'missing';
    reading.decide(
      'blanks',
      blanks,
      `A blank quantity is ${meaning}${reason(reading.options.blanks)} (${counted(counts.blank, 'cell')}).`,
    );
  }
  if (counts.absent > 0) {
    const meaning = absentRows === 'zero' ? 'zero demand' : 'missing';
    reading.decide(
      'absentRows',
      absentRows,
      `A period with no entry for an item is ${meaning}, up to the end of the file (${counted(counts.absent, 'value')}).`,
    );
  }
  if (counts.late > 0) {
    const where = itemStart === 'first-row' ? 'at its first row' : 'with the file';
    reading.decide(
      'itemStart',
      itemStart,
      `An item that appears late starts ${where}${listsZeros === hasZeros ? reason(reading.options.itemStart) : ''} (${counted(counts.late, 'item')}).`,
    );
  }
  const used = (array: Float64Array): Float64Array => array.subarray(0, offsets[ids.length]);
  grid.returns.settle(used(values));
  return {
    ids,
    values: used(values),
    offsets,
    frequency: timeline.frequency,
    periods: timeline.periods.slice(0, end),
    starts,
    attributes: grid.attributes.conclude(timeline.frequency, reading),
    drivers: new Map([...drivers].map(([driver, array]) => [driver, used(array)])),
  };
}
