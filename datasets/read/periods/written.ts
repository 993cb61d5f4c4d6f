import type { Candidate } from '../refusal.ts';
import type { Cell } from '../table.ts';

/** A period as the file writes it, and the first place where it does. */
export interface Written {
  readonly cell: Cell;
  readonly place: string;
  /** Set where one column holds it: how an option names that column, and the cell before it was rewritten. */
  readonly source?: { readonly column: string; readonly cell: Cell };
}

/** The reading that leaves out the rows of a period, if an option can name them. */
export function without({ source }: Written): Candidate[] {
  return source ? [{ options: { where: [`${source.column}!=${source.cell}`] }, when: 'to leave out its rows' }] : [];
}
