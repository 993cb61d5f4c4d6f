import { distinct } from '../group-by.ts';
import type { Axis, Mark, Plot } from './marks.ts';
import { FONT_SIZE, MUTED, type SeriesStyle, seriesStyle, textWidth } from './theme.ts';

/** A fragment of a Vega-Lite specification. */
export type Spec = Record<string, unknown>;

/** What one panel is drawn from. */
export interface Panel {
  readonly plot: Plot;
  readonly marks: readonly Mark[];
  /** The marks of every panel that shares its scale of measured values. */
  readonly peers: readonly Mark[];
  readonly width: number;
  /** The categories down its side, and whether it names them or leaves that to the panel on its left. */
  readonly rows: readonly number[];
  readonly namesRows: boolean;
}

export function valuesOf(marks: readonly Mark[], ...fields: (keyof Mark)[]): number[] {
  return marks.flatMap((mark) => fields.flatMap((field) => mark[field] ?? []));
}

export function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function widestLabel(labels: readonly string[]): number {
  return labels.reduce((widest, label) => Math.max(widest, textWidth(label, FONT_SIZE)), 0);
}

function logTicks(low: number, high: number, most: number): number[] | undefined {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, index) => first + index);
  const ticks = (powers.length > most / 2 ? [1] : [1, 2, 5])
    .flatMap((digit) => powers.map((power) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
  return ticks.length < 2 ? undefined : ticks.sort((a, b) => a - b);
}

/** A numeric axis that covers `values`. */
export function quantity(
  field: 'x' | 'y',
  axis: Axis,
  values: readonly number[],
  length: number,
  scale: Spec = {},
): Spec {
  let [low, high] = extent(values);
  if (low === high) [low, high] = axis.log ? [low / 2, high * 2] : [Math.min(0, low), Math.max(0, high) || 1];
  const tickCount = Math.max(3, Math.round(length / (field === 'x' ? 70 : 38)));
  const largest = Math.max(-low, high);
  return {
    field,
    type: 'quantitative',
    scale: {
      domain: [low, high],
      ...(axis.log ? { type: 'log', nice: false } : { zero: false, nice: true }),
      ...scale,
    },
    axis: {
      title: axis.log ? `${axis.title} (log scale)` : axis.title,
      tickCount,
      format: largest >= 1e7 ? '.3~s' : largest >= 1e4 ? ',.7~r' : '.6~g',
      labelOverlap: true,
      labelSeparation: 6,
      labelFlush: false,
      ...(axis.log ? { values: logTicks(low, high, tickCount + 3), tickCount: 40 } : {}),
      ...(values.every(Number.isInteger) ? { tickMinStep: 1 } : {}),
    },
  };
}

/** An axis of labels. They are read from the parameter `xLabels` or `yLabels`. */
export function category(field: 'x' | 'y', domain: readonly number[], axis: Spec = {}, scale: Spec = {}): Spec {
  return {
    field,
    type: 'ordinal',
    scale: { domain, ...scale },
    axis: {
      title: null,
      ticks: false,
      domain: false,
      labelPadding: 8,
      labelExpr: `${field}Labels[datum.value]`,
      ...axis,
    },
  };
}

export function categoriesIn(marks: readonly Mark[], field: keyof Mark): number[] {
  return distinct(valuesOf(marks, field)).sort((a, b) => a - b);
}

/** Colour, shape or dash by series. The legend is HTML, so that it can wrap. */
export function bySeries(plot: Plot, property: keyof SeriesStyle): Spec {
  const domain = Array.from({ length: Math.max(1, plot.series.length) }, (_, index) => index);
  const range = domain.map((index) => seriesStyle(index)[property]);
  return { field: 'colour', type: 'nominal', scale: { domain, range }, legend: null };
}

export function guide(encoding: Spec): Spec {
  return { data: { values: [{}] }, mark: { type: 'rule', color: MUTED, strokeDash: [4, 3] }, encoding };
}
