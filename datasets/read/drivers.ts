import { sharedNumbers } from '../panel.ts';
import { type CellReader, INVALID } from './cell-reader.ts';
import type { Part } from './part.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import type { Cell } from './table.ts';
import { fault, placeOf, quote } from './wording.ts';

interface Driver {
  readonly name: string;
  /** Its place in the table in hand, and how an option names it. */
  readonly column: number;
  readonly reference: string;
  readonly firsts: Float64Array;
  readonly sums: Float64Array;
}

/** Gathers activity columns, laid out like the grid. A period with no row has no known activity. */
export class DriverCollector {
  private readonly survey: Survey;
  private readonly reader: CellReader;
  private readonly drivers = new Map<string, Driver>();
  private inHand: readonly Driver[] = [];
  private repeated = false;
  private differing = false;

  constructor(survey: Survey, reader: CellReader) {
    this.survey = survey;
    this.reader = reader;
  }

  /** Turns to the columns of a further table. */
  start({ plan }: Part): void {
    const { ids, timeline } = this.survey;
    const blank = (): Float64Array => sharedNumbers(ids.length * timeline.periods.length).fill(Number.NaN);
    this.inHand = plan.drivers.map((column) => {
      const name = plan.names[column];
      const { firsts, sums } = this.drivers.get(name) ?? { firsts: blank(), sums: blank() };
      return { name, column, reference: plan.referenceOf(column), firsts, sums };
    });
    for (const driver of this.inHand) this.drivers.set(driver.name, driver);
  }

  add(cells: readonly Cell[], line: number, item: number, slot: number): void {
    if (this.inHand.length === 0 || slot === DROPPED) return;
    const at = item * this.survey.timeline.periods.length + slot;
    for (const { column, reference, firsts, sums } of this.inHand) {
      const value = this.reader.read(cells[column], line, column);
      if (this.reader.state === INVALID) {
        throw fault(
          placeOf(this.reader.name, line, column),
          `${quote(cells[column])} is not a number. Correct it.`,
          { options: { missingValue: [String(cells[column])] }, when: 'if it means missing' },
          { options: { ignoreColumn: [reference] } },
        );
      }
      if (Number.isNaN(value)) continue;
      if (Number.isNaN(firsts[at])) {
        firsts[at] = value;
        sums[at] = value;
      } else {
        this.repeated = true;
        this.differing ||= value !== firsts[at];
        sums[at] += value;
      }
    }
  }

  /** Fleet hours copied onto every transaction of a month count once. Hours for each day of it add up. */
  conclude(reading: Reading): Map<string, Float64Array> {
    const { timeline, parts } = this.survey;
    const { columnItems } = parts[0];
    const policy =
      reading.options.repeatedDrivers ?? (this.differing || timeline.summed === 'periods' ? 'sum' : 'first');
    if (this.repeated) {
      const outcome = policy === 'sum' ? 'their driver values are summed' : 'the driver value of the first is used';
      reading.decide('repeatedDrivers', policy, `Where several rows fall in one period, ${outcome}.`);
    }
    const periods = timeline.periods.length;
    return new Map(
      [...this.drivers.values()].map(({ name, firsts, sums }) => {
        const values = policy === 'sum' ? sums : firsts;
        // Where the columns are the items, one driver serves them all.
        for (let at = periods; columnItems && at < values.length; at += periods) values.copyWithin(at, 0, periods);
        return [name, values];
      }),
    );
  }
}
