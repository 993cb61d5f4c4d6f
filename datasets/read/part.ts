import type { Plan } from './layout/frame.ts';
import type { Cell, Table } from './table.ts';

/** A table with the name of its file or sheet, which may tell its year. */
export interface Titled {
  readonly title: string;
  readonly table: Table;
}

/** One of the tables that make a history. */
export interface Part extends Titled {
  readonly plan: Plan;
  /** Gives one of its periods in full, where its title supplies the year or the whole period. */
  readonly complete?: (period: Cell) => Cell;
  /** The item of a table that has no ids, where its title names it. */
  readonly item?: string;
}
