import type { TopLevelSpec } from 'vega-lite';
import type { Spec } from './encoding.ts';
import { chartLibraries } from './libraries.ts';
import { CONFIG, textWidth } from './theme.ts';

export interface Svg {
  readonly width: number;
  readonly height: number;
  /** Where the plot starts, in per cent of the width. */
  readonly indent: number;
  /** What lies inside the `svg` element. */
  readonly body: string;
}

interface TextMetrics {
  width(item: { fontSize?: number }, text: unknown): number;
}

/** Only tags are touched, and Vega escapes `<` and `>` in text, so labels stay as they are. */
function compact(svg: string): string {
  return svg
    .replace(/<[^>]+>/g, (tag) =>
      tag
        .replace(/ (?:class|role|aria-[a-z]+|pointer-events|font-family)="[^"]*"| opacity="1"/g, '')
        .replace(/\d+\.\d{3,}(?:e-\d+)?/g, (number) => String(Math.round(Number(number) * 100) / 100)),
    )
    .replace(/<path(?: d="[^"]*")?(?: display="none")?\/>/g, '');
}

export async function toSvg(spec: Spec): Promise<Svg> {
  const { vega, vegaLite } = chartLibraries();
  const { textMetrics } = vega as unknown as { textMetrics: TextMetrics };
  textMetrics.width = (item, text) => textWidth(String(text ?? ''), item.fontSize ?? 11);

  const view = new vega.View(vega.parse(vegaLite.compile({ ...spec, config: CONFIG } as TopLevelSpec).spec), {
    renderer: 'none',
  });
  // Vega logs a failure and carries on, which would publish an empty chart.
  const failures: unknown[] = [];
  Object.assign(view, { error: (failure: unknown): number => failures.push(failure) });
  const svg = await view.toSVG();
  view.finalize();
  if (failures.length > 0) throw failures[0];

  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return {
    width: Number(width),
    height: Number(height),
    indent: Math.round((100 * Number(/translate\(([\d.]+)/.exec(svg)?.[1])) / Number(width)),
    body: compact(svg.slice(svg.indexOf('>') + 1, -'</svg>'.length)),
  };
}
