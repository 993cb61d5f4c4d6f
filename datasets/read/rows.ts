import { dateOf } from './layout/dates.ts';
import { isSummary, summarised, wordsOf } from './layout/names.ts';
import type { Plan } from './layout/plan.ts';
import { meansNoValue } from './no-value.ts';
import { isNumeric } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import { parseLabel } from './periods/label.ts';
import type { Reading } from './reading.ts';
import { type Cell, filledCells, type Progress, type Row, type Table } from './table.ts';
import { counted, fault, placeOf, quote } from './wording.ts';

/** Receives a row of data with its item and its period. Either is a running number where no column gives it. */
export type DataVisitor = (cells: readonly Cell[], line: number, item: Cell, period: Cell) => void;

interface Tally {
  count: number;
  first?: string;
}

const KEY_SEPARATOR = ' / ';
const NOTE = /^[#*(©]|^\/\/|^--|:(?:\s|$)/;
const UNSEEN = Symbol('unseen');

/** One pass over a table that hands on the rows of data, and sets aside empty rows, notes and totals. */
export class DataRows {
  /** Rows with quantities but no label. They must prove to be totals. */
  readonly unlabelled: Row[] = [];
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly options: ReadOptions;
  /** A further label that has proved to be a total. */
  private readonly total: Cell | undefined;
  /** The id and date columns, from left to right. */
  private readonly labels: readonly number[];
  /** The last label read in each of those columns. */
  private readonly above: (Cell | typeof UNSEEN)[];
  private readonly lastQuantity: number;
  private readonly tallies = { notes: tally(), totals: tally(), filled: tally(), padded: tally(), gaps: tally() };
  private count = 0;
  /** Rows that spell out the first label although the row above has the same one. */
  private repeats = 0;
  private afterGap = false;

  constructor(table: Table, plan: Plan, options: ReadOptions, total?: Cell) {
    this.table = table;
    this.plan = plan;
    this.options = options;
    this.total = total;
    this.labels = [...plan.ids, ...plan.dates.columns].sort((a, b) => a - b);
    this.above = this.labels.map(() => UNSEEN);
    this.lastQuantity = plan.quantities[plan.quantities.length - 1];
  }

  async scan(visit: DataVisitor, onProgress?: Progress): Promise<void> {
    const { header, ids, dates, layout } = this.plan;
    const numbersItems = layout === 'wide-by-item' && dates.columns.length === 0;
    await this.table.scan((raw, line) => {
      if (line <= header.line) return false;
      const cells = this.isOrdinary(raw) ? raw : this.examine(raw, line);
      if (!cells) return false;
      this.remember(cells, line);
      const item =
        ids.length === 1
          ? cells[ids[0]]
          : ids.length > 1
            ? ids.map((id) => cells[id]).join(KEY_SEPARATOR)
            : numbersItems
              ? this.count
              : '';
      visit(
        cells,
        line,
        item,
        dates.columns.length > 0 ? dateOf(cells, dates) : layout === 'wide-by-item' ? '' : this.count,
      );
      return false;
    }, onProgress);
  }

  /** Records what was set aside. */
  conclude(reading: Reading): void {
    const { notes, totals, filled, padded, gaps } = this.tallies;
    // A pivot table leaves out every repeated label. A few blanks among labels that are spelt out are lost labels.
    if (
      filled.first &&
      !this.options.blankLabels &&
      (filled.count * 5 < this.count || this.repeats * 2 > filled.count)
    ) {
      throw fault(
        `${this.table.name}:${filled.first}`,
        'The id or date is blank. Fill it in, or pass --blank-labels fill to repeat the one above.',
      );
    }
    if (notes.first)
      reading.decide('notes', 'skip', `Left out as notes: ${counted(notes.count, 'row')}, the first ${notes.first}.`);
    if (totals.first)
      reading.decide(
        'totals',
        'skip',
        `Left out as totals: ${counted(totals.count, 'row')}, the first ${totals.first}.`,
      );
    if (filled.first)
      reading.decide(
        'blankLabels',
        'fill',
        `A blank label repeats the one above it, in ${counted(filled.count, 'row')}.`,
      );
    if (padded.first)
      reading.decide('shortRows', 'pad', `Too few fields are made up with blanks in ${counted(padded.count, 'line')}.`);
    if (gaps.first && this.isNumberedByRow()) {
      reading.decide('notes', 'skip', `Empty rows, the first before row ${gaps.first}, are not counted as periods.`);
    }
  }

  /** The test that almost every row passes, kept cheap: full width, a number to read, and unremarkable labels. */
  private isOrdinary(cells: readonly Cell[]): boolean {
    const { header, quantities } = this.plan;
    const first = cells[quantities[0]];
    if (cells.length !== header.headings.length || first === header.cells[quantities[0]]) return false;
    if (typeof first !== 'number' && !(first.charCodeAt(0) >= 48 && first.charCodeAt(0) <= 57)) return false;
    for (let index = 0; index < this.labels.length; index++) {
      const label = cells[this.labels[index]];
      if (label === this.above[index]) continue;
      if (
        label === this.total ||
        (typeof label === 'string' && (label === '' || label.endsWith(':') || summarised(label) !== undefined))
      )
        return false;
    }
    return this.labels[0] === 0 || quantities[0] === 0 || !isSummary(cells[0]);
  }

  /** The row made whole, or undefined if it is not data. */
  private examine(raw: readonly Cell[], line: number): readonly Cell[] | undefined {
    const filled = filledCells(raw);
    const keepsNotes = this.options.notes === 'keep';
    if (filled.length === 0 && !(keepsNotes && this.isNumberedByRow())) {
      this.afterGap = this.count > 0;
      return undefined;
    }
    const cells = this.plan.header.headings.map((_, column) => raw[column] ?? '');
    const kind =
      this.options.totals !== 'keep' && this.isTotal(cells)
        ? 'totals'
        : !keepsNotes && this.isNote(cells, raw, filled)
          ? 'notes'
          : undefined;
    if (kind) {
      record(this.tallies[kind], `${quote(filled[0])} in row ${line}`);
      return undefined;
    }
    if (filled.length > 0) this.checkWidth(raw, line);
    return this.withLabels(cells, line);
  }

  private isTotal(cells: readonly Cell[]): boolean {
    const { dates, quantities } = this.plan;
    const undated = dates.columns.some((column) => parseLabel(cells[column]) === undefined);
    const unlabelled = undated || this.labels.every((column) => cells[column] === '');
    if (unlabelled && cells.slice(0, quantities[0] + 1).some((cell) => summarised(cell) !== undefined)) return true;
    return this.labels.some((column) => {
      if (cells[column] === this.total || isSummary(cells[column])) return true;
      const subject = summarised(cells[column]);
      return subject !== undefined && this.above.some((label) => label !== UNSEEN && wordsOf(label) === subject);
    });
  }

  private isNote(cells: readonly Cell[], raw: readonly Cell[], filled: readonly Cell[]): boolean {
    const { header, dates, quantities } = this.plan;
    if (this.labels.length > 0 || !isNumeric(filled[0])) {
      if (header.line > 0 && header.cells.every((cell, column) => cell === cells[column])) return true;
    }
    const opening = String(filled[0]);
    const hasNumbers = quantities.some((column) => isNumeric(cells[column]));
    const dated = dates.columns.length > 0 && parseLabel(dateOf(cells, dates)) !== undefined;
    if (dated) return NOTE.test(opening) && opening.endsWith(':');
    if (hasNumbers) return opening.endsWith(':') && filled.length <= 2;
    if (this.labels.length > 0 && this.labels.every((column) => cells[column] === '')) return true;
    if (filled.every((cell) => meansNoValue(cell, this.options.missingValue ?? []))) return false;
    const prose = NOTE.test(opening) || (/\S\s+\S/.test(opening) && !this.idsHaveSpaces());
    // A damaged date beside an id is a fault to report, not a note.
    if (dates.columns.length > 0)
      return (
        prose ||
        (filled.length === 1 && !/^\d/.test(opening) && (this.afterGap || !/\d/.test(opening))) ||
        /^[-=_+|\s]+$/.test(filled.join(''))
      );
    if (this.labels.length === 0) return prose || this.afterGap;
    return (
      (prose && filled.length * 2 <= cells.length + 1) ||
      (filled.length === 1 && (this.afterGap || (raw.length === 1 && /\s/.test(opening)))) ||
      /^[-=_+|\s]+$/.test(filled.join(''))
    );
  }

  private idsHaveSpaces(): boolean {
    const { ids, dates, header, quantities } = this.plan;
    if (ids.length === 0 || dates.columns.length > 0) return false;
    return header.sample.some(({ cells }) => /\s/.test(String(cells[ids[0]])) && isNumeric(cells[quantities[0]] ?? ''));
  }

  private checkWidth(raw: readonly Cell[], line: number): void {
    const { name, delimiter } = this.table;
    const width = this.plan.header.headings.length;
    const beyond = raw.findIndex((cell, column) => column >= width && cell !== '');
    const counts = `The line has ${counted(raw.length, 'field')} and the headings have ${width}`;
    if (beyond >= 0 && delimiter) {
      throw fault(
        placeOf(name, line, beyond),
        `${counts}. Put quotation marks around a field that holds ${quote(delimiter)}, or check --delimiter.`,
      );
    }
    if (!delimiter || raw.length > Math.max(this.lastQuantity, this.labels.at(-1) ?? 0)) return;
    if (this.options.shortRows !== 'pad') {
      throw fault(placeOf(name, line), `${counts}. Mend it, or pass --short-rows pad if the last fields are blank.`);
    }
    record(this.tallies.padded, String(line));
  }

  /** Fills blank labels from above, as a pivot table or merged cells intend. */
  private withLabels(cells: Cell[], line: number): Cell[] | undefined {
    const { labels, above } = this;
    const blank = labels.findIndex((column) => cells[column] === '');
    if (blank < 0) return cells;
    if (
      labels.every((column) => cells[column] === '') &&
      this.unlabelled.length === 0 &&
      this.options.blankLabels !== 'fill'
    ) {
      this.unlabelled.push({ cells, line });
      return undefined;
    }
    const lastIsBlank = cells[labels[labels.length - 1]] === '' && this.options.blankLabels !== 'fill';
    if (lastIsBlank || above[blank] === UNSEEN || this.options.blankLabels === 'refuse') {
      const column = lastIsBlank ? labels[labels.length - 1] : labels[blank];
      const cure = lastIsBlank ? ', or pass --blank-labels fill to repeat the one above' : '';
      throw fault(
        placeOf(this.table.name, line, column),
        `${quote(this.plan.names[column])} is blank in this row. Fill it in${cure}.`,
      );
    }
    record(this.tallies.filled, `${line}:${labels[blank] + 1}`);
    if (blank === 0) this.repeats--;
    labels.forEach((column, index) => {
      if (cells[column] === '') cells[column] = above[index] as Cell;
    });
    return cells;
  }

  private remember(cells: readonly Cell[], line: number): void {
    if (this.labels.length > 0 && cells[this.labels[0]] === this.above[0]) this.repeats++;
    for (let index = 0; index < this.labels.length; index++) this.above[index] = cells[this.labels[index]];
    if (this.afterGap) record(this.tallies.gaps, String(line));
    this.afterGap = false;
    this.count++;
  }

  private isNumberedByRow(): boolean {
    return this.labels.length === 0 && this.plan.layout !== 'wide-by-item';
  }
}

function tally(): Tally {
  return { count: 0 };
}

function record(into: Tally, example: string): void {
  into.count++;
  into.first ??= example;
}
