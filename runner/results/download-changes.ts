/** Compares the CSV files of two reports, which hold each item's scores and the rows that results.json leaves out. */

import { existsSync, statSync } from 'node:fs';
import Papa from 'papaparse';
import { hashOfStream } from '../../datasets/hash.ts';
import { readText } from '../../datasets/read-text.ts';
import type { Change, Subject } from './change.ts';
import type { Cell, TableData } from './study-results.ts';
import { tableChanges } from './table-changes.ts';

const MOST_BYTES = 16 * 2 ** 20;
const NAMING_COLUMNS = ['item', 'dataset', 'technique'];

function readDownload(path: string): TableData {
  const [columns = [], ...rows] = Papa.parse<string[]>(readText(path), { delimiter: ',', skipEmptyLines: true }).data;
  const names = columns.map((name) => NAMING_COLUMNS.includes(name));
  function cellOf(text: string, column: number): Cell {
    if (text === '') return null;
    return names[column] || !Number.isFinite(Number(text)) ? text : Number(text);
  }
  return { columns, rows: rows.map((row) => row.map(cellOf)) };
}

/** Undefined where a report has been kept without this file. A file too large to read is compared by its hash. */
export async function downloadChanges(subject: Subject, paths: readonly string[]): Promise<Change[] | undefined> {
  if (!paths.every((path) => existsSync(path))) return undefined;
  const [before, after] = await Promise.all(paths.map(hashOfStream));
  if (before === after) return [];
  if (paths.some((path) => statSync(path).size > MOST_BYTES)) return [{ ...subject, field: 'sha256', before, after }];
  return tableChanges(subject, readDownload(paths[0]), readDownload(paths[1]));
}
