import { InputError } from '../../datasets/input-error.ts';
import { tied } from './samples.ts';

/** Rank 1 is the smallest. Tied values share the mean of their ranks. */
export function averageRanks(values: ArrayLike<number>): Float64Array {
  const sorted = new Float64Array(values).sort();
  if (Number.isNaN(sorted.at(-1))) {
    throw new InputError('A missing value cannot be ranked. Leave out the items that have no score.');
  }
  const rankAt = new Float64Array(sorted.length);
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && tied(sorted[start], sorted[end])) end++;
    rankAt.fill((start + end + 1) / 2, start, end);
  }
  return new Float64Array(values).map((value) => rankAt[placeOf(sorted, value)]);
}

function placeOf(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
