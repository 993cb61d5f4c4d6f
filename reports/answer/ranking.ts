/** The answer of a study that has neither claims nor findings is read off its first figure, where that ranks things. */

import type { Figure, StudyResults } from '../../runner/results/study-results.ts';
import { columnFormat } from '../format.ts';
import { distinct } from '../group-by.ts';

export interface Ranking {
  readonly figure: Figure;
  readonly measure: string;
  /** From the lowest value to the highest. */
  readonly places: readonly { readonly name: string; readonly value: number; readonly text: string }[];
}

export function rankingOf({ figures: [figure] }: StudyResults): Ranking | undefined {
  if (!figure || !['bar', 'interval', 'critical-difference'].includes(figure.chart.kind)) return undefined;
  const { chart, data } = figure;
  const [x, y] = [chart.x, chart.y].map((name) => data.columns.indexOf(name));
  const rows = data.rows.filter((row) => Number.isFinite(row[x]));
  if (rows.length < 2 || distinct(rows.map((row) => row[y])).length < rows.length) return undefined;
  const format = columnFormat(rows.map((row) => Number(row[x])));
  const places = rows.map((row) => ({ name: String(row[y]), value: Number(row[x]), text: format(Number(row[x])) }));
  return { figure, measure: chart.xTitle ?? chart.x, places: places.sort((a, b) => a.value - b.value) };
}

/** It gives both ends, because nothing says which is the better. */
export function rankingSentences({ figure, measure, places }: Ranking): string[] {
  const [lowest, highest] = [places[0], places[places.length - 1]];
  const ends =
    lowest.value === highest.value
      ? `All ${places.length} have the same ${measure}, ${lowest.text}.`
      : `Of ${places.length} compared, ${lowest.name} has the lowest ${measure} (${lowest.text}), and ${highest.name} the highest (${highest.text}).`;
  return figure.evidence === 'surrogate' ? [ends, 'This rests on synthetic data.'] : [ends];
}
