import { isBlank, isMissing, meansNoValue } from './no-value.ts';
import { isNumeric, type NumberReader } from './numbers.ts';
import type { Part } from './part.ts';
import { isDate } from './periods/label.ts';
import type { Reading } from './reading.ts';
import { type Cell, filledCells } from './table.ts';
import { counted, fault, placeOf, quote, quoteAll, UNCALCULATED } from './wording.ts';

/** What a cell held, as bits, since several cells can fall in one period. A period with no bits had no cell. */
export const NUMBER = 1;
export const BLANK = 2;
export const MISSING = 4;
/** Text that is none of the above. */
export const INVALID = 0;

/** Turns cells into numbers, and keeps count of the markers of missing values that it meets. */
export class CellReader {
  /** What the last cell held. */
  state: number = NUMBER;
  readonly numbers: NumberReader;
  /** The table in hand. */
  name: string;
  blanks = 0;
  /** The blanks that are dashes. */
  dashes = 0;
  private readonly markers: readonly string[];
  /** Markers such as -999, which would otherwise be read as quantities. */
  readonly numericMarkers: readonly number[];
  private readonly met = new Set<string>();
  private missing = 0;

  constructor(name: string, numbers: NumberReader, markers: readonly string[] = []) {
    this.name = name;
    this.numbers = numbers;
    this.markers = markers;
    this.numericMarkers = markers
      .filter((marker) => marker.trim() !== '')
      .map(Number)
      .filter(Number.isFinite);
  }

  /** NaN unless `state` is then NUMBER. */
  read(cell: Cell, line: number, column: number): number {
    const value = typeof cell === 'number' ? cell : this.numbers.readPlain(cell);
    if (Number.isNaN(value) || this.numericMarkers.length > 0) return this.readUnusual(cell, line, column);
    this.state = NUMBER;
    return value;
  }

  conclude(reading: Reading): void {
    if (this.missing === 0) return;
    const text = `${quoteAll([...this.met])} means missing, in ${counted(this.missing, 'cell')}.`;
    reading.decide('missingValue', [...new Set([...this.markers, ...this.met])].join(','), text);
  }

  /** Why a cell that `read` found invalid is no quantity. `whose` names its item and period. */
  refusal(cell: Cell, line: number, column: number, { table, plan }: Part, whose: string): Error {
    const place = placeOf(this.name, line, column);
    const cause = `${quote(cell)} is not a quantity (${whose}).`;
    if (table.uncalculated?.has(cell)) return fault(place, `${cause} ${UNCALCULATED}`);
    if (isDate(cell)) {
      const cure =
        'If a second table starts here, join it to the first. If a spreadsheet made a date of the number, correct it.';
      return fault(place, `${cause} ${cure}`);
    }
    const unit = /^-?[\d.,]+\s*(\p{L}[\p{L} ./]*)$/u.exec(String(cell))?.[1];
    if (unit) return fault(place, `${cause} ${quote(unit)} is not a unit that is known. Write the number alone.`);
    const cells = plan.header.sample.map((row) => row.cells[column] ?? '').filter((each) => !meansNoValue(each, []));
    if (new Set(cells).size > 1 && !cells.some(isNumeric)) {
      const name = plan.referenceOf(column);
      const others = [{ idColumn: [name] }, { ignoreColumn: [name] }].map((options) => ({ options, guess: true }));
      return fault(place, `${cause} The column ${quote(plan.names[column])} holds text.`, ...others);
    }
    const row = plan.header.sample.find((each) => each.line === line)?.cells ?? [];
    const across = plan.quantities.map((each) => row[each] ?? '');
    if (plan.ids.length > 0 && new Set(filledCells(across)).size > 1 && !across.some(isNumeric)) {
      const where = [`${plan.referenceOf(plan.ids[0])}!=${row[plan.ids[0]]}`];
      return fault(place, `${cause} The row holds text. Remove it.`, { options: { where } });
    }
    // Text with a digit in it is a damaged number, and to call it missing would lose demand.
    if (/[1-9]/.test(String(cell))) return fault(place, `${cause} Write it as a plain number.`);
    const marker = { options: { missingValue: [String(cell)] }, when: 'if it means missing' };
    return fault(place, `${cause} Correct it, or leave the cell empty.`, marker);
  }

  private readUnusual(cell: Cell, line: number, column: number): number {
    if (!isMissing(cell, this.markers)) {
      this.state = BLANK;
      if (isBlank(cell)) {
        this.blanks++;
        if (cell !== '') this.dashes++;
        return Number.NaN;
      }
      const value = typeof cell === 'number' ? cell : this.numbers.read(cell, () => placeOf(this.name, line, column));
      this.state = Number.isNaN(value) ? INVALID : NUMBER;
      if (!this.numericMarkers.includes(value)) return value;
    }
    this.state = MISSING;
    this.missing++;
    this.met.add(String(cell));
    return Number.NaN;
  }
}
