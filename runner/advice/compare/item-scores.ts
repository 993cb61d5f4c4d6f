import { csvField, csvLine } from '../../results/csv.ts';
import { POWERS_OF_TEN } from '../../results/precision.ts';
import type { Classification } from './classes.ts';
import { type Evaluation, type MetricScores, whyLeftOut } from './evaluation.ts';

const DIGITS = 7;

const [COMMA, MINUS, POINT, ZERO] = Buffer.from(',-.0');
/** More than any number takes to write. */
const MOST_BYTES_A_SCORE = 32;

/** Writes a score's digits, and gives the place after them. There can be a hundred million, so no string is made. */
function writeScore(bytes: Buffer, from: number, score: number): number {
  let at = from;
  const size = Math.abs(score);
  const decimals = DIGITS - 1 - Math.floor(Math.log10(size));
  if (Number.isNaN(score)) return at;
  if (!(decimals > 0 && decimals < POWERS_OF_TEN.length)) return at + bytes.write(String(score), at, 'latin1');
  if (score < 0) bytes[at++] = MINUS;
  let digits = Math.round(size * POWERS_OF_TEN[decimals]) | 0;
  const end = at + 1 + Math.max(decimals + 1, digits < POWERS_OF_TEN[DIGITS] ? DIGITS : DIGITS + 1);
  const point = end - 1 - decimals;
  for (let place = end - 1; place >= at; place--) {
    const rest = place === point ? digits : (digits / 10) | 0;
    bytes[place] = place === point ? POINT : ZERO + digits - 10 * rest;
    digits = rest;
  }
  return end;
}

/** An item's scores, each after a comma. Apart from the generator, which V8 compiles afresh for every file. */
function scoreFields(columns: readonly Float64Array[], item: number, bytes: Buffer): string {
  let end = 0;
  for (const column of columns) {
    bytes[end] = COMMA;
    end = writeScore(bytes, end + 1, column[item]);
  }
  return bytes.toString('latin1', 0, end);
}

/** The lines of a CSV with a row for each item and a column for each technique. */
export function* itemScoreLines(
  evaluation: Evaluation,
  measure: MetricScores,
  classifications: readonly Classification[],
): Generator<string> {
  const { panel, entries } = evaluation;
  const names = [...classifications.map(({ name }) => name), ...entries.map(({ technique }) => technique)];
  yield csvLine(['item', ...names, 'left out because']);
  const columns = entries.map(({ scores }) => scores.values[measure.index]);
  const labels = classifications.map((each) => each.labels.map((label) => `,${csvField(label)}`));
  const bytes = Buffer.alloc(MOST_BYTES_A_SCORE * columns.length);
  let scored = 0;
  function lineOf(item: number): string {
    let line = csvField(panel.ids[item]);
    for (let place = 0; place < labels.length; place++) line += labels[place][classifications[place].classes[item]];
    const isScored = measure.items[scored] === item;
    if (isScored) scored++;
    const reason = isScored ? '' : csvField(whyLeftOut(evaluation, measure, item) ?? null);
    return `${line}${scoreFields(columns, item, bytes)},${reason}\n`;
  }
  for (let item = 0; item < panel.ids.length; item++) yield lineOf(item);
}
