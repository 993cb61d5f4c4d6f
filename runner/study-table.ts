/** One table of a study, computed without the rest. */

import { InputError } from '../datasets/input-error.ts';
import { suggest } from '../datasets/suggest.ts';
import { withEngine } from './backtest/engine.ts';
import type { Evidence } from './results/study-results.ts';
import { requestedRetests } from './retest/requests.ts';
import { contextOf, type RunOptions } from './run-study.ts';
import { howToFetch, missingFiles } from './study/data/missing.ts';
import { loadStudy } from './study/file/load.ts';
import { type NamedTable, namedTables } from './study/reported/named-tables.ts';
import { Scenario } from './study/scenario.ts';
import { EMPTY_TABLE, type Table } from './tables/table.ts';

export interface StudyTable {
  readonly table: Table;
  readonly evidence: Evidence;
  readonly notices: readonly string[];
}

/** A name that is taken is told apart: by the id of its paper for a re-test's, and by its kind otherwise. */
async function everyTable(scenario: Scenario, options: RunOptions, wanted?: string): Promise<Map<string, NamedTable>> {
  const named = new Map<string, NamedTable>();
  function add(each: NamedTable, prefix: string = ''): void {
    const name = prefix + each.name;
    named.set(named.has(name) ? `${each.kind}:${name}` : name, each);
  }
  for (const each of namedTables(scenario)) add(each);
  if (wanted !== undefined && named.has(wanted)) return named;
  for (const { paper, scenario: retest } of await requestedRetests(scenario, options)) {
    const { id } = paper.study.spec;
    for (const each of namedTables(retest)) add(each, id === scenario.spec.id || each.kind === 'claim' ? '' : `${id}-`);
  }
  return named;
}

function withScenario<T>(target: string, options: RunOptions, work: (scenario: Scenario) => Promise<T>): Promise<T> {
  return withEngine(options, (engine) =>
    work(new Scenario(contextOf(loadStudy(target, engine.methods), options), engine)),
  );
}

/** The name and kind of each. */
export function listTables(target: string, options: RunOptions): Promise<[string, string][]> {
  return withScenario(target, options, async (scenario) =>
    [...(await everyTable(scenario, options))].map(([name, { kind }]) => [name, kind]),
  );
}

export function computeTable(target: string, name: string, options: RunOptions): Promise<StudyTable> {
  return withScenario(target, options, async (scenario) => {
    const named = await everyTable(scenario, options, name);
    const found = named.get(name);
    if (!found) {
      throw new InputError(
        `${scenario.context.study.source.file}  No table is called "${name}". ${suggest(name, named.keys())}`,
      );
    }
    const { context } = found.scenario;
    const table = (await found.make()) ?? EMPTY_TABLE;
    const files = await missingFiles(context, found.inputs);
    return {
      table,
      evidence: context.study.evidenceOf(found.inputs),
      notices: files.length > 0 ? [howToFetch(files)] : [],
    };
  });
}
