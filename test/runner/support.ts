import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { runStudies } from '../../runner/run-study.ts';

/** Writes a study, given as data or as text, with any files beside it. Returns the study file's path. */
export function writeStudy(study, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hindcast-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const text = typeof study === 'string' ? study : stringify({ formatVersion: 1, id: 'trial', ...study });
  for (const [name, content] of Object.entries({ 'study.yaml': text, ...files })) {
    writeFileSync(join(folder, name), content);
  }
  return join(folder, 'study.yaml');
}

export async function run(study, files = {}, options = {}) {
  const [only] = await runStudies([writeStudy(study, files)], { workers: 1, ...options });
  return only;
}

export function rowsOf(results, id) {
  const { columns, rows } = [...results.tables, ...results.figures].find((exhibit) => exhibit.id === id).data;
  return rows.map((row) => Object.fromEntries(columns.map((name, place) => [name, row[place]])));
}

/** The rows of a query, in a study that holds whatever else it needs. */
export async function query(table, study = {}, files = {}) {
  const { results } = await run({ ...study, tables: { ...study.tables, shown: { title: 'Shown', ...table } } }, files);
  return rowsOf(results, 'shown');
}

/** A demand file with a row for each item, from January 2020. */
export function demandCsv(series) {
  const length = Math.max(...Object.values(series).map((values) => values.length));
  const months = Array.from({ length }, (_, month) => new Date(Date.UTC(2020, month)).toISOString().slice(0, 7));
  const rows = Object.entries(series).map(([id, values]) => [id, ...values].join(','));
  return [['item', ...months].join(','), ...rows].join('\n');
}
