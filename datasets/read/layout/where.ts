import { withoutTime } from '../periods/label.ts';
import type { Cell } from '../table.ts';
import { quote, quoteAll } from '../wording.ts';
import type { Columns } from './columns.ts';
import type { RowTest } from './frame.ts';

/** A comma starts a further condition only if one follows it. */
const NEXT_CONDITION = /,(?=[^,=]+=)/;

/**
 * The test of `Type=Issue`, `Type=201|261` and `Status!=Cancelled`. A row must have one of the values that are asked
 * of a column.
 */
export function rowTestOf(
  option: 'where' | 'reversals',
  conditions: readonly string[],
  columns: Columns,
): RowTest | undefined {
  if (conditions.length === 0) return undefined;
  const byColumn = new Map<number, { among: string[]; except: string[] }>();
  for (const condition of conditions.flatMap((entry) => String(entry).split(NEXT_CONDITION))) {
    const [, heading, not, value] = /^(.+?)(!?)=(.*)$/s.exec(condition) ?? [];
    const [column] = heading ? columns.find(heading.trim(), option) : [];
    if (column === undefined) {
      throw columns.fault(`--${option} cannot be ${quote(condition)}. Write it as Type=Issue or Status!=Cancelled.`);
    }
    const values = byColumn.get(column) ?? { among: [], except: [] };
    values[not ? 'except' : 'among'].push(...[value, ...value.split('|')].map((each) => each.trim().toLowerCase()));
    byColumn.set(column, values);
  }
  const tests = [...byColumn];
  return {
    columns: [...byColumn.keys()],
    objection(cells: readonly Cell[]): Cell | undefined {
      for (const [column, { among, except }] of tests) {
        const value = String(cells[column]).toLowerCase();
        // A date is compared without its time, as messages quote it.
        const barred = except.includes(value) || (except.length > 0 && except.includes(withoutTime(value)));
        if (barred || (among.length > 0 && !among.includes(value))) return cells[column];
      }
      return undefined;
    },
    choices: (): string =>
      tests
        .map(([column]) => `${columns.list([column])} has ${quoteAll([...new Set(columns.sample(column))])}.`)
        .join(' '),
  };
}
