import { counted } from '../../datasets/read/wording.ts';
import { columnFormat } from '../../reports/format.ts';
import type { RunOptions } from '../../runner/run-study.ts';
import { csvChunks } from '../../runner/study/reported/downloads.ts';
import { computeTable, listTables } from '../../runner/study-table.ts';
import type { Table } from '../../runner/tables/table.ts';
import { terminalProgress } from '../cli/progress.ts';
import { aligned, notice, print, printChunks } from '../cli/terminal.ts';
import { type WatchFlags, watching } from '../cli/watch.ts';

interface TableFlags extends RunOptions, WatchFlags {
  readonly rows?: number;
  readonly csv?: boolean;
}

const DEFAULT_ROWS = 40;
const DIGITS = 5;

function inColumns(table: Table): string {
  const { columns, rows } = table.toData();
  const numbers = columns.map((_, column) => rows.map((row) => row[column]).filter((cell) => typeof cell === 'number'));
  const formats = numbers.map((values) => columnFormat(values, DIGITS));
  const lines = rows.map((row) =>
    row.map((cell, column) =>
      typeof cell === 'number' ? formats[column](cell) : String(cell ?? '').replace(/\s/g, ' '),
    ),
  );
  return aligned([columns, ...lines], (column) => numbers[column].length > 0);
}

async function printTable(study: string, name: string | undefined, flags: TableFlags): Promise<void> {
  if (name === undefined) {
    const names = await listTables(study, flags);
    return names.length > 0 ? print(aligned(names)) : notice('This study has no table.');
  }
  const { csv, rows = csv ? Infinity : DEFAULT_ROWS } = flags;
  const {
    table: whole,
    evidence,
    notices,
  } = await computeTable(study, name, { ...flags, onProgress: terminalProgress() });
  const table = whole.size > rows ? whole.take([...new Array(rows).keys()]) : whole;
  if (table.names.length > 0) {
    if (csv) await printChunks(csvChunks({ table, evidence }));
    else print(inColumns(table));
  }
  if (whole.size === 0) notice('This table has no rows.');
  if (table !== whole) notice(`The first ${rows} of ${counted(whole.size, 'row')}. For more, use --rows or --csv.`);
  if (evidence === 'surrogate') notice('Synthetic data: the first replicate of a seeded surrogate.');
  for (const text of notices) notice(text);
}

export function table(study: string, name: string | undefined, flags: TableFlags): Promise<void> {
  return watching([study], flags, (current) => printTable(study, name, current));
}
