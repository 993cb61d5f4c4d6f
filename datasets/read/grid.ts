import { sharedNumbers } from '../panel.ts';
import { AttributeCollector } from './attributes.ts';
import { type CellReader, INVALID, NUMBER } from './cell-reader.ts';
import { DriverCollector } from './drivers.ts';
import type { Plan } from './layout/plan.ts';
import { isDate } from './periods/label.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import { reconcile } from './reconcile.ts';
import { Repeats } from './repeats.ts';
import { Returns } from './returns.ts';
import type { DataRows, DataVisitor } from './rows/data-rows.ts';
import type { Survey } from './survey.ts';
import type { Cell, Progress, Table } from './table.ts';
import { fault, placeOf, quote } from './wording.ts';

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
  positives = 0;
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly survey: Survey;
  private readonly reader: CellReader;
  private readonly reading: Reading;
  private readonly repeats: Repeats;
  private readonly sign: number;
  private readonly sums = { all: 0, above: [] as number[] };
  /** The largest quantity written as digits alone. */
  private largestPlain = 0;

  constructor(table: Table, plan: Plan, survey: Survey, reader: CellReader, reading: Reading) {
    this.table = table;
    this.plan = plan;
    this.survey = survey;
    this.reader = reader;
    this.reading = reading;
    this.sign = reading.options.demandSign === 'negative' ? -1 : 1;
    const size = survey.ids.length * survey.timeline.periods.length;
    this.values = sharedNumbers(size);
    this.states = new Uint8Array(size);
    this.attributes = new AttributeCollector(table.name, plan, survey.ids.length, reader);
    this.drivers = new DriverCollector(table.name, plan, survey, reader);
    this.repeats = new Repeats(table.name, reading);
    this.returns = new Returns(reading);
  }

  async fill(rows: DataRows, onProgress?: Progress): Promise<void> {
    const { itemOf, slotOf, timeline, columnItems } = this.survey;
    let previous: Cell | undefined;
    let item: number | undefined = 0;
    const add: DataVisitor = (cells, line, id, period) => {
      if (id !== previous && !columnItems) item = itemOf.get(id);
      previous = id;
      const firstSlot = slotOf.get(period);
      if (item === undefined || firstSlot === undefined) {
        throw fault(placeOf(this.table.name, line), 'The file changed while it was being read. Try again.');
      }
      while (this.sums.above.length < rows.unlabelled.length) this.sums.above.push(this.sums.all);
      this.addRow(cells, line, item, firstSlot);
      this.attributes.add(cells, line, item, timeline.slots[firstSlot]);
      this.drivers.add(cells, line, item, timeline.slots[firstSlot]);
    };
    await rows.scan(add, false, onProgress);
  }

  /** Records how the cells were read. */
  conclude(rows: DataRows): void {
    const { reading, reader, table, survey } = this;
    reconcile(table.name, this.plan, rows, this.sums, reader, reading);
    // Thousands are grouped where plain numbers reach the hundreds and stop there.
    reader.numbers.conclude(reading, this.largestPlain >= 100 && this.largestPlain < 1000);
    reader.conclude(reading);
    this.repeats.conclude(survey);
  }

  /** Whole numbers in periods of their own are nearly all the work, so they are stored here with no call. */
  private addRow(cells: readonly Cell[], line: number, rowItem: number, firstSlot: number): void {
    const { states } = this;
    const { quantities, layout } = this.plan;
    const { columnItems, timeline } = this.survey;
    const { slots, periods } = timeline;
    const slotStep = layout === 'wide-by-item' ? 1 : 0;
    const literal = this.sign > 0 && this.reader.numericMarkers.length === 0;
    for (let index = 0; index < quantities.length; index++) {
      const item = columnItems ? columnItems[index] : rowItem;
      const slot = slots[firstSlot + index * slotStep];
      const cell = cells[quantities[index]];
      const at = item * periods.length + slot;
      if (typeof cell !== 'number' || cell < 0 || !literal || slot === DROPPED || states[at] !== 0) {
        this.addCell(cell, line, quantities[index], item, slot);
        continue;
      }
      states[at] = NUMBER;
      if (cell === 0) this.hasZeros = true;
      else this.addPositive(cell, at, true);
    }
  }

  private addCell(cell: Cell, line: number, column: number, item: number, slot: number): void {
    const { reader, states } = this;
    const { periods, summed } = this.survey.timeline;
    const value = this.sign * reader.read(cell, line, column);
    if (reader.state === INVALID) throw this.invalid(cell, line, column, item, slot);
    if (value < 0 || (value > 0 && slot === DROPPED)) this.sums.all += value;
    if (slot === DROPPED) return;
    const at = item * periods.length + slot;
    if (states[at] !== 0 && !summed) this.repeatAt(line, item, slot);
    states[at] |= reader.state;
    if (value === 0) this.hasZeros = true;
    else if (value > 0) this.addPositive(value, at, typeof cell === 'number');
    else if (value < 0) this.values[at] += this.returns.admit(value, placeOf(this.table.name, line, column));
  }

  private addPositive(value: number, at: number, plain: boolean): void {
    this.values[at] += value;
    this.sums.all += value;
    this.positives++;
    if (plain && value > this.largestPlain) this.largestPlain = value;
  }

  /** Apart from `addCell`, so that only a repeat pays for the closure. */
  private repeatAt(line: number, item: number, slot: number): void {
    this.repeats.admit(line, () => this.describe(item, slot));
  }

  private describe(item: number, slot: number): string {
    const { ids, timeline } = this.survey;
    return `item ${quote(ids[item])}${slot === DROPPED ? '' : `, ${timeline.periods[slot]}`}`;
  }

  private invalid(cell: Cell, line: number, column: number, item: number, slot: number): Error {
    const cure = String(cell).startsWith('=')
      ? 'Open the file in a spreadsheet and save it, so that its formulas have values.'
      : isDate(cell)
        ? 'If a second table starts here, join it to the first. If a spreadsheet made a date of the number, correct it.'
        : `Leave the cell empty, or pass --missing-value ${/^[\w/.-]{1,60}$/.test(String(cell)) ? cell : quote(cell)}.`;
    return fault(
      placeOf(this.table.name, line, column),
      `${quote(cell)} is not a quantity (${this.describe(item, slot)}). ${cure}`,
    );
  }
}
