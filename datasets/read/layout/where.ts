import type { Cell } from '../table.ts';
import { quote } from '../wording.ts';
import type { Columns } from './columns.ts';

export type RowTest = (cells: readonly Cell[]) => boolean;

/** A comma starts a further condition only if one follows it. */
const NEXT_CONDITION = /,(?=[^,=]+=)/;

/** The test of `Type=Issue` and `Status!=Cancelled`. A row must have one of the values that are asked of a column. */
export function rowTestOf(conditions: readonly string[], columns: Columns): RowTest | undefined {
  if (conditions.length === 0) return undefined;
  const byColumn = new Map<number, { among: string[]; except: string[] }>();
  for (const condition of conditions.flatMap((entry) => String(entry).split(NEXT_CONDITION))) {
    const [, heading, not, value] = /^(.+?)(!?)=(.*)$/s.exec(condition) ?? [];
    const [column] = heading ? columns.find(heading.trim(), 'where') : [];
    if (column === undefined) {
      throw columns.fault(`--where cannot be ${quote(condition)}. Write it as Type=Issue or Status!=Cancelled.`);
    }
    const values = byColumn.get(column) ?? { among: [], except: [] };
    values[not ? 'except' : 'among'].push(value.trim().toLowerCase());
    byColumn.set(column, values);
  }
  const tests = [...byColumn];
  return (cells: readonly Cell[]): boolean =>
    tests.every(([column, { among, except }]) => {
      const value = String(cells[column]).toLowerCase();
      return (among.length === 0 || among.includes(value)) && !except.includes(value);
    });
}
