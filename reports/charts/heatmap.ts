import { columnFormat } from '../format.ts';
import { categoriesIn, category, extent, type Panel, type Spec, valuesOf, widestLabel } from './encoding.ts';
import { seriesStyle } from './theme.ts';

/** Shades stay pale enough for the number on each cell to be read in either colour scheme. */
const [PALEST, DEEPEST] = [0.05, 0.58];

export function heatmapSpec({ plot, marks, peers, width }: Panel): Spec {
  const [low, high] = extent(valuesOf(peers, 'colour'));
  const diverges = low < 0 && high > 0;
  const depth = (value: number): number =>
    diverges ? Math.abs(value) / Math.max(-low, high) : (value - low) / (high - low || 1);
  const format = columnFormat(valuesOf(peers, 'colour'), 3);
  const cells = marks.map(({ x, y, colour }) => ({
    x,
    y,
    label: format(colour ?? 0),
    fill: seriesStyle(diverges && (colour ?? 0) < 0 ? 1 : 0).colour,
    opacity: PALEST + (DEEPEST - PALEST) * depth(colour ?? 0),
  }));
  const [columns, rows] = [categoriesIn(marks, 'x'), categoriesIn(marks, 'y')];
  const step = Math.max(widestLabel(cells.map((cell) => cell.label)) + 8, Math.min(96, width / columns.length));
  const fits = widestLabel(plot.x.labels ?? []) + 4 <= step;
  const slant = fits ? { labelAngle: 0 } : { labelAngle: -40, labelAlign: 'left', labelBaseline: 'middle' };
  const gap = { type: 'band', paddingInner: 0.04 };
  return {
    data: { values: cells },
    width: Math.round(step * columns.length),
    height: 24 * rows.length,
    encoding: {
      x: category('x', columns, { orient: 'top', title: plot.x.title, ...slant }, gap),
      y: category('y', rows, { title: plot.y.title }, gap),
    },
    layer: [
      {
        mark: 'rect',
        encoding: {
          fill: { field: 'fill', type: 'nominal', scale: null },
          opacity: { field: 'opacity', type: 'quantitative', scale: null },
        },
      },
      { mark: 'text', encoding: { text: { field: 'label' } } },
    ],
  };
}
