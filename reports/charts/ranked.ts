import { columnFormat } from '../format.ts';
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
} from './encoding.ts';
import type { Mark } from './marks.ts';
import { INK, MUTED, seriesStyle } from './theme.ts';

const ROW_HEIGHT = 19;

/** Series sit side by side within a category only where some category has more than one. */
function dodge({ plot }: Panel): { lanes: number; yOffset: Spec } {
  const series = plot.series.map((_, index) => index);
  const isShared = plot.panels.some(({ marks }) => categoriesIn(marks, 'y').length < marks.length);
  if (series.length < 2 || !isShared) return { lanes: 1, yOffset: {} };
  return {
    lanes: series.length,
    yOffset: { yOffset: { field: 'colour', type: 'nominal', scale: { domain: series } } },
  };
}

function withLabels(marks: readonly Mark[]): Spec {
  const format = columnFormat(valuesOf(marks, 'x'));
  return {
    values: marks.map((mark) => ({ ...mark, label: format(mark.x ?? 0), end: Math.max(mark.x ?? 0, mark.high ?? 0) })),
  };
}

/** Bars, or dots with intervals: one row for each category. */
export function rankedSpec(panel: Panel): Spec {
  const { plot, marks, peers, width, rows, namesRows } = panel;
  const isBar = plot.chart.kind === 'bar';
  const reference = plot.chart.reference?.x;
  const { lanes, yOffset } = dodge(panel);
  const values = [...valuesOf(peers, 'x', 'low', 'high'), ...(reference === undefined ? [] : [reference])];
  const base = plot.x.log ? extent(values)[0] / 2 : 0;
  const x = quantity('x', plot.x, isBar ? [...values, base] : values, width, isBar ? {} : { nice: false, padding: 12 });
  const y = category(
    'y',
    rows,
    { grid: !isBar, labels: namesRows },
    { type: 'band', paddingInner: 0.28, paddingOuter: 0.2 },
  );
  const color = bySeries(plot, 'colour');
  return {
    data: withLabels(marks),
    height: rows.length * (lanes === 1 ? ROW_HEIGHT : (isBar ? 15 : 9) * lanes + 8),
    layer: [
      isBar && { mark: 'bar', encoding: { x: { ...x, stack: null }, x2: { datum: base }, y, color, ...yOffset } },
      plot.chart.low &&
        plot.chart.high && {
          mark: { type: 'rule', strokeWidth: isBar ? 1 : 1.6 },
          encoding: {
            x: { ...x, field: 'low' },
            x2: { field: 'high' },
            y,
            color: isBar ? { value: INK } : color,
            ...yOffset,
          },
        },
      isBar
        ? {
            mark: { type: 'text', align: 'left', dx: 4 },
            encoding: { x: { ...x, field: 'end' }, y, text: { field: 'label' }, ...yOffset },
          }
        : {
            mark: { type: 'point', filled: true, size: 55, opacity: 1 },
            encoding: { x, y, color, shape: bySeries(plot, 'shape'), ...yOffset },
          },
      reference !== undefined && guide({ x: { datum: reference } }),
    ].filter(Boolean),
  };
}

export const CRITICAL_DIFFERENCE_KEY = [
  { ...seriesStyle(0), label: 'the best, or cannot be told from it' },
  { ...seriesStyle(1), colour: MUTED, label: 'behind by more than the critical difference' },
];

/** Each bar is one critical difference long, so two techniques differ exactly where their bars do not overlap. */
export function criticalDifferenceSpec({ plot, marks, peers, width }: Panel): Spec {
  const spread = (mark: Mark): Mark => {
    const [rank, half] = [mark.x ?? 0, (mark.high ?? 0) / 2];
    return { ...mark, low: rank - half, high: rank + half };
  };
  const sorted = marks.map(spread).sort((a, b) => (a.x ?? 0) - (b.x ?? 0));
  const best = sorted[0];
  const judged = sorted.map((mark) => ({ ...mark, colour: (mark.low ?? 0) <= (best.high ?? 0) ? 0 : 1 }));
  const x = quantity('x', plot.x, valuesOf(peers.map(spread), 'low', 'high'), width, { nice: false, padding: 12 });
  const y = category('y', valuesOf(sorted, 'y'), { grid: true }, { type: 'band' });
  const keyed = (property: 'colour' | 'shape'): Spec => ({
    field: 'colour',
    type: 'nominal',
    scale: { domain: [0, 1], range: CRITICAL_DIFFERENCE_KEY.map((entry) => entry[property]) },
    legend: null,
  });
  const bar = { x: { ...x, field: 'low' }, x2: { field: 'high' } };
  return {
    data: withLabels(judged),
    height: marks.length * ROW_HEIGHT,
    layer: [
      { data: { values: [best] }, mark: { type: 'rect', color: seriesStyle(0).colour, opacity: 0.13 }, encoding: bar },
      { mark: { type: 'rule', strokeWidth: 1.6 }, encoding: { ...bar, y, color: keyed('colour') } },
      {
        mark: { type: 'point', filled: true, size: 55, opacity: 1 },
        encoding: { x, y, color: keyed('colour'), shape: keyed('shape') },
      },
      { mark: { type: 'text', align: 'left', x: width + 8 }, encoding: { y, text: { field: 'label' } } },
    ],
  };
}
