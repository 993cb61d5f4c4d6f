import type { Cell, ResultTable } from '../../results/study-results.ts';

export type Heading = Pick<ResultTable, 'id' | 'title' | 'caption'> & Partial<Pick<ResultTable, 'section' | 'notes'>>;

/** No table at all where there are no rows. */
export function table(heading: Heading, columns: readonly string[], rows: readonly (readonly Cell[])[]): ResultTable[] {
  if (rows.length === 0) return [];
  const data = { columns, rows };
  return [{ evidence: 'independent', section: 'results', notes: [], ...heading, data, totalRows: rows.length }];
}
