import { dateOf } from '../layout/dates.ts';
import type { Plan } from '../layout/frame.ts';
import { isStatistic, isSummary, summarised } from '../layout/summaries.ts';
import { shapeOf, wordsOf } from '../layout/words.ts';
import { meansNoValue } from '../no-value.ts';
import { isNumeric } from '../numbers.ts';
import { isDate, isYear, parseLabel } from '../periods/label.ts';
import { type Cell, filledCells } from '../table.ts';
import type { Labels } from './labels.ts';

const NOTE = /^[#*(©]|^\/\/|^--|:(?:\s|$)/;
/** SAP marks each level of totals with one more star. */
const STARS = /^\*{1,5}(?:\s|$)/;
const RULE = /^[-=_+|`\s]+$/;

/** Tells totals and notes from rows of data. */
export class RowKinds {
  private readonly plan: Plan;
  private readonly labels: Labels;
  private readonly markers: readonly string[];
  /** Labels that have proved to be totals by their numbers. */
  private readonly totals: ReadonlySet<Cell>;
  /** The first rows that have an id and a quantity, as a pattern for items that have no quantity. */
  private readonly items: readonly (readonly Cell[])[];
  private readonly idShapes: ReadonlySet<string>;

  constructor(plan: Plan, labels: Labels, markers: readonly string[], totals: ReadonlySet<Cell>) {
    this.plan = plan;
    this.labels = labels;
    this.markers = markers;
    this.totals = totals;
    const sample = plan.layout === 'wide-by-item' && plan.ids.length > 0 ? plan.header.sample : [];
    this.items = sample.map(({ cells }) => cells).filter((cells) => this.hasNumbers(cells));
    this.idShapes = new Set(this.items.map((cells) => shapeOf(cells[plan.ids[0]] ?? '')));
  }

  /** The test that almost every row passes, kept cheap: full width, a number to read, and unremarkable labels. */
  isOrdinary(cells: readonly Cell[]): boolean {
    const { header, quantities } = this.plan;
    const { columns, above } = this.labels;
    if (cells.length !== header.headings.length) return false;
    if (cells[0] === header.cells[0] && this.repeatsHeadings(cells)) return false;
    let index = 0;
    while (index < quantities.length - 1 && cells[quantities[index]] === '') index++;
    const first = cells[quantities[index]] ?? 1;
    if (typeof first !== 'number' && !(first.charCodeAt(0) >= 48 && first.charCodeAt(0) <= 57)) return false;
    for (index = 0; index < columns.length; index++) {
      const label = cells[columns[index]];
      if (label === '' || (label !== above[index] && this.isRemarkable(label))) return false;
    }
    if ((quantities.length === 0 || this.plan.groupedBy !== undefined) && !this.isDated(cells)) return false;
    return columns[0] === 0 || quantities[0] === 0 || !isSummary(cells[0]);
  }

  isTotal(cells: readonly Cell[]): boolean {
    const { dates, quantities, layout } = this.plan;
    const { columns, above } = this.labels;
    const undated = dates.columns.some((column) => parseLabel(cells[column]) === undefined);
    const unlabelled = undated || columns.every((column) => cells[column] === '');
    const opening = String(filledCells(cells)[0]);
    if (STARS.test(opening) && (unlabelled || /^\*+$/.test(opening)) && this.hasNumbers(cells)) return true;
    if (
      unlabelled &&
      cells.slice(0, (quantities[0] ?? cells.length) + 1).some((cell) => summarised(cell) !== undefined)
    )
      return true;
    return columns.some((column) => {
      const label = cells[column];
      if (this.totals.has(label) || isSummary(label) || (layout === 'wide-by-item' && isStatistic(label))) return true;
      const subject = summarised(label);
      return Boolean(subject) && above.some((earlier) => wordsOf(earlier) === subject);
    });
  }

  repeatsHeadings(cells: readonly Cell[]): boolean {
    const { header } = this.plan;
    if (header.line === 0 || !header.cells.every((cell, column) => cell === cells[column])) return false;
    return this.labels.columns.length > 0 || !isNumeric(filledCells(cells)[0]);
  }

  /** `raw` is the row as the file has it, and `cells` the same at the width of the table. */
  isNote(cells: readonly Cell[], raw: readonly Cell[], afterGap: boolean): boolean {
    const { dates, ids } = this.plan;
    const filled = filledCells(raw);
    const opening = String(filled[0]);
    if (dates.columns.length > 0 && parseLabel(dateOf(cells, dates)) !== undefined) return opening.endsWith(':');
    if (this.hasNumbers(cells)) return opening.endsWith(':') && filled.length <= 2;
    if (this.labels.areBlank(cells) || RULE.test(filled.join(''))) return this.labels.columns.length > 0 || afterGap;
    if (filled.every((cell) => meansNoValue(cell, this.markers))) return false;
    const alone = filled.length === 1;
    const prose = NOTE.test(opening) || /\S\s+\S/.test(opening);
    // A damaged date beside an id is a fault to report, not a note.
    if (dates.columns.length > 0) return prose || (alone && !/^\d/.test(opening) && (afterGap || !/\d/.test(opening)));
    if (ids.length === 0) return prose || afterGap;
    if (!afterGap && raw.length > 1 && this.isLikeAnItem(cells, opening)) return false;
    if (alone && isYear(opening)) return true;
    return (prose && filled.length * 2 <= cells.length + 1) || (alone && afterGap);
  }

  /** A part with no demand at all has an id shaped like the others, or the same details beside it. */
  private isLikeAnItem(cells: readonly Cell[], opening: string): boolean {
    const { ids, quantities } = this.plan;
    if (this.idShapes.has(shapeOf(cells[ids[0]]))) return true;
    if (NOTE.test(opening) || isYear(opening)) return false;
    const details = filledCells(cells.slice(0, quantities[0])).length;
    return this.items.some((item) =>
      details > 1 ? filledCells(item.slice(0, quantities[0])).length === details : /\s/.test(String(item[ids[0]])),
    );
  }

  private isRemarkable(label: Cell): boolean {
    if (this.totals.size > 0 && this.totals.has(label)) return true;
    if (typeof label !== 'string') return false;
    // Dates are most labels, and no word for a total lies between two digits.
    if (label.charCodeAt(0) <= 57 && label.charCodeAt(0) >= 48 && label.charCodeAt(label.length - 1) <= 57)
      return false;
    if (label.endsWith(':') || label.startsWith('*') || summarised(label) !== undefined) return true;
    return this.plan.layout === 'wide-by-item' && isStatistic(label);
  }

  /** Tells data where a quantity cannot: in a log, which has none, and beside the lines that name groups. */
  isDated(cells: readonly Cell[]): boolean {
    const { dates, groupedBy } = this.plan;
    const date = cells[dates.columns[0]];
    return groupedBy === undefined ? /\d/.test(String(date)) : isDate(date) || Number(date) > 19_000;
  }

  private hasNumbers(cells: readonly Cell[]): boolean {
    return this.plan.quantities.some((column) => isNumeric(cells[column] ?? ''));
  }
}
