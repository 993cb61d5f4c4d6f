import { suggest } from '../../suggest.ts';
import { meansNoValue } from '../no-value.ts';
import { isNumeric } from '../numbers.ts';
import { flagOf, type ReadOptions } from '../options.ts';
import { isDate } from '../periods/label.ts';
import type { Reading } from '../reading.ts';
import type { Cell } from '../table.ts';
import { fault, placeOf, quote, quoteAll } from '../wording.ts';
import type { Header } from './header.ts';
import { type Role, rankOf } from './names.ts';
import { isSummary } from './summaries.ts';
import { wordsOf } from './words.ts';

type ColumnOption = Extract<keyof ReadOptions, `${string}Column`>;
type Content = 'numbers' | 'dates' | 'text' | 'nothing';

const JUDGED_CELLS = 60;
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
    const content = cells.length === 0 ? 'nothing' : isMost(isDate) ? 'dates' : isMost(isNumeric) ? 'numbers' : 'text';
    this.contents.set(column, content);
    return content;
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
    return [value].flat().flatMap((entry) => this.find(String(entry), option));
  }

  /** Records what a role's columns hold, in a form that the option accepts back. */
  decide(option: ColumnOption, columns: readonly number[], text: string): void {
    const references = columns.map((column) => {
      const name = this.name(column);
      return /[,\n]/.test(name) || this.matching(name).length !== 1 ? `column ${column + 1}` : name;
    });
    this.reading.decide(option, references.join(',') || 'none', text);
  }

  fault(message: string, column?: number): Error {
    return fault(placeOf(this.tableName, this.header.line || this.header.sample[0].line, column), message);
  }

  /** The columns that the value of an option refers to. */
  find(reference: string, option: keyof ReadOptions): number[] {
    const matches = this.matching(reference);
    if (matches.length === 1) return matches;
    const flag = `--${flagOf(option)}`;
    if (matches.length > 1)
      throw this.fault(
        `Several columns are headed ${quote(reference)}. Pass ${flag} "column ${matches[0] + 1}" or the like.`,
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
