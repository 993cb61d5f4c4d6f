import { LIMITS } from '../limits.ts';
import { type Cell, cellOfText, type RowVisitor, type Shortcuts } from '../table.ts';
import { counted, fault, placeOf } from '../wording.ts';
import { mayOpenQuotation, readQuoted, UNCLOSED } from './quoted.ts';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const TILDE = 126;
const EXACT_DIGITS = 15;
const MOST_COLUMNS = LIMITS.columns;
const NO_COLUMNS = new Uint8Array();
/** Skimming pays for a row with more fields left than the first, and the second bounds its pattern's stack. */
const SKIMMED_FIELDS = [4, 5000] as const;

/**
 * Splits delimited text into rows as it arrives. A general CSV library makes a string of every field and does not
 * count lines; this turns whole numbers straight into numbers, which is most of the work in a demand file.
 */
export class Splitter {
  private readonly name: string;
  private readonly delimiter: string;
  private readonly visit: RowVisitor;
  /** In a file that commas separate, a point is the decimal mark, so `6.0` has nothing to tell. */
  private readonly dropsPointZero: Uint8Array;
  /** The number of fields to read before `skim` is tried on the rest of the row; otherwise -1. */
  private readonly needed: number = -1;
  private readonly skim: RegExp | undefined;
  /** Both start with text in them, so that V8 keeps one kind of array and does not recompile the loops. */
  private readonly cells: Cell[] = [''];
  private readonly skimmedCells: Cell[] = [''];
  private skimmed = false;
  /** The unfinished row, then the chunks that wait until they are as long: a huge row is not copied for each. */
  private waiting: string[] = [''];
  private waitingLength = 0;
  private line = 1;
  /** Line breaks inside the quoted fields of the row in hand. */
  private innerBreaks = 0;
  /** The number of fields in the row before it. */
  private width = 0;

  constructor(name: string, delimiter: string, visit: RowVisitor, shortcuts?: Shortcuts) {
    const { width = 0, needed = 0, isQuantity = NO_COLUMNS } = shortcuts ?? {};
    this.name = name;
    this.delimiter = delimiter;
    this.visit = visit;
    this.dropsPointZero = delimiter === ',' ? isQuantity : NO_COLUMNS;
    while (this.skimmedCells.length < width) this.skimmedCells.push('');
    if (width - needed > SKIMMED_FIELDS[0] && width - needed < SKIMMED_FIELDS[1] && ',;\t|'.includes(delimiter)) {
      this.needed = needed;
      this.skim = new RegExp(`(?:[${delimiter}][^${delimiter}"\\r\\n]*){${width - needed}}(?:\\r\\n?|\\n)`, 'y');
    }
  }

  /** True once the visitor has asked to stop. */
  write(chunk: string): boolean {
    this.waiting.push(chunk);
    this.waitingLength += chunk.length;
    const unfinished = this.waiting[0].length;
    return (
      (this.waitingLength >= unfinished || this.waitingLength + unfinished > LIMITS.lineLength) && this.splitWaiting()
    );
  }

  end(): void {
    // Old DOS programs end a file with Ctrl-Z.
    const rest = this.waiting.join('');
    const text = rest.endsWith('\x1a') ? rest.slice(0, -1) : rest;
    this.waiting = [text, text === '' || text.endsWith('\n') ? '' : '\n'];
    if (this.splitWaiting() || this.waiting[0] === '') return;
    throw fault(
      placeOf(this.name, this.line),
      'A quotation mark opens a field and nothing closes it. Close or remove it.',
    );
  }

  private splitWaiting(): boolean {
    // Joining makes one flat string; `+` would leave a rope that every charCodeAt has to look through.
    const text = this.waiting.join('');
    let end = text.length;
    // A final carriage return may be the first half of a line break.
    while (end > 0 && text[end - 1] !== '\n' && (text[end - 1] !== '\r' || end === text.length)) end--;
    let at = 0;
    const inFull = (): readonly Cell[] => {
      this.splitRow(text, at, end, -1);
      return this.cells;
    };
    while (at < end) {
      const next = this.splitRow(text, at, end, this.needed);
      if (next === UNCLOSED) break;
      const cells = this.skimmed ? this.skimmedCells : this.cells;
      if (this.visit(cells, this.line, this.skimmed ? inFull : undefined)) return true;
      this.line += 1 + this.innerBreaks;
      this.width = cells.length;
      at = next;
    }
    this.waiting = [text.slice(at)];
    this.waitingLength = 0;
    if (text.length - at <= LIMITS.lineLength) return false;
    throw fault(
      placeOf(this.name, this.line),
      'The line runs past the limit of 32 MiB. Look for an unclosed quotation mark.',
    );
  }

  /** Fills the cells and returns where the next row starts. */
  private splitRow(text: string, from: number, end: number, needed: number): number {
    const { cells, dropsPointZero } = this;
    const delimiter = this.delimiter.charCodeAt(0);
    let at = from;
    this.innerBreaks = 0;
    this.skimmed = false;
    for (let column = 0; ; ) {
      let code = text.charCodeAt(at);
      while (code === SPACE) code = text.charCodeAt(++at);
      const start = at;
      const quoted = mayOpenQuotation(code) ? readQuoted(text, at, end, this.delimiter, column, this.width) : undefined;
      if (quoted === UNCLOSED) return UNCLOSED;
      if (quoted) {
        cells[column] = cellOfText(quoted.content);
        this.innerBreaks += quoted.lineBreaks;
        at = quoted.next;
        code = text.charCodeAt(at);
      } else {
        const leadingZero = code === ZERO;
        let value = 0;
        for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) value = value * 10 + (code - ZERO);
        const digits = at - start;
        const pointZero =
          code === POINT &&
          text.charCodeAt(at + 1) === ZERO &&
          column < dropsPointZero.length &&
          dropsPointZero[column] === 1;
        if (pointZero) {
          at += 2;
          code = text.charCodeAt(at);
        }
        const numberEnd = at;
        let plain = true;
        for (; code !== delimiter && code !== LINE_FEED && code !== RETURN; code = text.charCodeAt(++at)) {
          if (code <= SPACE || code > TILDE) plain = false;
        }
        const whole = at === numberEnd && (digits === 1 || (digits > 1 && digits <= EXACT_DIGITS && !leadingZero));
        cells[column] = whole ? value : plain ? text.slice(start, at) : cellOfText(text.slice(start, at));
      }
      column++;
      if (code !== delimiter) {
        if (cells.length > column) cells.length = column;
        return code === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? at + 2 : at + 1;
      }
      if (column === MOST_COLUMNS) throw this.tooWide();
      if (column === needed && this.skimRest(text, at, end)) return (this.skim as RegExp).lastIndex;
      at++;
    }
  }

  private tooWide(): Error {
    const reason = `The line has more than the limit of ${counted(MOST_COLUMNS, 'field')}. Export a long table.`;
    return fault(placeOf(this.name, this.line), reason);
  }

  /** Passes over the rest of a row that has the right number of fields and no quotation marks. */
  private skimRest(text: string, at: number, end: number): boolean {
    const { cells, needed } = this;
    const skim = this.skim as RegExp;
    skim.lastIndex = at;
    this.skimmed = cells[needed - 1] !== '' && skim.test(text) && skim.lastIndex <= end;
    for (let column = 0; column < needed; column++) this.skimmedCells[column] = cells[column];
    return this.skimmed;
  }
}
