import type { Frequency } from '../../panel.ts';
import type { Layout } from '../options.ts';
import type { Cell } from '../table.ts';
import type { Header } from './header.ts';

/** The columns that date a row. */
export interface DateColumns {
  /** One column, or a year with a month, quarter or week, or a year, a month and a day. */
  readonly columns: readonly number[];
  /** What the heading of the last of them says about the length of a period. */
  readonly frequency: Frequency;
}

/** The columns that make the table a table of demand. */
export interface Frame {
  readonly layout: Layout;
  /** Empty where the rows, or the headings, are the items. */
  readonly ids: readonly number[];
  /** Its columns are empty where the rows are numbered, the headings are the periods, or the title is the period. */
  readonly dates: DateColumns;
  /** In a list that names each item on a line above its rows, the place of the id in that line. `ids` is then empty. */
  readonly groupedBy?: number;
  /** Empty in a log, where each row is one unit. */
  readonly quantities: readonly number[];
}

/** The columns that say something about an item or a period other than its demand. */
export interface Extras {
  readonly price?: number;
  readonly leadTime?: number;
  readonly class?: number;
  readonly drivers: readonly number[];
  /** Kept under their own names where they are constant for each item. */
  readonly others: readonly number[];
}

/** Conditions on a row, such as `Type=Issue`. */
export interface RowTest {
  readonly columns: readonly number[];
  /** The cell that fails a condition; undefined for a row that meets them all. */
  objection(cells: readonly Cell[]): Cell | undefined;
  /** A sentence on the values that the first rows have. */
  choices(): string;
}

/** What every column of a table means. */
export interface Plan extends Frame, Extras {
  readonly header: Header;
  /** A name for every column, headed or not. */
  readonly names: readonly string[];
  /** How an option names a column. */
  referenceOf(column: number): string;
  /** Set where only some rows are to be read. */
  readonly wanted?: RowTest;
  /** Set where some rows cancel issues. */
  readonly reverses?: (cells: readonly Cell[]) => boolean;
}
