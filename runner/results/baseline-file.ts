/** The stored form of a baseline. It has a line for each claim and each row, so that git shows what moved. */

import { renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../datasets/input-error.ts';
import { readText } from '../../datasets/read-text.ts';
import type { Fields } from './change.ts';
import type { TableData } from './study-results.ts';

const BASELINE_FORMAT_VERSION = 2;

/** Entries are named `claim ID`, `table ID` and `figure ID`. */
export interface Baseline {
  readonly seed: string;
  /** Each claim. From format 1, each table's and figure's checksums too. */
  readonly numbers: Readonly<Record<string, Fields>>;
  readonly tables: Readonly<Record<string, TableData>>;
}

const value = z.union([z.number(), z.boolean(), z.null()]);
const baselineSchema: z.ZodType<Baseline> = z.object({
  formatVersion: z.literal([1, BASELINE_FORMAT_VERSION]),
  seed: z.string(),
  numbers: z.record(z.string(), z.record(z.string(), value)),
  tables: z
    .record(z.string(), z.object({ columns: z.array(z.string()), rows: z.array(z.array(value.or(z.string()))) }))
    .default({}),
});

export function baselineFileOf(studyFile: string): string {
  const stem = basename(studyFile, extname(studyFile));
  return join(dirname(studyFile), stem === 'study' ? 'baseline.json' : `${stem}.baseline.json`);
}

export function readBaseline(file: string): Baseline {
  let data: unknown;
  try {
    data = JSON.parse(readText(file));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const version = (data as { formatVersion?: unknown } | undefined)?.formatVersion;
  if (typeof version === 'number' && version > BASELINE_FORMAT_VERSION) {
    throw new InputError(`${file}  Format ${version} is newer than this hindcast reads. Upgrade hindcast.`);
  }
  const baseline = baselineSchema.safeParse(data).data;
  if (!baseline)
    throw new InputError(`${file}  This is not a baseline. Restore it, or move it and run with --update-baseline.`);
  return baseline;
}

function block<T>(entries: Readonly<Record<string, T>>, textOf: (entry: T) => string): string {
  const lines = Object.entries(entries).map(([name, entry]) => `\n${JSON.stringify(name)}: ${textOf(entry)}`);
  return `{${lines.sort().join(',')}\n}`;
}

function tableText({ columns, rows }: TableData): string {
  return `{"columns": ${JSON.stringify(columns)}, "rows": [${rows.map((row) => `\n${JSON.stringify(row)}`).join(',')}]}`;
}

export function saveBaseline(file: string, { seed, numbers, tables }: Baseline): void {
  const head = `"formatVersion": ${BASELINE_FORMAT_VERSION}, "seed": ${JSON.stringify(seed)}`;
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(
    draft,
    `{${head}, "numbers": ${block(numbers, JSON.stringify)}, "tables": ${block(tables, tableText)}}\n`,
  );
  renameSync(draft, file);
}
