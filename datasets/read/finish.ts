import type { Panel } from '../panel.ts';
import { hasRaggedRows, meaningOfBlanks } from './blanks.ts';
import { BLANK, MISSING, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';
import { type ItemStart, START_WORDS, waitOf } from './item-start.ts';
import { lastPeriodEnd } from './last-period.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import { counted } from './wording.ts';

/** Applies the policies on blanks, absent rows and returns, and packs the grid, in place, into a panel. */
export function finishPanel(grid: Grid, survey: Survey, reading: Reading): Panel {
  const { values, states } = grid;
  const { ids, timeline } = survey;
  const hasZeros = grid.zeros > 0;
  const width = timeline.periods.length;
  const end = lastPeriodEnd(grid, survey, reading);
  const [usual, because] = grid.reader.blanks > 0 ? meaningOfBlanks(grid, width, end) : (['zero', ''] as const);
  const periodic = timeline.summed !== 'transactions';
  const ragged =
    periodic && survey.parts[0].plan.layout === 'long' && states.includes(0) && hasRaggedRows(grid, width, end);
  const { blanks = usual, absentRows = ragged ? 'missing' : 'zero' } = reading.options;
  const listsZeros = (hasZeros && periodic) || (ragged && absentRows === 'missing');
  const wait = (item: number, policy: ItemStart): number =>
    waitOf(
      states.subarray(item * width, item * width + end),
      values.subarray(item * width, item * width + end),
      policy,
      ids.length,
    );
  // A blank that stands for zero among an item's demands does not do so before the item existed.
  const launches = (): boolean =>
    !reading.options.blanks &&
    usual === 'zero' &&
    grid.reader.blanks > grid.reader.dashes &&
    ids.some((_, item) => states[item * width] === BLANK && wait(item, 'launch') > 0);
  const { itemStart = launches() ? 'launch' : listsZeros ? 'first-row' : 'file-start' } = reading.options;
  const byRows = itemStart === 'first-row' || itemStart === 'file-start';
  const drivers = grid.drivers.conclude(reading);
  const starts = new Uint32Array(ids.length);
  const offsets = new Uint32Array(ids.length + 1);
  const counts = { blank: 0, absent: 0, late: 0 };

  for (let item = 0; item < ids.length; item++) {
    const base = item * width;
    const first = states[base] !== 0 && byRows ? 0 : wait(item, itemStart);
    if (first > 0) counts.late++;
    starts[item] = itemStart === 'file-start' ? 0 : first;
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

  if (counts.blank > 0) {
    const meaning = blanks === 'zero' ? 'zero demand' : 'missing';
    reading.decide(
      'blanks',
      blanks,
      `A blank quantity is ${meaning}${reading.options.blanks ? '' : `, because ${because}`} (${counted(counts.blank, 'cell')}).`,
    );
  }
  if (counts.absent > 0) {
    const meaning = absentRows === 'zero' ? 'zero demand' : 'missing';
    reading.decide(
      'absentRows',
      absentRows,
      `A period with no entry for an item is ${meaning}, ${ragged && !reading.options.absentRows ? 'because every item has an unbroken run of rows' : 'up to the end of the file'} (${counted(counts.absent, 'value')}).`,
    );
  }
  if (counts.late > 0) {
    const reason =
      reading.options.itemStart || !byRows || listsZeros !== hasZeros
        ? ''
        : `, because the file has ${hasZeros ? '' : 'no '}zeros`;
    reading.decide('itemStart', itemStart, `${START_WORDS[itemStart]}${reason} (${counted(counts.late, 'item')}).`);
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
