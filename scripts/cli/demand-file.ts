import { READ_OPTIONS, type ReadOptions } from '../../datasets/read/options.ts';
import { type Decision, type DemandFile, readDemand } from '../../datasets/read/read-demand.ts';
import { terminalProgress } from './progress.ts';
import { notice } from './terminal.ts';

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

/** Reads a demand file, and says on standard error what had to be decided. */
export async function readAloud(file: string, flags: ReadOptions): Promise<DemandFile> {
  const onProgress = terminalProgress();
  const demand = await readDemand(file, readOptionsOf(flags), (fraction) => onProgress?.(`Reading ${file}`, fraction));
  for (const decision of demand.decisions) notice(decisionInWords(decision).replaceAll('`', ''));
  return demand;
}
