import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  /** By the clock, from the start of the process to its end. */
  readonly seconds: number;
  readonly peakBytes: number;
  readonly output: string;
}

const REPEATS = 11;
/** Makes a process write its peak resident size, in KiB, to a pipe of its own. */
const PEAK_HOOK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`)}`;

/** The arguments that make Node run a script, given by its path from this folder. */
export function script(name: string): string[] {
  return [...process.execArgv, fileURLToPath(new URL(name + extname(import.meta.url), import.meta.url))];
}

export const HINDCAST: readonly string[] = script('../hindcast');

export async function timeProgram(program: string, words: readonly string[]): Promise<Measurement> {
  const began = performance.now();
  const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const [[code], [output, errors, peak]] = await Promise.all([
    once(child, 'close'),
    Promise.all(child.stdio.slice(1).map((stream) => text(stream as Readable))),
  ]);
  if (code !== 0) throw new Error(`${program} ended with ${code}: ${errors.trim()}`);
  return { seconds: (performance.now() - began) / 1000, peakBytes: 1024 * Number(peak), output };
}

/** One run of Node, with its peak memory. */
export function measure(words: readonly string[]): Promise<Measurement> {
  return timeProgram(process.execPath, ['--import', PEAK_HOOK, ...words]);
}

/**
 * The median run of each of some short jobs, which take turns so that a busy moment slows them alike. Memory comes
 * from a first run that is not timed, since the hook that reads it would add to every start.
 */
export async function sideBySide(
  jobs: readonly (readonly string[])[],
  secondsOf: (run: Measurement) => number = (run) => run.seconds,
): Promise<Measurement[]> {
  const firsts: Measurement[] = [];
  for (const job of jobs) firsts.push(await measure(job));
  const timings: number[][] = jobs.map(() => []);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [index, job] of jobs.entries()) timings[index].push(secondsOf(await timeProgram(process.execPath, job)));
  }
  return firsts.map((first, index) => ({ ...first, seconds: timings[index].sort((a, b) => a - b)[REPEATS >> 1] }));
}
