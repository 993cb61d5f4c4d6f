/** The steps that apply formulas. */

import type { Cell } from '../results/study-results.ts';
import { findName } from './formula/compile.ts';
import { Grouped } from './formula/grouped.ts';
import { toTruth } from './formula/values.ts';
import type { Column, NamedColumn, Table } from './table.ts';

type Formulas = Readonly<Record<string, string>>;

function evaluate(table: Table, formula: string, groups: readonly number[][]): Column {
  const grouped = new Grouped(table);
  const value = grouped.perRow(formula);
  const cells = new Array<Cell>(table.size).fill(null);
  for (const rows of groups) {
    grouped.enter(rows);
    for (const row of rows) cells[row] = value(row);
  }
  return cells;
}

export function filter(table: Table, condition: string, by: readonly string[]): Table {
  const kept: number[] = [];
  evaluate(table, condition, table.groups(by)).forEach((cell, row) => {
    if (toTruth(cell)) kept.push(row);
  });
  return table.take(kept);
}

/** Each formula can use the columns made before it. */
export function derive(table: Table, formulas: Formulas, by: readonly string[]): Table {
  const groups = table.groups(by);
  return Object.entries(formulas).reduce(
    (wider, [name, formula]) => wider.with([[findName(name, wider.names) ?? name, evaluate(wider, formula, groups)]]),
    table,
  );
}

/** One row for each group. */
export function summarise(table: Table, formulas: Formulas, by: readonly string[]): Table {
  const groups = table.groups(by);
  const grouped = new Grouped(table);
  const summaries = Object.entries(formulas).map(([name, formula]): NamedColumn => {
    const value = grouped.perGroup(formula);
    const cells = groups.map((rows) => {
      grouped.enter(rows);
      return value();
    });
    return [name, cells];
  });
  return table
    .only(by)
    .take(groups.map((rows) => rows[0]))
    .with(summaries);
}
