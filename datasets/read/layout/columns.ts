import { suggest } from '../../suggest.ts';
import { meansNoValue } from '../no-value.ts';
import { isNumeric, unitOf } from '../numbers.ts';
import { flagOf, type ReadOptions } from '../options.ts';
import { integerFormOf } from '../periods/integers.ts';
import { isDate } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import type { Candidate } from '../refusal.ts';
import { type Cell, filledCells } from '../table.ts';
import { fault, placeOf, quote, quoteAll } from '../wording.ts';
import type { Header } from './header.ts';
import { fits, type Role, rankOf } from './names.ts';
import { isSummary } from './summaries.ts';
import { wordsOf } from './words.ts';

type ColumnOption = Extract<keyof ReadOptions, `${string}Column`>;
type Content = 'numbers' | 'dates' | 'text' | 'nothing';

const JUDGED_CELLS = 60;
const LONGEST_REFERENCE = 60;
const MOST_CANDIDATES = 6;
const COLUMN_OPTIONS: readonly ColumnOption[] = [
  'idColumn',
  'dateColumn',
  'demandColumn',
  'priceColumn',
  'leadTimeColumn',
  'classColumn',
  'driverColumn',
  'ignoreColumn',
];

/** A table's columns, what their first rows hold, and which of them still have no role. */
export class Columns {
  readonly header: Header;
  /** Whether some of the headings could be periods. */
  hasPeriodHeadings = false;
  private readonly tableName: string;
  private readonly reading: Reading;
  private readonly taken = new Set<number>();
  private readonly contents = new Map<number, Content>();

  constructor(tableName: string, header: Header, reading: Reading) {
    this.tableName = tableName;
    this.header = header;
    this.reading = reading;
    for (const option of COLUMN_OPTIONS) this.take(this.given(option) ?? []);
  }

  /** The columns without a role, other than those with neither a heading nor any content. */
  free(): number[] {
    const { headings } = this.header;
    return [...headings.keys()].filter(
      (column) => !this.taken.has(column) && (headings[column] !== '' || this.holds(column) !== 'nothing'),
    );
  }

  take(columns: readonly number[]): readonly number[] {
    for (const column of columns) this.taken.add(column);
    return columns;
  }

  heading(column: number): Cell {
    return this.header.headings[column];
  }

  name(column: number): string {
    return String(this.heading(column)) || `column ${column + 1}`;
  }

  list(columns: readonly number[]): string {
    return quoteAll(columns.map((column) => this.name(column)));
  }

  sample(column: number): Cell[] {
    return this.header.sample.map((row) => row.cells[column] ?? '');
  }

  /** What most of a column's first cells are. A stray cell is reported where it is read, with its line. */
  holds(column: number): Content {
    const known = this.contents.get(column);
    if (known) return known;
    const { missingValue = [] } = this.reading.options;
    const cells: Cell[] = [];
    for (const row of this.header.sample) {
      const cell = row.cells[column] ?? '';
      if (!meansNoValue(cell, missingValue) && !isSummary(cell) && cells.push(cell) === JUDGED_CELLS) break;
    }
    const isMost = (test: (cell: Cell) => boolean): boolean => cells.filter(test).length * 2 >= cells.length;
    // `10mm` is a size, unless the heading calls it demand.
    const isFigure = (cell: Cell): boolean =>
      isNumeric(cell) &&
      !(
        /\d\p{L}/u.test(String(cell)) &&
        (unitOf(String(cell)) ?? 'EA') !== 'EA' &&
        !fits(this.heading(column), 'demand')
      );
    const content = cells.length === 0 ? 'nothing' : isMost(isDate) ? 'dates' : isMost(isFigure) ? 'numbers' : 'text';
    this.contents.set(column, content);
    return content;
  }

  /** How many different values the first rows have in some columns, taken together. */
  distinct(...columns: readonly number[]): number {
    return new Set(this.header.sample.map(({ cells }) => columns.map((column) => cells[column]).join('\n'))).size;
  }

  /** What a column's numbers are, where they show themselves to be labels and not quantities. */
  labelsIn(column: number): 'row numbers' | 'dates' | 'years' | 'codes' | undefined {
    const cells = filledCells(this.sample(column)).slice(0, JUDGED_CELLS);
    if (cells.length < 3 || !cells.every((cell) => /^\d+$/.test(String(cell)))) return undefined;
    const numbers = cells.map(Number);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const counts = cells.length > 7 && numbers.every((number, row) => number === least + row);
    if (counts && this.header.headings.length > 2) return 'row numbers';
    const form = least > 190_000 && most < 1e8 ? integerFormOf(numbers, false) : undefined;
    if (form && numbers.every((number) => !Number.isNaN(form.read(number).ordinal))) return 'dates';
    if (least >= 1980 && most <= 2040) return 'years';
    // Large quantities do not all stay within a hundredth of each other.
    const padded = cells.some((cell) => /^0\d{3}/.test(String(cell))) && least > 0 && most >= 50;
    return padded || (least >= 1e4 && most > least && most < least * 1.01) ? 'codes' : undefined;
  }

  /** The free columns whose headings fit a role best. */
  named(role: Role, among: readonly number[] = this.free()): number[] {
    const ranks = among.map((column) => rankOf(this.heading(column), role));
    const best = ranks.reduce((least, rank) => (rank >= 0 ? Math.min(least, rank) : least), Number.POSITIVE_INFINITY);
    return among.filter((_, index) => ranks[index] === best);
  }

  /** The columns that an option names; empty for `none`, and undefined if it was not given. */
  given(option: ColumnOption): readonly number[] | undefined {
    const value = this.reading.options[option];
    if (value === undefined) return undefined;
    const found = [value].flat().flatMap((entry) => this.find(String(entry), option));
    if (found.length > 1 && typeof value === 'string')
      throw this.fault(`--${flagOf(option)} takes one column. Choose one.`);
    return found;
  }

  /** Records what a role's columns hold, in a form that the option accepts back. */
  decide(option: ColumnOption, columns: readonly number[], text: string): void {
    this.reading.decide(option, columns.map((column) => this.reference(column)).join(',') || 'none', text);
  }

  /** How an option names a column. */
  reference(column: number): string {
    const name = this.name(column);
    const awkward = /[,=!\p{Cc}]|^none$|^-/iu.test(name) || name.length > LONGEST_REFERENCE;
    return awkward || this.matching(name).length !== 1 ? `column ${column + 1}` : name;
  }

  /** One candidate for each of some columns, in the role that an option gives. */
  each(option: ColumnOption, columns: readonly number[], guess?: boolean): Candidate[] {
    const values = columns.slice(0, MOST_CANDIDATES).map((column) => this.reference(column));
    return values.map((value) => ({ options: { [option]: option === 'demandColumn' ? value : [value] }, guess }));
  }

  fault(reason: string, column?: number, ...candidates: readonly Candidate[]): Error {
    const place = placeOf(this.tableName, this.header.line || this.header.sample[0].line, column);
    return fault(place, reason, ...candidates);
  }

  /** The columns that the value of an option refers to. */
  find(reference: string, option: keyof ReadOptions): number[] {
    const matches = this.matching(reference);
    if (matches.length === 1) return matches;
    const flag = `--${flagOf(option)}`;
    if (matches.length > 1)
      throw this.fault(
        `Several columns are headed ${quote(reference)}. In ${flag}, call the one that you mean "column ${matches[0] + 1}" or the like.`,
      );
    if (reference.trim().toLowerCase() === 'none') return [];
    const position = Number(/^(?:column )?(\d+)$/i.exec(reference.trim())?.[1]);
    if (position >= 1 && position <= this.header.headings.length) return [position - 1];
    if (reference.includes(',')) return reference.split(',').flatMap((part) => this.find(part, option));
    const names = this.header.headings.map((_, column) => this.name(column));
    throw this.fault(`${flag} names ${quote(reference)}, but there is no such column. ${suggest(reference, names)}`);
  }

  private matching(reference: string): number[] {
    const { headings } = this.header;
    const exact = [...headings.keys()].filter((column) => String(headings[column]) === reference && reference !== '');
    const words = wordsOf(reference);
    return exact.length > 0 || words === ''
      ? exact
      : [...headings.keys()].filter((column) => wordsOf(headings[column]) === words);
  }
}
