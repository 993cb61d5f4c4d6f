/** Everything in a study that is a table, by the name that its author or its report gives it. */

import type { Query } from '../../tables/query-schema.ts';
import type { Table } from '../../tables/table.ts';
import type { Path } from '../file/source.ts';
import { namesIn } from '../file/study.ts';
import type { Scenario } from '../scenario.ts';
import { experimentTables } from './experiment-tables.ts';

export interface NamedTable {
  readonly name: string;
  readonly kind: 'dataset' | 'experiment' | 'table' | 'figure' | 'claim';
  readonly scenario: Scenario;
  /** The datasets, experiments and tables that it is made from. */
  readonly inputs: readonly string[];
  make(): Promise<Table | undefined>;
}

/** A claim's table is the one that its value is computed from. */
export function namedTables(scenario: Scenario): NamedTable[] {
  const { datasets, experiments, tables, figures, claims } = scenario.spec;
  function whole(kind: NamedTable['kind'], name: string): NamedTable {
    return { name, kind, scenario, inputs: [name], make: () => scenario.table(name) };
  }
  function queried(kind: NamedTable['kind'], name: string, query: Query, path: Path): NamedTable {
    return { name, kind, scenario, inputs: namesIn(query), make: () => scenario.query(query, path) };
  }
  function partOf(experiment: string, part: string): NamedTable {
    const name = `${experiment}.${part}`;
    const make = async (): Promise<Table | undefined> =>
      (await experimentTables(scenario, experiment)).find(({ id }) => id === name)?.table;
    return { ...whole('table', experiment), name, make };
  }
  return [
    ...Object.keys(datasets).map((name) => whole('dataset', name)),
    ...Object.entries(experiments).flatMap(([name, { summary, output, tests }]) => [
      whole('experiment', name),
      ...(summary && output === 'scores' ? [partOf(name, 'summary')] : []),
      ...(tests.length > 0 ? [partOf(name, 'tests')] : []),
      partOf(name, 'exclusions'),
    ]),
    ...Object.keys(tables).map((name) => whole('table', name)),
    ...Object.entries(figures).map(([name, query]) => queried('figure', name, query, ['figures', name])),
    ...claims.flatMap(({ id, computed }, index) =>
      computed ? queried('claim', id, computed, ['claims', index, 'computed']) : [],
    ),
  ];
}
