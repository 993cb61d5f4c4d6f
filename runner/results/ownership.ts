/** Tells the files that hindcast wrote, which it may replace, from everybody else's. */

import { accessSync, constants, existsSync, lstatSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../datasets/input-error.ts';
import { DOWNLOAD_NAME, PAGE, RESULTS } from './names.ts';

const PAGE_MARK = '<meta name="generator" content="hindcast">';
const HEAD_BYTES = 1000;
const CURE = 'Move it, or give another folder with --out.';

/** Links are not followed: hindcast makes none, and one could lead out of the report's folder. */
function entryAt(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}

export function isOurPage(path: string): boolean {
  return entryAt(path)?.isFile() === true && readFileSync(path).subarray(0, HEAD_BYTES).includes(PAGE_MARK);
}

/** The names of a folder's `results.json` and the downloads that it lists; none unless hindcast wrote it. */
export function recordedFiles(folder: string): string[] {
  const path = join(folder, RESULTS);
  try {
    if (!entryAt(path)?.isFile()) return [];
    const { formatVersion, provenance, downloads } = JSON.parse(readFileSync(path, 'utf8'));
    if (typeof formatVersion !== 'number' || typeof provenance.packageVersion !== 'string') return [];
    const names: string[] = downloads.map(({ file }: { file: string }) => file);
    return [RESULTS, ...names.filter((name) => DOWNLOAD_NAME.test(name) && entryAt(join(folder, name))?.isFile())];
  } catch {
    return [];
  }
}

/** Refuses if writing these names in a folder would replace a file that hindcast did not write. */
export function checkReplaceable(folder: string, names: readonly string[]): void {
  const recorded = recordedFiles(folder);
  for (const path of names.map((name) => join(folder, name)).filter(entryAt)) {
    if (basename(path) === PAGE ? isOurPage(path) : recorded.includes(basename(path))) continue;
    throw new InputError(`${path}  This is not a file that hindcast wrote, so it will not be replaced. ${CURE}`);
  }
}

function checkWritable(folder: string): void {
  let nearest = resolve(folder);
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  try {
    if (!statSync(nearest).isDirectory()) throw new InputError(`${nearest}  This is not a folder. ${CURE}`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${nearest}  This folder cannot be written to. Give another with --out.`);
  }
}

/** What can be checked before any work: the folder of a report, and that of each study in it. */
export function checkDestination(directory: string, ids: readonly string[]): void {
  checkWritable(directory);
  checkReplaceable(directory, [PAGE]);
  for (const folder of ids.map((id) => join(directory, id))) {
    if (entryAt(folder)?.isSymbolicLink()) {
      throw new InputError(`${folder}  This is a link, and hindcast writes only inside ${directory}. ${CURE}`);
    }
    checkWritable(folder);
    checkReplaceable(folder, [PAGE, RESULTS]);
  }
}
