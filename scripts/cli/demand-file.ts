import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { STANDARD_INPUT } from '../../datasets/read/formats/bytes.ts';
import { leadTimeInPeriods } from '../../datasets/read/lead-times.ts';
import { READ_OPTIONS, type ReadOptions } from '../../datasets/read/options.ts';
import { type Decision, type DemandFile, readSharing } from '../../datasets/read/read-demand.ts';
import { terminalProgress } from './progress.ts';
import { notice } from './terminal.ts';

export interface DemandFlags extends ReadOptions {
  /** The demand files after the first, which the program finds among the command's arguments. */
  readonly moreFiles?: readonly string[];
  readonly leadTime?: number;
}

/** The reading options among a command's flags. */
export function readOptionsOf(flags: ReadOptions): ReadOptions {
  return Object.fromEntries(READ_OPTIONS.flatMap(({ key }) => (flags[key] === undefined ? [] : [[key, flags[key]]])));
}

export function shellWord(text: string): string {
  return /^[\w./:,=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A decision, with the flag that would change it. */
export function decisionInWords({ text, option, value }: Decision): string {
  return `${text} (\`--${option} ${shellWord(value)}\`)`;
}

/** The paths of the demand files that a command was given. */
export function pathsOf(file: string, { moreFiles = [] }: DemandFlags): string[] {
  return [file, ...moreFiles];
}

/**
 * Reads a command's demand files, and says on standard error what had to be decided. `leadTime` is `--lead-time` in
 * periods.
 */
export async function readAloud(
  file: string,
  flags: DemandFlags,
  read: typeof readSharing = readSharing,
): Promise<DemandFile & { leadTime?: number }> {
  const onProgress = terminalProgress();
  const { leadTime, leadTimeUnit = 'periods' } = flags;
  const demand = await read(
    pathsOf(file, flags),
    readOptionsOf(flags),
    leadTime === undefined ? [] : ['leadTimeUnit'],
    (fraction) => onProgress?.(`Reading ${nameOf(file)}`, fraction),
  );
  for (const decision of demand.decisions) notice(decisionInWords(decision).replaceAll('`', ''));
  if (leadTime === undefined) return demand;
  return { ...demand, leadTime: leadTimeInPeriods(nameOf(file), leadTime, leadTimeUnit, demand.panel.frequency) };
}

/** What to call a demand file in a title or a folder's name. */
export function nameOf(file: string): string {
  return file === '-' ? STANDARD_INPUT : basename(file);
}

/** The demand files that can be read a second time, as a pipe cannot, each with its hash. */
export async function hashesOf(paths: readonly string[]): Promise<{ file: string; sha256: string }[]> {
  const { hashOfStream } = await import('../../datasets/hash.ts');
  const files = paths.filter((path) => path !== '-' && statSync(path, { throwIfNoEntry: false })?.isFile());
  return Promise.all(files.map(async (path) => ({ file: basename(path), sha256: await hashOfStream(path) })));
}
