import type { Chart, TableData } from '../../runner/results/study-results.ts';
import { formatNumber } from '../format.ts';
import { distinct } from '../group-by.ts';
import { type Panel, type Spec, valuesOf } from './encoding.ts';
import { heatmapSpec } from './heatmap.ts';
import { layoutOf } from './layout.ts';
import { type Plot, plotOf } from './marks.ts';
import { CRITICAL_DIFFERENCE_KEY, criticalDifferenceSpec, rankedSpec } from './ranked.ts';
import { scatterSpec, showsPoints } from './scatter.ts';
import { type Svg, toSvg } from './svg.ts';
import { seriesStyle } from './theme.ts';

const SPECS: Readonly<Record<Chart['kind'], (panel: Panel) => Spec>> = {
  line: scatterSpec,
  point: scatterSpec,
  bar: rankedSpec,
  interval: rankedSpec,
  heatmap: heatmapSpec,
  'critical-difference': criticalDifferenceSpec,
};

const LONGEST_LABEL = 56;
/** The width of the page's column, in pixels. */
export const COLUMN = 850;

interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly shape?: string;
  readonly dash?: string;
}

export interface Drawing {
  /** Each panel is an image of its own, so that panels wrap on a narrow screen. */
  readonly panels: readonly (Svg & { readonly title: string })[];
  /** Only the first panel names the rows, so the panels must stay in one line. */
  readonly sharesRows?: boolean;
  readonly legendTitle?: string;
  readonly legend: readonly LegendEntry[];
  readonly notes: readonly string[];
}

function legendOf(plot: Plot): readonly LegendEntry[] {
  const { kind, low } = plot.chart;
  if (kind === 'critical-difference') return CRITICAL_DIFFERENCE_KEY.map((entry) => ({ ...entry, dash: 'none' }));
  const hasPoints = showsPoints(plot);
  return plot.series.map((label, index) => {
    const { colour, shape, dash } = seriesStyle(index);
    if (kind === 'bar') return { label, colour, shape: 'M-2,-1.2H2V1.2H-2Z' };
    if (!hasPoints) return { label, colour, dash: dash.join(' ') };
    return { label, colour, shape, dash: kind === 'line' || low ? 'none' : undefined };
  });
}

function howToRead({ chart, panels }: Plot): string[] {
  if (chart.kind === 'heatmap') return [`Each cell shows ${chart.colour}.`];
  if (chart.kind !== 'critical-difference') return [];
  const lengths = distinct(panels.flatMap(({ marks }) => valuesOf(marks, 'high')));
  const length = lengths.length === 1 ? ` (${formatNumber(lengths[0], 3)})` : '';
  return [`Each bar is one critical difference${length} long: two techniques differ where their bars do not overlap.`];
}

/** Points against a list of names are an interval chart, which keeps one series from hiding another. */
function asDrawn(plot: Plot): Plot {
  const isDotPlot = plot.chart.kind === 'point' && plot.y.labels && !plot.x.labels;
  return isDotPlot ? { ...plot, chart: { ...plot.chart, kind: 'interval' } } : plot;
}

function shortened(labels: readonly string[] = []): string[] {
  return labels.map((label) => (label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label));
}

/** Draws at most `limit` shapes, and says so in a note if that leaves rows out. */
export async function drawChart(
  chart: Chart,
  data: TableData,
  limit: number,
  column: number = COLUMN,
): Promise<Drawing> {
  const plot = asDrawn(plotOf(chart, data, limit));
  const [xLabels, yLabels] = [shortened(plot.x.labels), shortened(plot.y.labels)];
  const { width, sharesRows, rowsOf } = layoutOf(plot, yLabels, column);
  const everyMark = plot.panels.flatMap(({ marks }) => marks);
  const panels: (Svg & { title: string })[] = [];
  for (const { title, marks } of plot.panels) {
    const svg = await toSvg({
      width,
      data: { values: marks },
      params: [
        { name: 'xLabels', value: xLabels },
        { name: 'yLabels', value: yLabels },
      ],
      ...SPECS[plot.chart.kind]({
        plot,
        marks,
        peers: chart.freeScales ? marks : everyMark,
        width,
        rows: rowsOf(marks),
        namesRows: !sharesRows || panels.length === 0,
      }),
    });
    panels.push({ ...svg, title: /^[\d.,-]+$/.test(title) ? `${chart.facet} ${title}` : title });
  }
  if (panels.length === 0) return { panels, legend: [], notes: plot.notes };
  const scales = chart.freeScales && panels.length > 1 ? ['Each panel has its own scale.'] : [];
  return {
    panels,
    sharesRows,
    legendTitle: plot.series.some((label) => /^[\d.,-]+$/.test(label)) ? chart.colour : undefined,
    legend: legendOf(plot),
    notes: [...howToRead(plot), ...scales, ...plot.notes],
  };
}
