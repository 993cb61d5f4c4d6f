/**
 * Rows of claims as dots with intervals. A row is a link with text, and only the dots are an image, placed in per cent:
 * so the plot reflows on a phone, and a screen reader gets every value.
 */

import type { Word, WordId } from '../answer/standing.ts';
import { formatNumber } from '../format.ts';
import { groupBy } from '../group-by.ts';
import { type Axis, axisFor } from './axis.ts';

export interface Dot {
  readonly value: number;
  readonly interval?: readonly [number, number];
  readonly kind: WordId | 'published' | 'score';
  /** Its height in the row, from 0 to 1. The middle if absent. */
  readonly lane?: number;
}

export interface DotRow {
  readonly label: string;
  readonly dots: readonly Dot[];
  readonly text: string;
  readonly interval?: string;
  /** What follows the text, in a row that has no word. */
  readonly unit?: string;
  readonly word?: Word;
  /** A qualification, such as "cannot fail". */
  readonly aside?: string;
  readonly href: string;
}

export interface DotBlock {
  readonly heading?: string;
  /** The claim that it tests, and what the axis measures. */
  readonly subject?: string;
  readonly measure: string;
  /** It is our own question, and not the paper's. */
  readonly isOurs?: boolean;
  /** Blocks with the same scale share an axis. */
  readonly scale: string;
  readonly isPercent?: boolean;
  /** The value that means no effect, and how far from it an effect must lie to matter. */
  readonly centre?: number;
  readonly matters?: number;
  /** Its dots are too many to be told apart. */
  readonly isSwarm?: boolean;
  readonly rows: readonly DotRow[];
}

export type Axes = ReadonlyMap<string, Axis>;

const CIRCLE = 'M4,0A4,4,0,1,1,4,-.01Z';
export const SHAPES: Readonly<Record<Dot['kind'], string>> = {
  holds: CIRCLE,
  mixed: CIRCLE,
  score: CIRCLE,
  fails: 'M-3.4,-3.4L3.4,3.4M-3.4,3.4L3.4,-3.4',
  unclear: 'M3.6,0A3.6,3.6,0,1,1,3.6,-.01Z',
  untested: 'M-3,-3H3V3H-3Z',
  published: 'M0,-7L7,0L0,7L-7,0Z',
};
const OFF_SCALE = { low: 'M0,0L8,-4V4Z', high: 'M0,0L-8,-4V4Z' };

function dotsOf({ rows }: DotBlock): Dot[] {
  return rows.flatMap(({ dots }) => dots);
}

function isCrowded(block: DotBlock): boolean {
  return dotsOf(block).some(({ lane }) => lane !== undefined);
}

export function axesOf(blocks: readonly DotBlock[]): Axes {
  return new Map(
    [...groupBy(blocks, ({ scale }) => scale)].map(([scale, sharing]) => {
      const dots = sharing.flatMap(dotsOf);
      const landmarks = sharing.flatMap(({ centre, matters = 0 }) =>
        centre === undefined ? [] : [centre - matters, centre + matters],
      );
      const ends = dots.flatMap(({ interval }) => interval ?? []);
      const values = dots.map(({ value }) => value);
      return [scale, axisFor(values, ends, landmarks)];
    }),
  );
}

function marksOf({ rows }: DotBlock, axis: Axis): object[] {
  const marks = rows.flatMap(({ dots }, row) =>
    dots.map(({ value, interval, kind, lane = 0.5 }) => {
      const x = axis.place(value);
      return {
        kind,
        x,
        y: Math.round((1000 * (row + lane)) / rows.length) / 10,
        interval: interval?.map(axis.place),
        shape: axis.covers(value) ? SHAPES[kind] : OFF_SCALE[x === 0 ? 'low' : 'high'],
      };
    }),
  );
  return [...new Map(marks.map((mark) => [JSON.stringify(mark), mark])).values()];
}

/** What the `dot-plot` template draws. Pass the `axes` of several plots to set them on common ones. */
export function dotPlotView(blocks: readonly DotBlock[], axes: Axes = axesOf(blocks)): object[] {
  return blocks.map((block, index) => {
    const axis = axes.get(block.scale) as Axis;
    const { centre, matters } = block;
    const [from, to] = [-1, 1].map((side) => axis.place((centre ?? 0) + side * (matters ?? 0)));
    return {
      ...block,
      ticks: axis.ticks.map((tick) => ({
        x: axis.place(tick),
        label: formatNumber(tick, 6) + (block.isPercent ? '%' : ''),
      })),
      isCrowded: isCrowded(block),
      showsTicks: blocks[index + 1]?.scale !== block.scale,
      centre: centre === undefined ? undefined : { x: axis.place(centre) },
      band: matters ? { x: from, width: Math.round(10 * (to - from)) / 10 } : undefined,
      marks: marksOf(block, axis),
    };
  });
}

/** Says what the marks mean, leaving out those that are not drawn. */
export function howToRead(blocks: readonly DotBlock[], axes: Axes = axesOf(blocks)): string {
  const dots = blocks.flatMap(dotsOf);
  const isOffScale = (block: DotBlock): boolean =>
    dotsOf(block).some(({ value }) => !axes.get(block.scale)?.covers(value));
  return [
    dots.some(({ kind }) => kind === 'published') &&
      (dots.every(({ kind }) => kind === 'published')
        ? 'Diamonds are the published values.'
        : 'Ours is set against the published value, a diamond.'),
    dots.some(({ kind, interval }) => kind === 'published' && interval) &&
      'A line through it spans the values that would print as it does.',
    dots.some(({ kind, interval }) => kind !== 'published' && interval) && 'Lines are 95% intervals.',
    blocks.some(({ matters }) => matters) && 'An effect inside the grey band is too small to matter.',
    blocks.some(isOffScale) && 'An arrowhead lies off the scale.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** In pixels, roughly. */
export function plotHeight(blocks: readonly DotBlock[]): number {
  return blocks.reduce((sum, block, index) => {
    const headings = block.heading && block.subject ? 46 : 28;
    const ticks = blocks[index + 1]?.scale === block.scale ? 0 : 20;
    return sum + headings + (isCrowded(block) ? 26 : 21) * block.rows.length + ticks;
  }, 0);
}
