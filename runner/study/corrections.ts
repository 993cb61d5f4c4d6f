import type { RunContext } from './data/inputs.ts';
import { type Place, placeOf, type TableEdits } from './data/printed-table.ts';

export interface Correction extends Place {
  readonly table: string;
  readonly corrected: string;
  readonly reason: string;
}

export interface Nudge extends Place {
  readonly table: string;
  readonly direction: number;
}

/** By table. */
export function editsOf(corrections: readonly Correction[], nudges: readonly Nudge[] = []): Map<string, TableEdits> {
  const edited = new Set([...corrections, ...nudges].map(({ table }) => table));
  return new Map(
    [...edited].map((table) => [
      table,
      {
        corrections: corrections.filter((edit) => edit.table === table),
        nudges: nudges.filter((edit) => edit.table === table),
      },
    ]),
  );
}

/** The corrections that a study declares to some of its printed tables, each with its place. */
export function correctionsTo({ study, inputs }: RunContext, tables: readonly string[]): Correction[] {
  return tables.flatMap((table) => {
    const { file, corrections = [] } = study.spec.tables[table];
    return corrections.map((correction, index) => ({
      table,
      corrected: correction.corrected,
      reason: correction.reason,
      ...study.source.at(['tables', table, 'corrections', index], () =>
        placeOf(inputs.printed(file as string), correction),
      ),
    }));
  });
}
