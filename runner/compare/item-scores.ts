import { csvLine } from '../csv.ts';
import type { Cell } from '../results.ts';
import type { Classification } from './classes.ts';
import { type Contest, type Round, whyLeftOut } from './contest.ts';

const DIGITS = 7;
/** Each is exact as a double. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Several times faster than `toPrecision`, which counts with tens of millions of scores. */
function shortened(score: number): number {
  const scale = POWERS_OF_TEN[DIGITS - 1 - Math.floor(Math.log10(Math.abs(score)))];
  return scale === undefined ? score : Math.round(score * scale) / scale;
}

/** The lines of a CSV with a row for each item and a column for each technique. */
export function* itemScoreLines(
  contest: Contest,
  round: Round,
  classifications: readonly Classification[],
): Generator<string> {
  const { panel, entries } = contest;
  const names = [...classifications.map(({ name }) => name), ...entries.map(({ technique }) => technique)];
  yield csvLine(['item', ...names, 'left out because']);
  const columns = entries.map(({ scores }) => scores.values[round.index]);
  for (let item = 0; item < panel.ids.length; item++) {
    const cells: Cell[] = [panel.ids[item]];
    for (const { labels, classes } of classifications) cells.push(labels[classes[item]]);
    for (const scores of columns) cells.push(shortened(scores[item]));
    cells.push(whyLeftOut(contest, round, item) ?? null);
    yield csvLine(cells);
  }
}
