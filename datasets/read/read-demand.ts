import { InputError } from '../input-error.ts';
import { settle } from './attempt.ts';
import type { ReadOptions } from './options.ts';
import type { DemandFile } from './read-table.ts';
import { Reading } from './reading.ts';
import { Refusal } from './refusal.ts';
import { Source } from './source.ts';
import type { Progress } from './table.ts';

export type { DemandFile } from './read-table.ts';
export type { Decision } from './reading.ts';

/**
 * Reads a file of demand, or several that make one history; `-` is standard input. The contents tell the format.
 * Everything that had to be settled is in `decisions`; what cannot be settled is an InputError that names the options
 * to pass.
 */
export function readDemand(
  path: string | readonly string[],
  options: ReadOptions = {},
  onProgress?: Progress,
): Promise<DemandFile> {
  return readSharing([path].flat(), options, [], onProgress);
}

/** `shared` are options that the caller also uses, so that it is no fault if the file has no use for them. */
export async function readSharing(
  paths: readonly string[],
  options: ReadOptions,
  shared: readonly (keyof ReadOptions)[],
  onProgress?: Progress,
): Promise<DemandFile> {
  const checks = Object.keys(options).length > 0 ? await import('./option-checks.ts') : undefined;
  checks?.checkOptions(options);
  const sources = await openAll(paths);
  let done = 0;
  const advance = (fraction: number): void => {
    if (fraction <= done) return;
    done = fraction;
    onProgress?.(done);
  };
  const reading = new Reading(options);
  const outcome = await settle(sources, reading, { onProgress: advance }).catch(async (error: unknown) => {
    if (!(error instanceof Refusal) || error.candidates.length === 0) throw error;
    throw await (await import('./advice.ts')).advise(error, sources, reading);
  });
  const idle = checks?.accountFor(sources[0].name, options, shared, outcome) ?? [];
  advance(1);
  return { panel: outcome.panel, decisions: [...outcome.decisions, ...idle] };
}

async function openAll(paths: readonly string[]): Promise<Source[]> {
  if (paths.length === 0) throw new InputError('No demand file is named. Give one or more.');
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  if (twice !== undefined) throw new InputError(`${twice}  This file is named twice. Give it once.`);
  const sources: Source[] = [];
  for (const path of paths) sources.push(await Source.open(path));
  return sources;
}
