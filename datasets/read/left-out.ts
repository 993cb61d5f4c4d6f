import type { Plan } from './layout/frame.ts';
import { type NumberReader, parseNumber } from './numbers.ts';
import type { Timeline } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import type { Cell } from './table.ts';
import { counted, listed, quote } from './wording.ts';

const KINDS_NAMED = 6;

/** Counts, in units, what the reading passes over. */
export class LeftOut {
  /** The units dated outside the periods that are kept. */
  dropped = 0;
  private readonly numbers: NumberReader;
  private rows = 0;
  private units = 0;
  /** The units under the first few values that `--where` turned away. */
  private readonly kinds = new Map<Cell, number>();

  constructor(numbers: NumberReader) {
    this.numbers = numbers;
  }

  /** A row that `--where` turned away. Its cells must not stop the reading, or sway it. */
  addRow(cells: readonly Cell[], { quantities, wanted }: Plan): void {
    let units = quantities.length === 0 ? 1 : 0;
    for (const column of quantities) {
      const cell = cells[column];
      units += Math.abs(typeof cell === 'number' ? cell : parseNumber(cell, this.numbers.mark)) || 0;
    }
    this.rows++;
    this.units += units;
    const kind = wanted?.objection(cells) ?? '';
    if (this.kinds.size <= KINDS_NAMED || this.kinds.has(kind))
      this.kinds.set(kind, (this.kinds.get(kind) ?? 0) + units);
  }

  conclude({ cut }: Timeline, reading: Reading): void {
    const where = reading.options.where?.join(',');
    if (where) {
      const kinds = [...this.kinds].map(([kind, units]) => `${counted(units, 'unit')} of ${quote(kind)}`);
      const units = kinds.length > 0 && kinds.length <= KINDS_NAMED ? listed(kinds) : counted(this.units, 'unit');
      const text = `Left out for not matching ${quote(where)}: ${counted(this.rows, 'row')}, with ${units}.`;
      reading.decide('where', where, text);
    }
    if (cut) reading.decide(...cut, `Left out with the periods that are dropped: ${counted(this.dropped, 'unit')}.`);
  }
}
