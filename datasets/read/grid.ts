import { sharedNumbers } from '../panel.ts';
import { AttributeCollector } from './attributes.ts';
import { type CellReader, INVALID, NUMBER } from './cell-reader.ts';
import { DriverCollector } from './drivers.ts';
import type { Plan } from './layout/plan.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import { Returns } from './returns.ts';
import type { DataRows } from './rows.ts';
import type { Survey } from './survey.ts';
import type { Cell, Progress, Row, Table } from './table.ts';
import { counted, fault, placeOf, quote } from './wording.ts';

/** Every item over every period, as the file gave it. Item i has period p at `i * periods + p`. */
export class Grid {
  readonly values: Float64Array;
  /** The bits of `CellReader.state` for the cells that fell in each period. */
  readonly states: Uint8Array;
  readonly attributes: AttributeCollector;
  readonly drivers: DriverCollector;
  readonly returns: Returns;
  /** Whether the file writes any zero quantity. If it does not, its blanks and absent rows stand for them. */
  hasZeros = false;
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly survey: Survey;
  private readonly reader: CellReader;
  private readonly reading: Reading;
  private readonly repeated = { count: 0, first: '' };
  private sum = 0;
  /** The largest quantity written as digits alone. */
  private largestPlain = 0;

  constructor(table: Table, plan: Plan, survey: Survey, reader: CellReader, reading: Reading) {
    this.table = table;
    this.plan = plan;
    this.survey = survey;
    this.reader = reader;
    this.reading = reading;
    const size = survey.ids.length * survey.timeline.periods.length;
    this.values = sharedNumbers(size);
    this.states = new Uint8Array(size);
    this.attributes = new AttributeCollector(table.name, plan, survey.ids.length, reader);
    this.drivers = new DriverCollector(table.name, plan, survey, reader);
    this.returns = new Returns(reading);
  }

  async fill(rows: DataRows, onProgress?: Progress): Promise<void> {
    const { itemOf, slotOf, timeline, columnItems } = this.survey;
    let previous: Cell | undefined;
    let item: number | undefined = 0;
    await rows.scan((cells, line, id, period) => {
      if (id !== previous && !columnItems) item = itemOf.get(id);
      previous = id;
      const firstSlot = slotOf.get(period);
      if (item === undefined || firstSlot === undefined) {
        throw fault(placeOf(this.table.name, line), 'The file changed while it was being read. Try again.');
      }
      this.addRow(cells, line, item, firstSlot);
      this.attributes.add(cells, line, item, timeline.slots[firstSlot]);
      this.drivers.add(cells, line, item, timeline.slots[firstSlot]);
    }, onProgress);
  }

  /** Records how the cells were read. `unlabelled` rows must equal the sum of all the others. */
  conclude(unlabelled: readonly Row[]): void {
    const { reading, reader, repeated } = this;
    for (const { cells, line } of unlabelled) {
      const sum = this.plan.quantities.reduce(
        (total, column) => total + (reader.read(cells[column], line, column) || 0),
        0,
      );
      if (reading.options.totals === 'keep' || Math.abs(sum - this.sum) > 1e-9 * Math.abs(sum)) {
        throw fault(
          placeOf(this.table.name, line),
          'The row has quantities but no id or date. Label it, or remove it.',
        );
      }
      reading.decide(
        'totals',
        'skip',
        `Row ${line} has no label and equals the sum of the others, so it is left out as a total.`,
      );
    }
    reader.numbers.conclude(reading, this.largestPlain > 0 && this.largestPlain < 1000);
    reader.conclude(reading);
    if (repeated.count > 0) {
      const text = `An item and period recur ${counted(repeated.count, 'time')}, first ${repeated.first}; the quantities are summed.`;
      reading.decide('repeatedKeys', 'sum', text);
    }
  }

  private addRow(cells: readonly Cell[], line: number, rowItem: number, firstSlot: number): void {
    const { values, states, reader } = this;
    const { quantities, layout } = this.plan;
    const { columnItems, timeline } = this.survey;
    const slotStep = layout === 'wide-by-item' ? 1 : 0;
    for (let index = 0; index < quantities.length; index++) {
      const column = quantities[index];
      const item = columnItems ? columnItems[index] : rowItem;
      const slot = timeline.slots[firstSlot + index * slotStep];
      const cell = cells[column];
      const value = reader.read(cell, line, column);
      if (reader.state === INVALID) throw this.invalid(cell, line, column, item, slot);
      if (reader.state === NUMBER) this.sum += value;
      if (slot === DROPPED) continue;
      const at = item * timeline.periods.length + slot;
      if (states[at] !== 0 && !timeline.summed) this.repeat(line, item, slot);
      states[at] |= reader.state;
      if (value === 0) this.hasZeros = true;
      else if (value > 0) {
        values[at] += value;
        if (cell === value && value > this.largestPlain) this.largestPlain = value;
      } else if (value < 0) values[at] += this.returns.admit(value, placeOf(this.table.name, line, column));
    }
  }

  private describe(item: number, slot: number): string {
    const { ids, timeline } = this.survey;
    return `item ${quote(ids[item])}${slot === DROPPED ? '' : `, ${timeline.periods[slot]}`}`;
  }

  private repeat(line: number, item: number, slot: number): void {
    if (this.repeated.count++ > 0) return;
    this.repeated.first = `in row ${line} (${this.describe(item, slot)})`;
    if (this.reading.options.repeatedKeys === 'refuse') {
      const cure = 'Remove one, add a column to --id-column, or pass --repeated-keys sum.';
      throw fault(
        placeOf(this.table.name, line),
        `There is already a quantity for ${this.describe(item, slot)}. ${cure}`,
      );
    }
  }

  private invalid(cell: Cell, line: number, column: number, item: number, slot: number): Error {
    const cure = String(cell).startsWith('=')
      ? 'Open the file in a spreadsheet and save it, so that its formulas have values.'
      : `Leave the cell empty, or pass --missing-value ${/^[\w/.-]{1,60}$/.test(String(cell)) ? cell : quote(cell)}.`;
    return fault(
      placeOf(this.table.name, line, column),
      `${quote(cell)} is not a quantity (${this.describe(item, slot)}). ${cure}`,
    );
  }
}
