import { derive, filter, summarise } from './calculate.ts';
import { contrast, rankTest, test } from './comparisons.ts';
import { duel, prefer } from './preference.ts';
import type { Step } from './query-schema.ts';
import { count, join, limit, longer, select, sort, wider } from './reshape.ts';
import { requireLevel } from './samples.ts';
import { constantColumn, EMPTY_TABLE, Table } from './table.ts';

export interface StepContext {
  table(name: string): Promise<Table>;
}

/** An empty table stays empty: it is what data that has not been fetched looks like. */
export async function applyStep(table: Table, step: Step, context: StepContext): Promise<Table> {
  if (table.size === 0) return EMPTY_TABLE;
  const { by = [] } = step;
  if (step.filter !== undefined) return filter(table, step.filter, by);
  if (step.derive) return derive(table, step.derive, by);
  if (step.summarise) return summarise(table, step.summarise, by);
  if (step.count) return count(table, step.count, by);
  if (step.select) return select(table, step.select);
  if (step.sort) return sort(table, step.sort);
  if (step.limit) return limit(table, step.limit, by);
  if (step.join) return join(table, await context.table(step.join), by);
  if (step.longer) return longer(table, step.longer);
  if (step.wider) return wider(table, step.wider, by);
  if (step.test) requireLevel(table, step.test.between, step.test.of);
  if (step.contrast) {
    for (const level of [step.contrast.of, step.contrast.against]) requireLevel(table, step.contrast.between, level);
  }
  return withinGroups(table, by, (group) => compareWithin(group, step));
}

function compareWithin(table: Table, step: Step): Table {
  if (step.test) return test(table, step.test);
  if (step.friedman) return rankTest(table, step.friedman);
  if (step.contrast) return contrast(table, step.contrast);
  if (step.prefer) return prefer(table, step.prefer);
  if (step.duel) return duel(table, step.duel);
  throw new Error('The schema lets through a step with no verb.');
}

/** Applies an analysis to each group, and stacks the results behind the groups' keys. */
export function withinGroups(table: Table, by: readonly string[], analyse: (group: Table) => Table): Table {
  return Table.stack(
    table.groups(by).map((rows) => {
      const result = analyse(table.take(rows));
      const keys = by.map((name) => constantColumn(table.nameOf(name), table.column(name)[rows[0]], result.size));
      return new Table(result.size, [...keys, ...result.entries()]);
    }),
  );
}
