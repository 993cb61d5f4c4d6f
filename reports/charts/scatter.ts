import { groupBy } from '../group-by.ts';
import {
  bySeries,
  categoriesIn,
  category,
  extent,
  guide,
  type Panel,
  quantity,
  type Spec,
  valuesOf,
  widestLabel,
} from './encoding.ts';
import type { Plot } from './marks.ts';

/** A line with no more points than this shows them. */
const SPARSE = 21;

export function showsPoints(plot: Plot): boolean {
  if (plot.chart.kind !== 'line') return true;
  return plot.panels.every(({ marks }) =>
    [...groupBy(marks, (mark) => mark.colour).values()].every((line) => line.length <= SPARSE),
  );
}

/** Periods are thinned to fit. A short list of names is slanted instead, because each one matters. */
function labelledX({ plot, marks, width }: Panel): Spec {
  const domain = categoriesIn(marks, 'x');
  const step = Math.ceil((domain.length * (widestLabel(plot.x.labels ?? []) + 14)) / width);
  const isSlanted = step > 1 && (plot.chart.kind === 'point' || domain.length <= 8);
  const labels = isSlanted
    ? { labelAngle: -35 }
    : { labelAngle: 0, values: domain.filter((_, index) => index % step === 0) };
  return category(
    'x',
    domain,
    { title: plot.x.title, ticks: true, domain: true, labelPadding: 4, ...labels },
    { type: 'point' },
  );
}

/** Lines and points: y against x. */
export function scatterSpec(panel: Panel): Spec {
  const { plot, marks, peers, width } = panel;
  const { kind, reference = {}, low, high } = plot.chart;
  const isLine = kind === 'line';
  const height = plot.y.labels ? 20 * plot.y.labels.length : Math.round(Math.max(170, width * 0.46));
  let xs = [
    ...valuesOf(isLine && plot.chart.freeScales ? marks : peers, 'x'),
    ...(reference.x === undefined ? [] : [reference.x]),
  ];
  let ys = [...valuesOf(peers, 'y', 'low', 'high'), ...(reference.y === undefined ? [] : [reference.y])];
  const hasDiagonal = reference.diagonal && !plot.x.labels && !plot.y.labels;
  const diagonal = extent(isLine ? xs : [...xs, ...ys]);
  if (hasDiagonal) [xs, ys] = [xs.concat(diagonal), ys.concat(diagonal)];

  const x = plot.x.labels
    ? labelledX(panel)
    : quantity('x', plot.x, xs, width, { nice: false, padding: isLine ? 6 : 12 });
  const y = plot.y.labels
    ? category('y', categoriesIn(peers, 'y'), { grid: true })
    : quantity('y', plot.y, ys, height, plot.y.log ? { padding: 10 } : {});
  const color = bySeries(plot, 'colour');
  const hasPoints = showsPoints(plot);
  const isCrowded = marks.length > 150;
  const range = { x, y: { ...y, field: 'low' }, y2: { field: 'high' }, color };
  const [start, end] = diagonal.map((datum) => ({ datum }));
  return {
    height,
    layer: [
      low && high && { mark: isLine ? { type: 'area', opacity: 0.15 } : { type: 'rule' }, encoding: range },
      isLine && {
        mark: { type: 'line', strokeWidth: 1.6, strokeJoin: 'round' },
        encoding: { x, y, color, ...(hasPoints ? {} : { strokeDash: bySeries(plot, 'dash') }) },
      },
      hasPoints && {
        mark: {
          type: 'point',
          filled: true,
          size: isLine || isCrowded ? 32 : 60,
          opacity: isCrowded && !isLine ? 0.55 : 0.95,
        },
        encoding: { x, y, color, shape: bySeries(plot, 'shape') },
      },
      reference.x !== undefined && !plot.x.labels && guide({ x: { datum: reference.x } }),
      reference.y !== undefined && !plot.y.labels && guide({ y: { datum: reference.y } }),
      hasDiagonal && guide({ x: start, y: start, x2: end, y2: end }),
    ].filter(Boolean),
  };
}
