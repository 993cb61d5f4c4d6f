import type { Config } from 'vega-lite';

/** Colours are the stylesheet's variables, so one drawing serves light, dark and print. */
export const INK = 'var(--ink)';
export const MUTED = 'var(--muted)';
const COLOURS = 12;

/** Outlines in a box from -1 to 1: circle, square, triangle, diamond, inverted triangle, cross, and a triangle aside. */
const SHAPES = [
  'M1,0A1,1,0,1,1,-1,0A1,1,0,1,1,1,0Z',
  'M-.9,-.9H.9V.9H-.9Z',
  'M0,-1.2L1.15,.85H-1.15Z',
  'M0,-1.25L1.25,0L0,1.25L-1.25,0Z',
  'M0,1.2L1.15,-.85H-1.15Z',
  'M-.4,-1.1H.4V-.4H1.1V.4H.4V1.1H-.4V.4H-1.1V-.4H-.4Z',
  'M1.2,0L-.85,1.15V-1.15Z',
];
const DASHES = [
  [1, 0],
  [6, 3],
  [2, 2],
  [9, 3, 2, 3],
  [12, 3],
];

export interface SeriesStyle {
  readonly colour: string;
  readonly shape: string;
  readonly dash: number[];
}

/** Series differ by shape or dash as well as by colour. */
export function seriesStyle(index: number): SeriesStyle {
  return {
    colour: `var(--series-${(index % COLOURS) + 1})`,
    shape: SHAPES[index % SHAPES.length],
    dash: DASHES[index % DASHES.length],
  };
}

export const FONT_SIZE = 12;

export const CONFIG: Config = {
  aria: false,
  background: 'transparent',
  padding: 4,
  view: { stroke: null },
  axis: {
    domainColor: MUTED,
    tickColor: MUTED,
    tickSize: 4,
    gridColor: 'var(--grid)',
    labelColor: INK,
    labelFontSize: FONT_SIZE,
    labelLimit: 0,
    labelPadding: 4,
    titleColor: MUTED,
    titleFontSize: FONT_SIZE,
    titleFontWeight: 'normal',
    titlePadding: 8,
  },
  text: { color: INK, fontSize: FONT_SIZE - 1 },
};

/** Close to Helvetica's and Arial's widths. With no canvas, Vega takes every character to be 0.8 em. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlftr.,:;'|!()[\] /I-]/.test(character)) ems += 0.31;
    else if (/[mwMW%@]/.test(character) || character > '\u2e7f') ems += 0.92;
    else ems += /[A-Z]/.test(character) ? 0.71 : 0.56;
  }
  return ems * fontSize;
}
