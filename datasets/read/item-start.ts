import type { ReadOptions } from './options.ts';

export type ItemStart = NonNullable<ReadOptions['itemStart']>;

export const START_WORDS: Readonly<Record<ItemStart, string>> = {
  'first-row': 'An item that appears late starts at its first row',
  'file-start': 'An item that appears late starts with the file',
  'first-demand': 'An item starts at its first demand',
  launch: 'An item starts at its launch, where chance cannot explain so long a wait for its first demand',
};

/** A wait is a launch where chance would give one like it, to any item, in fewer than one file of this many. */
const FILES = 10_000;

/** How many of an item's periods come before it appears. `states` and `values` are its periods in the grid. */
export function waitOf(states: Uint8Array, values: Float64Array, policy: ItemStart, items: number): number {
  if (policy === 'first-row' || policy === 'file-start') {
    const first = states.findIndex(Boolean);
    return first < 0 ? states.length - 1 : first;
  }
  // An item that never had demand keeps its history of none.
  const first = Math.max(0, values.findIndex(Boolean));
  if (policy === 'first-demand' || first === 0) return first;
  // The odds against all its demands falling after the wait, were they spread at random over its periods.
  let [odds, demands] = [1, 0];
  for (const value of values) {
    if (value) odds *= (values.length - demands) / (values.length - first - demands++);
  }
  return odds > FILES * items ? first : 0;
}
