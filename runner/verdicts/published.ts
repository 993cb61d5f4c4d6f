import { InputError } from '../../datasets/input-error.ts';
import { type PrintedNumber, parsePrinted } from '../study/data/printed-number.ts';
import { columnIn, type PrintedTable } from '../study/data/printed-table.ts';
import type { Published } from '../study/file/claim-schema.ts';
import type { Scenario } from '../study/scenario.ts';
import { keyText } from './outcomes.ts';

/** One number that a paper prints. */
export interface PublishedCell {
  readonly key: readonly string[];
  readonly text: string;
  /** Absent only in an untestable claim, which may quote anything. */
  readonly number?: PrintedNumber;
}

type Entry = readonly [key: readonly string[], text: string];

/** The numbers of a claim, and the names of the parts of their keys. */
export function publishedCells(scenario: Scenario, index: number): { by: readonly string[]; cells: PublishedCell[] } {
  const { published, printed, computed } = scenario.spec.claims[index];
  const { study, inputs } = scenario.context;
  return study.source.at(['claims', index, printed ? 'printed' : 'published'], () => {
    const table = printed && inputs.printed(printed.file);
    const by = computed?.by ?? (table ? [table.columns[0], 'column'] : levelNames(published as Published));
    const entries = table ? entriesOfTable(table, by, printed.column) : entriesOfMap(published as Published, []);
    const seen = new Set<string>();
    const cells = entries.map(([key, text]): PublishedCell => {
      const number = parsePrinted(text);
      if (key.length !== by.length) {
        throw new InputError(`"${text}" lies ${key.length} levels deep, and "by" names ${by.length}. Make them agree.`);
      }
      if (computed && !number) throw new InputError(`"${text}" is not a number. For words, write a "conclusion".`);
      if (seen.has(keyText(key))) throw new InputError(`"${key.join(', ')}" is given twice. Add a column to "by".`);
      seen.add(keyText(key));
      return { key, text, number };
    });
    if (cells.length === 0) throw new InputError('This gives no number. Add one, or remove the claim.');
    return { by, cells };
  });
}

function levelNames(published: Published): string[] {
  const depth = entriesOfMap(published, [])[0]?.[0].length ?? 0;
  return Array.from({ length: depth }, (_, level) =>
    level > 0 && level === depth - 1 ? 'column' : `row${level || ''}`,
  );
}

function entriesOfMap(published: Published, key: readonly string[]): Entry[] {
  if (typeof published === 'string') return [[key, published]];
  return Object.entries(published).flatMap(([part, inner]) => entriesOfMap(inner, [...key, part]));
}

/** With a column named, each row gives one number. Without, the other headings are the values of the last of `by`. */
function entriesOfTable(table: PrintedTable, by: readonly string[], column: string | undefined): Entry[] {
  const keys = (column === undefined ? by.slice(0, -1) : by).map((name) => columnIn(table, name));
  const values =
    column === undefined ? [...table.columns.keys()].filter((at) => !keys.includes(at)) : [columnIn(table, column)];
  return table.rows.flatMap((row) =>
    values
      .filter((at) => row[at] !== '')
      .map(
        (at): Entry => [
          [...keys.map((key) => row[key]), ...(column === undefined ? [table.columns[at]] : [])],
          row[at],
        ],
      ),
  );
}
