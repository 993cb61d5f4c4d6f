import { groupBy } from '../group-by.ts';
import { categoriesIn, valuesOf, widestLabel } from './encoding.ts';
import type { Mark, Plot } from './marks.ts';

/** In pixels: a chart alone in its column, the gap between panels and the narrowest readable plot. */
const [ALONE, GAP, NARROWEST] = [700, 16, 140];
/** From here a list of dots is easier to read by size than in the order given. */
const SORTED_ROWS = 10;

export interface Layout {
  /** Of each panel's plot, without its labels. */
  readonly width: number;
  readonly sharesRows: boolean;
  rowsOf(marks: readonly Mark[]): number[];
}

function rowsIn({ chart, y }: Plot, marks: readonly Mark[]): number[] {
  const rows = categoriesIn(marks, 'y');
  const hasOwnOrder = y.labels?.every((label) => /\d/.test(label));
  if (chart.kind !== 'interval' || rows.length < SORTED_ROWS || hasOwnOrder) return rows;
  const byRow = groupBy(marks, (mark) => mark.y);
  const mean = (row: number): number =>
    valuesOf(byRow.get(row) ?? [], 'x').reduce((sum, value, _, all) => sum + value / all.length, 0);
  const rises = rows.every((row, index) => index === 0 || mean(rows[index - 1]) <= mean(row));
  return rises ? rows : rows.sort((a, b) => mean(b) - mean(a));
}

/** Sets panels in one line under one list of names where they fit, or else three or two abreast, or alone. */
export function layoutOf(plot: Plot, yLabels: readonly string[], column: number): Layout {
  const { kind } = plot.chart;
  const panels = plot.panels.length;
  const labels = widestLabel(yLabels);
  const shared = Math.round((column - labels - 20) / panels - GAP - (kind === 'bar' ? 50 : 12));
  if ((kind === 'interval' || kind === 'bar') && panels > 1 && shared >= NARROWEST) {
    const rows = rowsIn(
      plot,
      plot.panels.flatMap(({ marks }) => marks),
    );
    return { width: shared, sharesRows: true, rowsOf: () => rows };
  }
  const margin = labels + 64;
  // Bars one critical difference long can be very short, so they get the wider panel.
  const widths = (panels % 3 === 0 && kind !== 'critical-difference' ? [3, 2] : panels > 1 ? [2] : []).map(
    (abreast) => column / abreast - GAP - margin,
  );
  const width = widths.find((each) => each >= NARROWEST) ?? Math.max(280, Math.min(ALONE, column) - margin);
  return { width: Math.round(width), sharesRows: false, rowsOf: (marks) => rowsIn(plot, marks) };
}
