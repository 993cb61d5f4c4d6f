/** A baseline of format 1 holds no cells of a table, only its number of rows and a checksum of each numeric column. */

import type { Fields } from './change.ts';
import { roundNumbers } from './precision.ts';
import type { TableData } from './study-results.ts';

/** Every row has its own weight in the sum, so that moving a value shows too. */
export function checksums({ columns, rows }: TableData): Fields {
  const sums = columns.flatMap((name, column) => {
    const terms = rows.flatMap(({ [column]: cell }, row) =>
      typeof cell === 'number' ? cell * (1 + row / rows.length) : [],
    );
    return terms.length === 0 ? [] : [[`checksum of ${name}`, terms.reduce((sum, term) => sum + term)]];
  });
  return roundNumbers({ rows: rows.length, ...Object.fromEntries(sums) });
}
