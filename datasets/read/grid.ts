import { sharedNumbers } from '../panel.ts';
import { AttributeCollector } from './attributes.ts';
import { type CellReader, INVALID, NUMBER } from './cell-reader.ts';
import { DriverCollector } from './drivers.ts';
import { LeftOut } from './left-out.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import { Repeats } from './repeats.ts';
import { Returns } from './returns.ts';
import type { DataRows, DataVisitor } from './rows/data-rows.ts';
import type { Survey, Surveyed } from './survey.ts';
import type { Cell, Progress } from './table.ts';
import { fault, placeOf, quote } from './wording.ts';

/** The second pass over one table. */
export interface Pass {
  readonly part: Surveyed;
  readonly rows: DataRows;
  /** 1 for each item that has a row in the table. */
  readonly hasItem: Uint8Array;
  /** The sum of its quantities, and the sum so far at each unlabelled row. */
  sum: number;
  readonly sumsAbove: number[];
}

/** Every item over every period, as the file gave it. Item i has period p at `i * periods + p`. */
export class Grid {
  readonly values: Float64Array;
  /** The bits of `CellReader.state` for the cells that fell in each period. */
  readonly states: Uint8Array;
  /** The number of rows in each period, where a row has one period. */
  readonly rowsIn: Uint32Array;
  readonly attributes: AttributeCollector;
  readonly drivers: DriverCollector;
  readonly returns: Returns;
  readonly reader: CellReader;
  readonly passes: Pass[] = [];
  /** -1 where the file writes demand as negative numbers. */
  readonly sign: number;
  /** The quantities written as zero. Where there are none, blanks and absent rows stand for them. */
  zeros = 0;
  positives = 0;
  private readonly survey: Survey;
  private readonly reading: Reading;
  private readonly repeats: Repeats;
  private readonly leftOut: LeftOut;
  /** The largest quantity written as digits alone. */
  private largestPlain = 0;

  constructor(survey: Survey, reader: CellReader, reading: Reading) {
    this.survey = survey;
    this.reader = reader;
    this.reading = reading;
    this.sign = reading.options.demandSign === 'negative' ? -1 : 1;
    const size = survey.ids.length * survey.timeline.periods.length;
    this.values = sharedNumbers(size);
    this.states = new Uint8Array(size);
    this.rowsIn = new Uint32Array(survey.timeline.periods.length);
    this.attributes = new AttributeCollector(survey.ids.length, reader);
    this.drivers = new DriverCollector(survey, reader);
    this.repeats = new Repeats(reading);
    this.returns = new Returns(reading);
    this.leftOut = new LeftOut(reader.numbers);
  }

  async fill(onProgress: Progress): Promise<void> {
    const { parts, ids } = this.survey;
    for (const [index, part] of parts.entries()) {
      const pass = { part, rows: part.rows(), hasItem: new Uint8Array(ids.length), sum: 0, sumsAbove: [] };
      this.passes.push(pass);
      await this.fillFrom(pass, (done) => onProgress((index + done) / parts.length));
    }
  }

  /** Records how the cells were read. */
  async conclude(): Promise<void> {
    const { reading, reader, survey } = this;
    const hint = reader.numbers.inDoubt
      ? (await import('./sense/decimal-marks.ts')).hintOfMark(survey.parts[0].plan)
      : undefined;
    // Thousands are grouped where plain numbers reach the hundreds and stop there.
    reader.numbers.conclude(reading, this.largestPlain >= 100 && this.largestPlain < 1000, hint);
    reader.conclude(reading);
    this.repeats.conclude(survey);
    this.leftOut.conclude(survey.timeline, reading);
    if (this.sign < 0)
      reading.decide('demandSign', 'negative', 'Demand is written as negative numbers, so every sign is reversed.');
  }

  private async fillFrom(pass: Pass, onProgress: Progress): Promise<void> {
    const { ids, itemOf, timeline } = this.survey;
    const { part, rows, hasItem, sumsAbove } = pass;
    const { table, plan, slotOf, columnItems } = part;
    this.reader.name = table.name;
    this.attributes.start(part);
    this.drivers.start(part);
    for (const item of columnItems ?? []) hasItem[item] = 1;
    let previous: Cell | undefined;
    let item = 0;
    const add: DataVisitor = (cells, line, id, period) => {
      // Items mostly come in the order of their first rows, which saves looking them up.
      if (id !== previous && !columnItems) item = ids[item + 1] === id ? item + 1 : (itemOf.get(id) ?? -1);
      previous = id;
      const firstSlot = slotOf.get(period);
      if (item < 0 || firstSlot === undefined) {
        throw fault(placeOf(table.name, line), 'The file changed while it was being read. Try again.');
      }
      if (!columnItems) hasItem[item] = 1;
      while (sumsAbove.length < rows.unlabelled.length) sumsAbove.push(pass.sum);
      const units = this.addRow(part, cells, line, item, firstSlot);
      pass.sum += units;
      const slot = timeline.slots[firstSlot];
      if (slot !== DROPPED) this.rowsIn[slot]++;
      this.attributes.add(cells, line, item, slot, units);
      this.drivers.add(cells, line, item, slot);
    };
    await rows.scan(add, false, onProgress, (cells) => this.leftOut.addRow(cells, plan));
  }

  /** Returns the row's sum. Numbers in periods of their own are nearly all the work, so they are stored with no call. */
  private addRow(part: Surveyed, cells: readonly Cell[], line: number, rowItem: number, firstSlot: number): number {
    const { states, values } = this;
    const { columnItems, plan } = part;
    const { quantities } = plan;
    const reverses = plan.reverses?.(cells) ?? false;
    if (quantities.length === 0) return this.addCell(part, 1, line, 0, rowItem, firstSlot, reverses);
    const { slots, periods } = this.survey.timeline;
    const slotStep = plan.layout === 'wide-by-item' ? 1 : 0;
    const literal = this.sign > 0 && !reverses && this.reader.numericMarkers.length === 0;
    const width = periods.length;
    let zeros = 0;
    let positives = 0;
    let largestPlain = 0;
    let sum = 0;
    for (let index = 0; index < quantities.length; index++) {
      const item = columnItems ? columnItems[index] : rowItem;
      const slot = slots[firstSlot + index * slotStep];
      const cell = cells[quantities[index]];
      const at = item * width + slot;
      if (typeof cell !== 'number' || cell < 0 || !literal || slot === DROPPED || states[at] !== 0) {
        sum += this.addCell(part, cell, line, quantities[index], item, firstSlot + index * slotStep, reverses);
        continue;
      }
      states[at] = NUMBER;
      if (cell === 0) zeros++;
      else {
        values[at] = cell;
        sum += cell;
        positives++;
        if (cell > largestPlain) largestPlain = cell;
      }
    }
    this.zeros += zeros;
    this.positives += positives;
    if (largestPlain > this.largestPlain) this.largestPlain = largestPlain;
    return sum;
  }

  /** `written` is the place of the cell's period among those of the survey. Returns the quantity as the file signs it. */
  private addCell(
    part: Surveyed,
    cell: Cell,
    line: number,
    column: number,
    item: number,
    written: number,
    reverses: boolean,
  ): number {
    const { reader, states, values } = this;
    const { periods, summed, slots } = this.survey.timeline;
    const slot = slots[written];
    const signed = this.sign * reader.read(cell, line, column);
    if (reader.state === INVALID) throw reader.refusal(cell, line, column, part, this.describe(item, slot));
    const value = reverses ? -Math.abs(signed) : signed;
    const at = item * periods.length + slot;
    const added = value < 0 ? this.returns.admit(value, part.table.name, line, column) : value;
    if (added < 0) this.returns.entries.push({ item, written, slot, quantity: -added, reverses });
    if (slot === DROPPED) {
      if (value > 0) this.leftOut.dropped += value;
      return signed || 0;
    }
    if (states[at] !== 0 && !summed && !reverses && part.plan.quantities.length > 0)
      this.repeatAt(part, line, item, slot);
    states[at] |= reader.state;
    if (value === 0) this.zeros++;
    else if (value > 0) {
      this.positives++;
      if (typeof cell === 'number' && value > this.largestPlain) this.largestPlain = value;
    }
    values[at] += added || 0;
    return signed || 0;
  }

  /** Apart from `addCell`, so that only a repeat pays for the closure. */
  private repeatAt({ table }: Surveyed, line: number, item: number, slot: number): void {
    this.repeats.admit(table.name, line, () => this.describe(item, slot));
  }

  private describe(item: number, slot: number): string {
    const { ids, timeline } = this.survey;
    return `item ${quote(ids[item])}${slot === DROPPED ? '' : `, ${timeline.periods[slot]}`}`;
  }
}
