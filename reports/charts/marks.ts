import type { Cell, Chart, TableData } from '../../runner/results/study-results.ts';
import { count, fixed, formatNumber } from '../format.ts';
import { distinct, groupBy } from '../group-by.ts';

/** Beyond these a chart is unreadable and its page too large. */
const MOST_PANELS = 24;
const MOST_SHAPES = 2500;
/** A line's vertex takes a fraction of the bytes of a shape. */
const VERTICES_A_SHAPE = 8;

/**
 * A row as Vega sees it: fixed field names and numbers only. A category is its index among the labels,
 * so no column name or cell is ever parsed as a field path or an expression.
 */
export interface Mark {
  readonly x: number | null;
  readonly y: number | null;
  readonly colour: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

export interface Axis {
  readonly title: string;
  readonly log: boolean;
  /** Set where the values are categories. */
  readonly labels?: readonly string[];
}

export interface Plot {
  readonly chart: Chart;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly string[];
  readonly panels: readonly { readonly title: string; readonly marks: readonly Mark[] }[];
  /** Says what could not be drawn. */
  readonly notes: readonly string[];
}

interface Channel {
  readonly labels?: readonly string[];
  readonly values: readonly (number | null)[];
}

function label(cell: Cell): string {
  return typeof cell === 'number' ? formatNumber(cell, 6) : String(cell ?? '(none)');
}

function categories(cells: readonly Cell[]): Required<Channel> {
  const indexOf = new Map(distinct(cells).map((cell, index) => [cell, index]));
  return { labels: [...indexOf.keys()].map(label), values: cells.map((cell) => indexOf.get(cell) ?? null) };
}

function quantities(cells: readonly Cell[], log = false): Channel {
  const isDrawable = (cell: Cell): cell is number => Number.isFinite(cell) && !(log && Number(cell) <= 0);
  return { values: cells.map((cell) => (isDrawable(cell) ? cell : null)) };
}

/** Rows often come sorted, so the first few would misrepresent the rest. */
function evenly<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

export function plotOf(chart: Chart, data: TableData, limit: number): Plot {
  const column = (name: string | undefined): Cell[] => {
    const index = name === undefined ? -1 : data.columns.indexOf(name);
    return data.rows.map((row) => row[index] ?? null);
  };
  const isScatter = chart.kind === 'line' || chart.kind === 'point';
  const isHeatmap = chart.kind === 'heatmap';
  const holdsText = (name: string): boolean => column(name).some((cell) => cell !== null && typeof cell !== 'number');
  const [xLog, yLog] = [chart.xScale === 'log', chart.yScale === 'log'];
  const x =
    isHeatmap || (isScatter && holdsText(chart.x)) ? categories(column(chart.x)) : quantities(column(chart.x), xLog);
  const y = !isScatter || holdsText(chart.y) ? categories(column(chart.y)) : quantities(column(chart.y), yLog);
  const colour: Channel = isHeatmap ? quantities(column(chart.colour)) : categories(column(chart.colour));
  const [low, high] = [chart.low, chart.high].map((name) => quantities(column(name), isScatter ? yLog : xLog));
  const facet = categories(column(chart.facet));

  const all = data.rows.map((_, row) => ({
    panel: facet.values[row] ?? 0,
    x: x.values[row],
    y: y.values[row],
    colour: colour.values[row],
    low: low.values[row],
    high: high.values[row],
  }));
  const isComplete = (mark: Mark): boolean => mark.x !== null && mark.y !== null && mark.colour !== null;
  // A line keeps its missing values, so that it breaks there rather than bridging the gap.
  const usable = all.filter((mark) => isComplete(mark) || (chart.kind === 'line' && mark.x !== null));
  const placed = usable.filter((mark) => mark.panel < MOST_PANELS);
  const room = Math.min(MOST_SHAPES, limit) * (chart.kind === 'line' ? VERTICES_A_SHAPE : 1);
  const drawn = evenly(placed, room);
  const missing = all.filter((mark) => !isComplete(mark)).length;
  const lack = xLog || yLog ? 'no value that a logarithmic scale can show' : 'no value';
  return {
    chart,
    x: { title: chart.xTitle ?? chart.x, log: xLog, labels: x.labels },
    y: { title: chart.yTitle ?? chart.y, log: yLog, labels: y.labels },
    series: chart.colour === undefined ? [] : (colour.labels ?? []),
    panels: [...groupBy(drawn, (mark) => mark.panel)]
      .filter(([, marks]) => marks.some(isComplete))
      .map(([panel, marks]) => ({ title: chart.facet === undefined ? '' : facet.labels[panel], marks })),
    notes: [
      missing > 0 && `Not drawn: ${count(missing, 'row')} with ${lack}.`,
      placed.length < usable.length && `Only the first ${MOST_PANELS} panels are drawn.`,
      drawn.length < placed.length &&
        `Drawn from ${count(drawn.length, 'row')}, evenly spaced among ${fixed(placed.length, 0)}.`,
    ].filter((note) => note !== false),
  };
}
