import { BLANK, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';

/** Blanks this many times as common as zeros are how the file writes no demand, and its zeros are strays. */
const FAR_COMMONER = 5;
/** Demand that is this high in every period does not fall to nothing by chance. */
const NEVER_ZERO = 20;
/** Where this many blanks were to be expected among the numbers, chance gives none about once in a thousand times. */
const IMPROBABLE = 7;

/** How the gaps of one kind lie among the numbers of each item. */
interface Gaps {
  /** Between two numbers, and before the first or after the last. */
  inner: number;
  outer: number;
  /** The numbers that are neither first nor last, and the least of all. */
  between: number;
  least: number;
}

/** What the blanks of a grid stand for, and why. Its rows are `width` long, and are read up to `end`. */
export function meaningOfBlanks(grid: Grid, width: number, end: number): readonly ['missing' | 'zero', string] {
  const { zeros, reader } = grid;
  if (zeros > 0 && reader.dashes > zeros) return ['zero', 'the file writes more dashes than zeros'];
  if (zeros > 0) {
    const far = reader.blanks >= FAR_COMMONER * zeros && gapsOf(BLANK, grid, width, end).inner >= FAR_COMMONER * zeros;
    return far ? ['zero', 'the file has far more blanks than zeros'] : ['missing', 'the file has zeros'];
  }
  return reader.dashes === 0 && areRagged(gapsOf(BLANK, grid, width, end))
    ? ['missing', 'blanks come only before or after an unbroken history']
    : ['zero', 'the file has no zeros'];
}

/** True where each item has an unbroken run of rows, so that the periods outside it were not observed. */
export function hasRaggedRows(grid: Grid, width: number, end: number): boolean {
  const gaps = gapsOf(0, grid, width, end);
  // A file that writes its zeros has no reason to leave out a row.
  return areRagged(gaps) || (gaps.inner === 0 && gaps.outer > 0 && grid.zeros > 2 && gaps.between >= 8);
}

/** Gaps that stood for zeros would fall among the numbers too, or beside small ones. */
function areRagged({ inner, outer, between, least }: Gaps): boolean {
  if (inner > 0 || outer === 0 || between === 0) return false;
  const expected = (between * outer) / (between + outer);
  return (
    (least >= NEVER_ZERO && between >= 3) ||
    expected >= IMPROBABLE ||
    (between >= 6 && least >= 3 && least * outer >= 12)
  );
}

function gapsOf(state: number, { states, values }: Grid, width: number, end: number): Gaps {
  let [inner, outer, between, least] = [0, 0, 0, Number.POSITIVE_INFINITY];
  for (let base = 0; base < states.length; base += width) {
    let waiting = 0;
    let numbers = 0;
    for (let at = base; at < base + end; at++) {
      if (states[at] === state) waiting++;
      if (!(states[at] & NUMBER)) continue;
      if (numbers++ === 0) outer += waiting;
      else inner += waiting;
      if (values[at] < least) least = values[at];
      waiting = 0;
    }
    outer += numbers > 0 ? waiting : 0;
    between += Math.max(0, numbers - 2);
  }
  return { inner, outer, between, least };
}
