import { isBlank, isMissing } from './no-value.ts';
import type { NumberReader } from './numbers.ts';
import type { Reading } from './reading.ts';
import type { Cell } from './table.ts';
import { counted, placeOf, quoteAll } from './wording.ts';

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
  private readonly name: string;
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

  private readUnusual(cell: Cell, line: number, column: number): number {
    if (!isMissing(cell, this.markers)) {
      this.state = BLANK;
      if (isBlank(cell)) return Number.NaN;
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
