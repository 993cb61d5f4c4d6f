import { sharedNumbers } from '../panel.ts';
import { type CellReader, INVALID } from './cell-reader.ts';
import type { Plan } from './layout/plan.ts';
import { DROPPED } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import type { Cell } from './table.ts';
import { fault, placeOf, quote } from './wording.ts';

interface Driver {
  readonly column: number;
  readonly firsts: Float64Array;
  readonly sums: Float64Array;
}

/** Gathers activity columns, laid out like the grid. A period with no row has no known activity. */
export class DriverCollector {
  private readonly name: string;
  private readonly plan: Plan;
  private readonly survey: Survey;
  private readonly reader: CellReader;
  private readonly drivers: readonly Driver[];
  private repeated = false;
  private differing = false;

  constructor(name: string, plan: Plan, survey: Survey, reader: CellReader) {
    this.name = name;
    this.plan = plan;
    this.survey = survey;
    this.reader = reader;
    const blank = (): Float64Array =>
      sharedNumbers(survey.ids.length * survey.timeline.periods.length).fill(Number.NaN);
    this.drivers = plan.drivers.map((column) => ({ column, firsts: blank(), sums: blank() }));
  }

  add(cells: readonly Cell[], line: number, item: number, slot: number): void {
    if (this.drivers.length === 0 || slot === DROPPED) return;
    const at = item * this.survey.timeline.periods.length + slot;
    for (const { column, firsts, sums } of this.drivers) {
      const value = this.reader.read(cells[column], line, column);
      if (this.reader.state === INVALID) {
        const cure = 'Correct it, name it with --missing-value, or pass --driver-column none.';
        throw fault(placeOf(this.name, line, column), `${quote(cells[column])} is not a number. ${cure}`);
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
    const { timeline, columnItems } = this.survey;
    const policy =
      reading.options.repeatedDrivers ?? (this.differing || timeline.summed === 'periods' ? 'sum' : 'first');
    if (this.repeated) {
      const outcome = policy === 'sum' ? 'their driver values are summed' : 'the driver value of the first is used';
      reading.decide('repeatedDrivers', policy, `Where several rows fall in one period, ${outcome}.`);
    }
    const periods = timeline.periods.length;
    return new Map(
      this.drivers.map(({ column, firsts, sums }) => {
        const values = policy === 'sum' ? sums : firsts;
        // Where the columns are the items, one driver serves them all.
        for (let at = periods; columnItems && at < values.length; at += periods) values.copyWithin(at, 0, periods);
        return [this.plan.names[column], values];
      }),
    );
  }
}
