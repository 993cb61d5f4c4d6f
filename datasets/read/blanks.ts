import { BLANK, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';

/** Blanks this many times as common as zeros are how the file writes no demand, and its zeros are strays. */
const FAR_COMMONER = 5;
/** Demand that is this high in every period does not fall to nothing by chance. */
const NEVER_ZERO = 20;
/** Where this many blanks were to be expected among the numbers, chance gives none about once in a thousand times. */
const IMPROBABLE = 7;

/** What the blanks of a grid stand for, and why. Its rows are `width` long, and are read up to `end`. */
export function meaningOfBlanks(grid: Grid, width: number, end: number): readonly ['missing' | 'zero', string] {
  const { states, values, zeros, reader } = grid;
  const count = { inner: 0, outer: 0, between: 0, least: Number.POSITIVE_INFINITY };
  for (let base = 0; base < states.length; base += width) {
    let [waiting, numbers] = [0, 0];
    for (let at = base; at < base + end; at++) {
      if (states[at] === BLANK) waiting++;
      if (!(states[at] & NUMBER)) continue;
      count[numbers++ === 0 ? 'outer' : 'inner'] += waiting;
      count.least = Math.min(count.least, values[at]);
      waiting = 0;
    }
    count.outer += numbers > 0 ? waiting : 0;
    count.between += Math.max(0, numbers - 2);
  }
  if (zeros > 0) {
    if (reader.dashes > zeros) return ['zero', 'the file writes more dashes than zeros'];
    if (count.inner >= FAR_COMMONER * zeros) return ['zero', 'the file has far more blanks than zeros'];
    return ['missing', 'the file has zeros'];
  }
  const expected = (count.between * count.outer) / (count.between + count.outer);
  const ragged =
    count.inner + reader.dashes === 0 && count.between > 0 && (count.least >= NEVER_ZERO || expected >= IMPROBABLE);
  return ragged
    ? ['missing', 'blanks come only before or after an unbroken history']
    : ['zero', 'the file has no zeros'];
}
