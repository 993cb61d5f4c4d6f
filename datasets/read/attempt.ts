import { planTable } from './layout/plan.ts';
import type { Part, Titled } from './part.ts';
import { type DemandFile, readTables } from './read-table.ts';
import type { Reading } from './reading.ts';
import { type Candidate, Refusal } from './refusal.ts';
import type { Format, Source } from './source.ts';
import type { Progress, Table } from './table.ts';
import { fault } from './wording.ts';

/** A reading that went through. */
export interface Outcome extends DemandFile {
  readonly formats: readonly Format[];
  /** Empty for a TSF file. */
  readonly parts: readonly Part[];
}

export interface Means {
  readonly onProgress?: Progress;
  /** Stands in for each table, so that a trial can read less than all of it. */
  readonly abridge?: (table: Table) => Table;
}

/**
 * Reads the files. Where the reading is refused, and the file itself speaks for just one of the refusal's candidates,
 * that one is taken and recorded. Each adds an option, so this comes to an end.
 */
export async function settle(sources: readonly Source[], reading: Reading, means: Means): Promise<Outcome> {
  try {
    return await attempt(sources, reading.fork(), means);
  } catch (error) {
    const backed = error instanceof Refusal ? error.candidates.filter(({ evidence }) => evidence) : [];
    const next = backed.length === 1 ? reading.obeying(backed[0]) : undefined;
    if (!next) throw error;
    recordEvidence(backed[0], next);
    return settle(sources, next, means);
  }
}

function recordEvidence({ options, evidence = '' }: Candidate, reading: Reading): void {
  const key = Object.keys(options)[0] as keyof typeof options;
  reading.decide(key, String(reading.options[key]), evidence);
}

async function attempt(sources: readonly Source[], reading: Reading, means: Means): Promise<Outcome> {
  const formats: Format[] = [];
  const tables: Titled[] = [];
  for (const source of sources) {
    const contents = await source.contents(reading);
    formats.push(contents.format);
    if (contents.format !== 'tsf') tables.push(...contents.tables);
    else if (sources.length > 1) throw fault(source.name, 'A TSF file cannot be joined to another. Give it alone.');
    else {
      const panel = (await import('./formats/tsf.ts')).readTsf(source.name, contents.text, reading);
      return { panel, decisions: reading.decisions, formats, parts: [] };
    }
  }
  const read = tables.map(({ title, table }) => ({ title, table: means.abridge?.(table) ?? table }));
  const parts =
    read.length > 1
      ? await (await import('./join.ts')).planParts(read, reading)
      : [{ ...read[0], plan: await planTable(read[0].table, reading) }];
  return { ...(await readTables(parts, reading, means.onProgress)), formats, parts };
}
