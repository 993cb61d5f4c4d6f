import { dateOf } from '../layout/dates.ts';
import type { Plan } from '../layout/frame.ts';
import { fits } from '../layout/names.ts';
import { isGrandTotal } from '../layout/summaries.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import type { Part } from '../part.ts';
import { isDate, isYear } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import { type Cell, detach, filledCells, type Progress, type Row, type RowVisitor, type Table } from '../table.ts';
import { Tally } from '../tally.ts';
import { counted, fault, placeOf, quote } from '../wording.ts';
import { RowKinds } from './kinds.ts';
import { Labels } from './labels.ts';
import { checkWidth } from './width.ts';

/** Receives a row of data with its item and its period. Either is a running number where no column gives it. */
export type DataVisitor = (cells: readonly Cell[], line: number, item: Cell, period: Cell) => void;

const KEY_SEPARATOR = ' / ';

/** One pass over a table that hands on the rows of data, and sets aside empty rows, notes and totals. */
export class DataRows {
  /** Rows with quantities but no label. They must prove to be totals. */
  readonly unlabelled: Row[] = [];
  /** The last row that calls itself the total of the whole table. */
  grandTotal: Row | undefined;
  count = 0;
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly options: ReadOptions;
  private readonly labels: Labels;
  private readonly kinds: RowKinds;
  private readonly notes = new Tally();
  private readonly totals = new Tally();
  private readonly padded = new Tally();
  private readonly gaps = new Tally();
  /** The item of a table that has no ids, or of the group in hand. */
  private item: Cell;
  private onUnwanted: ((cells: readonly Cell[]) => void) | undefined;
  private afterGap = false;
  /** A note that would head a further table if data followed it. */
  private section: Row | undefined;
  private opensWithNote = false;

  /** `totals` are labels that have proved to be totals by their numbers. */
  constructor({ table, plan, item = '' }: Part, options: ReadOptions, totals: ReadonlySet<Cell>) {
    this.table = table;
    this.plan = plan;
    this.item = item;
    this.options = options;
    this.labels = new Labels(table.name, plan, options.blankLabels);
    this.kinds = new RowKinds(plan, this.labels, options.missingValue ?? [], totals);
  }

  /** With `labelsOnly`, the cells that `visit` receives may lack their quantities. `onUnwanted` gets the rows that `--where` turns away. */
  async scan(
    visit: DataVisitor,
    labelsOnly: boolean,
    onProgress?: Progress,
    onUnwanted?: (cells: readonly Cell[]) => void,
  ): Promise<void> {
    this.onUnwanted = onUnwanted;
    const { header, dates, wanted, quantities, groupedBy } = this.plan;
    const width = header.headings.length;
    const isQuantity = new Uint8Array(width);
    for (const column of quantities) isQuantity[column] = 1;
    const needed =
      labelsOnly && !wanted && groupedBy === undefined
        ? Math.max(quantities[0] ?? 0, ...this.labels.columns) + 1
        : width;
    const numbered = this.isNumberedByRow();
    const visitRow: RowVisitor = (raw, line, inFull) => {
      if (line <= header.line) return false;
      const cells = this.kinds.isOrdinary(raw) ? raw : this.examine(inFull?.() ?? raw, line);
      if (!cells) return false;
      if (this.section) throw this.secondTable(this.section);
      if (this.afterGap) this.gaps.record(String(line));
      this.afterGap = false;
      this.labels.remember(cells);
      this.count++;
      const period = dates.columns.length > 0 ? dateOf(cells, dates) : numbered ? this.count : '';
      if (wanted?.objection(cells) === undefined) visit(cells, line, this.itemOf(cells), period);
      else onUnwanted?.(cells);
      return false;
    };
    await this.table.scan(visitRow, onProgress, { width, isQuantity, needed });
  }

  /** Records what was set aside. */
  conclude(reading: Reading): void {
    const { padded, gaps } = this;
    for (const kind of ['notes', 'totals'] as const) {
      const { count, first } = this[kind];
      if (count > 0) reading.decide(kind, 'skip', `Left out as ${kind}: ${counted(count, 'row')}, the first ${first}.`);
    }
    this.labels.conclude(reading, this.count);
    if (padded.count > 0) {
      reading.decide('shortRows', 'pad', `Too few fields are made up with blanks in ${counted(padded.count, 'line')}.`);
    }
    if (gaps.count > 0 && this.isNumberedByRow()) {
      reading.decide('notes', 'skip', `Empty rows, the first before row ${gaps.first}, are not counted as periods.`);
    }
  }

  private itemOf(cells: readonly Cell[]): Cell {
    const { ids, layout, dates } = this.plan;
    if (ids.length === 0)
      return this.item || (layout === 'wide-by-item' && dates.columns.length === 0 ? this.count : '');
    const id = ids.length === 1 ? cells[ids[0]] : ids.map((column) => cells[column]).join(KEY_SEPARATOR);
    return this.options.idCase === 'ignore' && typeof id === 'string' ? id.toUpperCase() : id;
  }

  /** The row made whole, or undefined if it is not data. */
  private examine(raw: readonly Cell[], line: number): readonly Cell[] | undefined {
    const { options, kinds, labels, plan } = this;
    const filled = filledCells(raw);
    const keepsNotes = options.notes === 'keep';
    if (filled.length === 0 && !(keepsNotes && this.isNumberedByRow())) {
      this.afterGap = this.count > 0;
      return undefined;
    }
    const cells = plan.header.headings.map((_, column) => raw[column] ?? '');
    const example = `${quote(filled[0])} in row ${line}`;
    if (options.totals !== 'keep' && kinds.isTotal(cells)) {
      this.totals.record(example);
      if (cells.some(isGrandTotal)) this.grandTotal = { cells, line };
    } else if (this.opensGroup(cells, raw)) {
      this.item = detach(raw[plan.groupedBy as number]);
    } else if (!keepsNotes && (kinds.repeatsHeadings(cells) || this.isAside(cells, raw, line))) {
      this.notes.record(example);
    } else {
      const pads = options.shortRows === 'pad';
      if (filled.length > 0 && checkWidth(this.table, plan, raw, line, pads)) this.padded.record(String(line));
      const subtotal = options.blankLabels !== 'fill' && (labels.areBlank(cells) || this.mayTotalItem(cells));
      // A row that is not wanted may lack a label, as a receipt may have no date of issue.
      if (plan.wanted?.objection(cells) !== undefined && !this.awaitsLabel(cells)) {
        labels.rememberFilled(cells);
        if (subtotal && plan.wanted.objection(cells) === '') this.totals.record(example);
        else this.onUnwanted?.(cells);
      } else if (!subtotal) {
        labels.fill(cells, line);
        return cells;
      } else this.unlabelled.push({ cells, line });
    }
    return undefined;
  }

  /** SAP's subtotal repeats the id above it, and leaves out the date and other details. Its sum is checked later. */
  private mayTotalItem(cells: readonly Cell[]): boolean {
    const { ids, dates, layout } = this.plan;
    const { above, columns } = this.labels;
    const sameItem = ids.length > 0 && ids.every((column) => cells[column] === above[columns.indexOf(column)]);
    const undated = dates.columns.length > 0 && dates.columns.every((column) => cells[column] === '');
    return layout === 'long' && sameItem && undated && cells.length - filledCells(cells).length > dates.columns.length;
  }

  /** In a list of groups, a line with an id and no date. The titles and headings of each page are not such lines. */
  private opensGroup(cells: readonly Cell[], raw: readonly Cell[]): boolean {
    const { groupedBy, header } = this.plan;
    if (groupedBy === undefined || this.kinds.isDated(cells) || this.kinds.repeatsHeadings(cells)) return false;
    const id = raw[groupedBy] ?? '';
    return id !== header.above[groupedBy] && /^[\p{L}\d]/u.test(String(id)) && !isDate(id);
  }

  /** True for a note, and for an id on a line of its own above the dated rows that belong to it. */
  private isAside(cells: readonly Cell[], raw: readonly Cell[], line: number): boolean {
    const { ids, dates, quantities, layout, groupedBy } = this.plan;
    if (groupedBy !== undefined && !this.kinds.isDated(cells) && !isNumeric(cells[quantities[0]] ?? '')) return true;
    if (
      layout === 'long' &&
      dates.columns.length > 0 &&
      cells[ids[0]] !== '' &&
      [...dates.columns, ...quantities].every((at) => cells[at] === '')
    ) {
      this.labels.remember(cells);
      return true;
    }
    if (!this.kinds.isNote(cells, raw, this.afterGap)) return false;
    const filled = filledCells(raw);
    const namesYear = layout === 'wide-by-item' && filled.length === 1 && isYear(String(filled[0]).replace(/^\D+/, ''));
    const namesItem = layout === 'single' && (this.opensWithNote || fits(String(filled[0]).split(':')[0], 'id'));
    if (this.count === 0) this.opensWithNote = raw[0] !== '';
    else if (!this.options.notes && (namesYear || namesItem)) this.section ??= { cells: filled, line };
    return true;
  }

  /** In a pivot table, a blank id is the one above, and `--where` can judge it only once it is filled in. */
  private awaitsLabel(cells: readonly Cell[]): boolean {
    const { wanted } = this.plan;
    const filled = cells.map((cell, column) =>
      cell === '' ? (this.labels.above[this.labels.columns.indexOf(column)] ?? '') : cell,
    );
    return (
      !this.options.where?.some((condition) => condition.endsWith('!=')) && wanted?.objection(filled) === undefined
    );
  }

  private secondTable({ cells, line }: Row): Error {
    return fault(
      placeOf(this.table.name, line),
      `${quote(cells[0])} seems to head a further table. Join the tables, with what tells them apart in a column.`,
      { options: { notes: 'skip' }, when: 'to read them as one' },
    );
  }

  private isNumberedByRow(): boolean {
    return (
      this.plan.dates.columns.length === 0 && (this.plan.layout === 'single' || this.plan.layout === 'wide-by-period')
    );
  }
}
