import { distinct, groupBy } from '../group-by.ts';

interface Keyed {
  readonly keys: readonly string[];
}

export interface Grid<Cell> {
  readonly rowNames: readonly string[];
  readonly columnName: string;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly keys: readonly string[]; readonly cells: readonly (Cell | undefined)[] }[];
}

/** A table as the paper printed it, with the last key across the top. Undefined where a list suits it better. */
export function gridOf<Cell extends Keyed>(names: readonly string[], cells: readonly Cell[]): Grid<Cell> | undefined {
  if (names.length < 2) return undefined;
  const last = names.length - 1;
  const columns = distinct(cells.map((cell) => cell.keys[last]));
  const rows = [...groupBy(cells, (cell) => JSON.stringify(cell.keys.slice(0, last))).values()].map((row) => ({
    keys: row[0].keys.slice(0, last),
    cells: columns.map((column) => row.find((cell) => cell.keys[last] === column)),
  }));
  const placed = rows.flatMap((row) => row.cells).filter(Boolean).length;
  // A list suits a grid that is mostly empty, and loses no claim where two share a key.
  if (columns.length < 2 || placed < cells.length || 2 * placed <= rows.length * columns.length) return undefined;
  return { rowNames: names.slice(0, last), columnName: names[last], columns, rows };
}
