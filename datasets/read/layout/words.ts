import type { Cell } from '../table.ts';

/** Nothing past this many characters tells what a cell is, and a cell can run to megabytes. */
const LONGEST_HEADING = 500;

/** Lower case, without accents. */
export function plainText(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();
}

/** `Lead_Time (Days)` and `leadTimeDays` both give `lead time days`. */
export function wordsOf(cell: Cell): string {
  if (Number.isInteger(cell) && Number(cell) >= 0) return String(cell);
  const spaced = String(cell)
    .slice(0, LONGEST_HEADING)
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2');
  return plainText(spaced)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** `Jan-21` and `AB-1007` both give `a-0`. */
export function shapeOf(cell: Cell): string {
  return String(cell)
    .slice(0, LONGEST_HEADING)
    .replace(/\p{L}+\.?/gu, 'a')
    .replace(/\d+/g, '0');
}

/** Matches text that is one of the alternatives. */
export function whole(alternatives: string): RegExp {
  return new RegExp(`^(?:${alternatives})$`);
}

/** Matches text that has one of the alternatives among its words. */
export function word(alternatives: string): RegExp {
  return new RegExp(`\\b(?:${alternatives})\\b`);
}
