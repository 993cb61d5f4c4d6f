import { InputError } from '../../datasets/input-error.ts';

/** Two numbers are tied when they differ by no more than this share of the larger. */
const RELATIVE_TOLERANCE = 1e-10;

/** A difference below this share of the samples' mean size is what rounding leaves of a zero. */
const NEGLIGIBLE = 1e-14;

export function tied(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)) <= RELATIVE_TOLERANCE;
}

/** The mean absolute value. Refuses NaN and infinities, which would otherwise pass for ties or for evidence. */
export function checkedSize(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += Math.abs(values[index]);
  if (!Number.isFinite(total)) {
    throw new InputError('A test was given a missing or infinite value. Leave out the items that have no score.');
  }
  return total / Math.max(values.length, 1);
}

/** Checks that samples pair up, and gives the size up to which a difference between them is a tie. */
export function negligibleAmong(samples: readonly ArrayLike<number>[]): number {
  if (samples.some(({ length }) => length !== samples[0].length)) {
    const lengths = samples.map(({ length }) => length).join(' and ');
    throw new InputError(`A paired test was given ${lengths} values. Give one of each for every item.`);
  }
  return NEGLIGIBLE * Math.max(0, ...samples.map(checkedSize));
}

/** Each a - b, with ties made exactly 0. */
export function differences(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  result: Float64Array = new Float64Array(a.length),
): Float64Array {
  const negligible = negligibleAmong([a, b]);
  for (let index = 0; index < result.length; index++) {
    const difference = a[index] - b[index];
    const tolerance = RELATIVE_TOLERANCE * (Math.abs(a[index]) + Math.abs(b[index]));
    // Few differences are small enough to need the exact rule, which divides.
    const isTie = Math.abs(difference) <= negligible || (Math.abs(difference) <= tolerance && tied(a[index], b[index]));
    result[index] = isTie ? 0 : difference;
  }
  return result;
}

let scratch = new Float64Array(0);

/** As `differences`, but valid only until the next call. A ranking tests hundreds of pairs, and keeps none of them. */
export function passingDifferences(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  if (scratch.length < a.length) scratch = new Float64Array(a.length);
  return differences(a, b, scratch.subarray(0, a.length));
}

export function countSigns(values: Float64Array): { positive: number; negative: number } {
  let positive = 0;
  let negative = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] > 0) positive++;
    else if (values[index] < 0) negative++;
  }
  return { positive, negative };
}

export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total / values.length;
}

export function sumOfSquares(values: ArrayLike<number>, centre: number): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    const deviation = values[index] - centre;
    total += deviation * deviation;
  }
  return total;
}
