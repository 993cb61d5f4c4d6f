const TAB = 9;
const SPACE = 32;
const QUOTE = 34;
const EQUALS = 61;

export const UNCLOSED = -1;

export interface Quoted {
  readonly content: string;
  /** The position of the delimiter or line break that follows. */
  readonly next: number;
  readonly lineBreaks: number;
}

export function mayOpenQuotation(code: number): boolean {
  return code === QUOTE || code === EQUALS;
}

/**
 * Reads `"a,b"`, or Excel's `="007"`, in a text whose whole lines stop at `end`. Undefined for a field that only
 * begins with a quotation mark: `"O" ring`. `width` is the number of fields in the row above.
 */
export function readQuoted(
  text: string,
  from: number,
  end: number,
  delimiter: string,
  column: number,
  width: number,
): Quoted | typeof UNCLOSED | undefined {
  const open = text.charCodeAt(from) === EQUALS ? from + 1 : from;
  if (text.charCodeAt(open) !== QUOTE) return undefined;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  if (close < 0 || close >= end) return UNCLOSED;
  let next = close + 1;
  while (text[next] !== delimiter && (text.charCodeAt(next) === SPACE || text.charCodeAt(next) === TAB)) next++;
  if (text[next] !== delimiter && text[next] !== '\n' && text[next] !== '\r') return undefined;
  const content = text.slice(open + 1, close).replaceAll('""', '"');
  if (!/[\r\n]/.test(content)) return { content, next, lineBreaks: 0 };
  const rows = content.split(/\r\n?|\n/).map((line) => line.split(delimiter));
  return areWholeRows(rows, column, width) ? undefined : { content, next, lineBreaks: rows.length - 1 };
}

/** A stray quotation mark that an inch mark closes further down the column would swallow the rows between them. */
function areWholeRows(rows: readonly (readonly string[])[], column: number, width: number): boolean {
  const expected = (index: number): number =>
    index === 0 ? width - column : index === rows.length - 1 ? column + 1 : width;
  return (
    rows.every((row, index) => row.length === expected(index)) &&
    rows.some((row) => row.length > 1 && row.some((field) => /^\d+$/.test(field)))
  );
}
