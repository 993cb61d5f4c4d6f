import { type Place, placeOf } from './data/printed-table.ts';
import type { Scenario } from './scenario.ts';

export interface Correction extends Place {
  readonly table: string;
  readonly corrected: string;
  readonly reason: string;
}

/** The corrections that a study declares to some of its printed tables, each with its place. */
export function correctionsTo(scenario: Scenario, tables: readonly string[]): Correction[] {
  const { study, inputs } = scenario.context;
  return tables.flatMap((table) => {
    const { file, corrections = [] } = scenario.spec.tables[table];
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
