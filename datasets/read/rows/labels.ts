import type { Plan } from '../layout/frame.ts';
import type { ReadOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { Candidate } from '../refusal.ts';
import type { Cell } from '../table.ts';
import { Tally } from '../tally.ts';
import { counted, fault, placeOf, quote } from '../wording.ts';

/** The ids and dates of the row above, which a pivot table or merged cells leave out of the next. */
export class Labels {
  /** The id and date columns, from left to right. */
  readonly columns: readonly number[];
  /** The last label read in each of those columns; blank before the first. */
  readonly above: Cell[];
  private readonly name: string;
  private readonly plan: Plan;
  private readonly policy: ReadOptions['blankLabels'];
  private readonly filled = new Tally();
  private firstFilled = 0;
  /** Rows that spell out the first label although the row above has the same one. */
  private repeats = 0;

  constructor(name: string, plan: Plan, policy: ReadOptions['blankLabels']) {
    this.name = name;
    this.plan = plan;
    this.policy = policy;
    this.columns = [...plan.ids, ...plan.dates.columns].sort((a, b) => a - b);
    this.above = this.columns.map(() => '');
  }

  /** True where the table has labels and this row has none of them. */
  areBlank(cells: readonly Cell[]): boolean {
    return this.columns.length > 0 && this.columns.every((column) => cells[column] === '');
  }

  remember(cells: readonly Cell[]): void {
    const { columns, above } = this;
    if (columns.length > 0 && cells[columns[0]] === above[0]) this.repeats++;
    for (let index = 0; index < columns.length; index++) above[index] = cells[columns[index]];
  }

  /** A row that is passed over may still give the label for the rows below it. */
  rememberFilled(cells: readonly Cell[]): void {
    this.columns.forEach((column, index) => {
      if (cells[column] !== '') this.above[index] = cells[column];
    });
  }

  /** Fills blank labels from above. The last label is the one that tells rows apart, so it is filled only on request. */
  fill(cells: Cell[], line: number): void {
    const { columns, above, policy } = this;
    const blank = columns.findIndex((column) => cells[column] === '');
    if (blank < 0) return;
    const last = columns[columns.length - 1];
    const lastIsBlank = cells[last] === '' && policy !== 'fill';
    if (lastIsBlank || above[blank] === '' || policy === 'refuse') {
      const column = lastIsBlank ? last : columns[blank];
      const reason = `${quote(this.plan.names[column])} is blank in this row. Fill it in.`;
      throw fault(placeOf(this.name, line, column), reason, ...this.cures(column));
    }
    if (this.filled.count === 0) this.firstFilled = columns[blank];
    this.filled.record(placeOf(this.name, line, columns[blank]));
    if (blank === 0) this.repeats--;
    columns.forEach((column, index) => {
      if (cells[column] === '') cells[column] = above[index];
    });
  }

  /** A pivot table leaves out every repeated label. A few blanks among labels that are spelt out are lost labels. */
  conclude(reading: Reading, rows: number): void {
    const { count, first } = this.filled;
    if (count === 0) return;
    if (!this.policy && (count * 5 < rows || this.repeats * 2 > count)) {
      throw fault(first, 'The id or date is blank. Fill it in.', ...this.cures(this.firstFilled));
    }
    reading.decide('blankLabels', 'fill', `A blank label repeats the one above it, in ${counted(count, 'row')}.`);
  }

  private cures(column: number): Candidate[] {
    return [
      { options: { blankLabels: 'fill' }, when: 'to repeat the one above' },
      { options: { where: [`${this.plan.referenceOf(column)}!=`] }, when: 'to leave such rows out' },
    ];
  }
}
