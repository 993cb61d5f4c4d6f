import { LIMITS } from '../limits.ts';
import { type Cell, cellOfText, type RowVisitor } from '../table.ts';
import { fault, placeOf } from '../wording.ts';

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const NINE = 57;
const EQUALS = 61;
const TILDE = 126;
const EXACT_DIGITS = 15;
const UNCLOSED = -1;

/**
 * Splits delimited text into rows as it arrives. A general CSV library makes a string of every field and does not
 * count lines; this turns whole numbers straight into numbers, which is most of the work in a demand file.
 */
export class Splitter {
  private readonly name: string;
  private readonly delimiter: number;
  private readonly visit: RowVisitor;
  private rest = '';
  private line = 1;
  /** Line breaks inside the quoted fields of the row in hand. */
  private innerBreaks = 0;
  /** The number of fields in the row before it. */
  private width = 0;

  constructor(name: string, delimiter: string, visit: RowVisitor) {
    this.name = name;
    this.delimiter = delimiter.charCodeAt(0);
    this.visit = visit;
  }

  /** True once the visitor has asked to stop. */
  write(chunk: string): boolean {
    // Joining makes one flat string; `+` would leave a rope that every charCodeAt has to look through.
    const text = this.rest === '' ? chunk : [this.rest, chunk].join('');
    // A final carriage return may be the first half of a line break.
    const end = Math.max(text.lastIndexOf('\n'), text.length > 1 ? text.lastIndexOf('\r', text.length - 2) : -1) + 1;
    let at = 0;
    while (at < end) {
      const cells: Cell[] = [];
      const next = this.splitRow(text, at, end, cells);
      if (next === UNCLOSED) break;
      if (this.visit(cells, this.line)) return true;
      this.line += 1 + this.innerBreaks;
      this.width = cells.length;
      at = next;
    }
    this.rest = text.slice(at);
    if (this.rest.length > LIMITS.lineLength) {
      throw fault(
        placeOf(this.name, this.line),
        'The line runs past the limit of 32 MiB. Look for an unclosed quotation mark.',
      );
    }
    return false;
  }

  end(): void {
    // Old DOS programs end a file with Ctrl-Z.
    if (this.rest.endsWith('\x1a')) this.rest = this.rest.slice(0, -1);
    if (this.rest === '' || this.write('\n') || this.rest === '') return;
    throw fault(
      placeOf(this.name, this.line),
      'A quotation mark opens a field and nothing closes it. Close or remove it.',
    );
  }

  /** Fills `cells` and returns where the next row starts. */
  private splitRow(text: string, from: number, end: number, cells: Cell[]): number {
    const { delimiter } = this;
    let at = from;
    this.innerBreaks = 0;
    for (;;) {
      let code = text.charCodeAt(at);
      while (code === SPACE) code = text.charCodeAt(++at);
      const start = at;
      const afterQuotes = code === QUOTE || code === EQUALS ? this.readQuoted(text, at, end, cells) : at;
      if (afterQuotes === UNCLOSED) return UNCLOSED;
      if (afterQuotes > at) {
        at = afterQuotes;
        code = text.charCodeAt(at);
      } else {
        const leadingZero = code === ZERO;
        let value = 0;
        for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) value = value * 10 + (code - ZERO);
        const digits = at - start;
        let plain = true;
        for (; code !== delimiter && code !== LINE_FEED && code !== RETURN; code = text.charCodeAt(++at)) {
          if (code <= SPACE || code > TILDE) plain = false;
        }
        const whole = digits === at - start && (digits === 1 || (digits > 1 && digits <= EXACT_DIGITS && !leadingZero));
        cells.push(whole ? value : plain ? text.slice(start, at) : cellOfText(text.slice(start, at)));
      }
      at++;
      if (code !== delimiter) return code === RETURN && text.charCodeAt(at) === LINE_FEED ? at + 1 : at;
    }
  }

  /** Reads `"a,b"`, or Excel's `="007"`. Returns `from` for a field that only begins with a quotation: `"O" ring`. */
  private readQuoted(text: string, from: number, end: number, cells: Cell[]): number {
    const open = text.charCodeAt(from) === EQUALS ? from + 1 : from;
    if (text.charCodeAt(open) !== QUOTE) return from;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0 || close >= end) return UNCLOSED;
    let at = close + 1;
    let code = text.charCodeAt(at);
    while (code !== this.delimiter && (code === SPACE || code === TAB)) code = text.charCodeAt(++at);
    if (code !== this.delimiter && code !== LINE_FEED && code !== RETURN) return from;
    const content = text.slice(open + 1, close);
    if (/[\r\n]/.test(content)) {
      const lines = content.split(/\r\n?|\n/);
      if (this.areWholeRows(lines, cells.length)) return from;
      this.innerBreaks += lines.length - 1;
    }
    cells.push(cellOfText(content.replaceAll('""', '"')));
    return at;
  }

  /** A stray quotation mark that an inch mark closes further down the column would swallow the rows between them. */
  private areWholeRows(lines: readonly string[], column: number): boolean {
    const rows = lines.map((line) => line.split(String.fromCharCode(this.delimiter)));
    const expected = (index: number): number =>
      index === 0 ? this.width - column : index === rows.length - 1 ? column + 1 : this.width;
    return (
      rows.every((row, index) => row.length === expected(index)) &&
      rows.some((row) => row.length > 1 && row.some((field) => /^\d+$/.test(field)))
    );
  }
}
