/** Compares two tables cell by cell. Rows are matched by their labels, so a new row or a new order moves no other. */

import { agree, arrival, type Change, paired, type Subject } from './change.ts';
import type { Cell, TableData } from './study-results.ts';

type Row = readonly Cell[];

function cellsOf({ columns, rows }: TableData, name: string): Cell[] {
  const place = columns.indexOf(name);
  return rows.map((row) => row[place]);
}

export function isText(table: TableData, name: string): boolean {
  return cellsOf(table, name).some((cell) => typeof cell === 'string');
}

/** True where one table has every value of the column that the other has, as is so of labels and seldom of results. */
function keepsItsValues(tables: readonly TableData[], name: string): boolean {
  const [shorter, longer] = tables.toSorted((a, b) => a.rows.length - b.rows.length);
  const counts = new Map<Cell, number>();
  for (const cell of cellsOf(longer ?? shorter, name)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return cellsOf(shorter, name).every((cell) => {
    const left = counts.get(cell) ?? 0;
    counts.set(cell, left - 1);
    return left > 0;
  });
}

function keysOf({ columns, rows }: TableData, labels: readonly string[]): string[] {
  const places = labels.map((name) => columns.indexOf(name));
  return rows.map((row) => JSON.stringify(places.map((place) => row[place])));
}

/** The fewest columns, taken from the left, that tell the rows of one table or two apart. Text is tried first. */
export function labelColumns(...tables: readonly TableData[]): string[] {
  const shared = tables[0].columns.filter((name) => tables.every(({ columns }) => columns.includes(name)));
  const text = shared.filter((name) => tables.some((table) => isText(table, name)));
  const steady = shared.filter((name) => keepsItsValues(tables, name));
  const candidates = new Set([...text.filter((name) => steady.includes(name)), ...steady, ...text]);
  const twins = (labels: readonly string[]): number =>
    tables.reduce((sum, table) => sum + table.rows.length - new Set(keysOf(table, labels)).size, 0);
  const labels: string[] = [];
  let left = twins(labels);
  for (const name of candidates) {
    const fewer = left > 0 ? twins([...labels, name]) : left;
    if (fewer < left) labels.push(name);
    left = fewer;
  }
  return shared.filter((name) => labels.includes(name));
}

/** Rows that have the same labels are matched in their order. */
function rowsByLabel(table: TableData, labels: readonly string[]): Map<string, Row> {
  const places = labels.map((name) => table.columns.indexOf(name));
  const seen = new Map<string, number>();
  return new Map(
    table.rows.map((row) => {
      const words = places.map((at, each) => (typeof row[at] === 'string' ? row[at] : `${labels[each]} ${row[at]}`));
      const label = words.join(', ');
      const turn = (seen.get(label) ?? 0) + 1;
      seen.set(label, turn);
      const needsNumber = turn > 1 || (label === '' && table.rows.length > 1);
      return [needsNumber ? [...words, `row ${turn}`].join(', ') : label, row];
    }),
  );
}

export function tableChanges(subject: Subject, before: TableData | undefined, after: TableData | undefined): Change[] {
  if (!before || !after) return [arrival(subject, !before)];
  if (before.rows.length === 0 || after.rows.length === 0) {
    const sizes = { before: before.rows.length, after: after.rows.length };
    return sizes.before === sizes.after ? [] : [{ ...subject, field: 'the number of rows', ...sizes }];
  }
  const columns = [...new Set([...after.columns, ...before.columns])].map((field) => ({
    field,
    was: before.columns.indexOf(field),
    now: after.columns.indexOf(field),
  }));
  const shared = columns.filter(({ was, now }) => was >= 0 && now >= 0);
  const changes = columns
    .filter((column) => !shared.includes(column))
    .map(({ field, was }) => arrival({ ...subject, field }, was < 0));
  const labels = labelColumns(before, after);
  for (const [label, old, current] of paired(rowsByLabel(before, labels), rowsByLabel(after, labels))) {
    const row = label || undefined;
    if (!old || !current) {
      changes.push(arrival({ ...subject, row }, !old));
      continue;
    }
    for (const { field, was, now } of shared) {
      if (!agree(old[was], current[now]))
        changes.push({ ...subject, row, field, before: old[was], after: current[now] });
    }
  }
  return changes;
}
