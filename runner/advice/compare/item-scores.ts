import { csvField, csvLine } from '../../results/csv.ts';
import type { Classification } from './classes.ts';
import { type Evaluation, type MetricScores, whyLeftOut } from './evaluation.ts';

const DIGITS = 7;
/** Each is exact as a double. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** By way of a whole number, which prints several times faster than a fraction: there can be millions of scores. */
function field(score: number): string {
  const size = Math.abs(score);
  const decimals = DIGITS - 1 - Math.floor(Math.log10(size));
  if (!(decimals > 0 && decimals < POWERS_OF_TEN.length)) return Number.isNaN(score) ? '' : String(score);
  const digits = String(Math.round(size * POWERS_OF_TEN[decimals])).padStart(decimals + 1, '0');
  return `${score < 0 ? '-' : ''}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function itemLine(
  evaluation: Evaluation,
  measure: MetricScores,
  classifications: readonly Classification[],
  item: number,
): string {
  let line = csvField(evaluation.panel.ids[item]);
  for (const { labels, classes } of classifications) line += `,${csvField(labels[classes[item]])}`;
  for (const { scores } of evaluation.entries) line += `,${field(scores.values[measure.index][item])}`;
  return `${line},${csvField(whyLeftOut(evaluation, measure, item) ?? null)}\n`;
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
  for (let item = 0; item < panel.ids.length; item++) yield itemLine(evaluation, measure, classifications, item);
}
