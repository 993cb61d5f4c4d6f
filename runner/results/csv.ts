import type { Cell } from './study-results.ts';

/** Semicolons and tabs are quoted too, because spreadsheets in some locales split on them. */
const NEEDS_QUOTES = /[",;\t\r\n]/;
const STARTS_A_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Published values are text, such as "-0.56", and a spreadsheet reads them as the numbers that they are. */
const SIGNED_NUMBER = /^[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?$/i;

export function csvField(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null || Number.isNaN(cell) ? '' : String(cell);
  const inert = STARTS_A_FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row with its newline. Text that a spreadsheet would run as a formula gains a leading apostrophe. */
export function csvLine(cells: readonly Cell[]): string {
  return joinFields(cells.map(csvField));
}

export function joinFields(fields: readonly string[]): string {
  const line = fields.join(',');
  // Readers skip a blank line, which would lose a row of one missing value.
  return line === '' ? '""\n' : `${line}\n`;
}
