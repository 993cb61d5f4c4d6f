import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { hashOfStream } from '../hash.ts';
import { InputError } from '../input-error.ts';
import { suggest } from '../suggest.ts';
import { type PublicDataset, publicDatasets } from './catalogue.ts';

/** Where `hindcast fetch` keeps its downloads. */
export function cacheDirectory(): string {
  const { HINDCAST_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (HINDCAST_CACHE_DIR) return HINDCAST_CACHE_DIR;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'hindcast');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'hindcast');
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'hindcast', 'Cache');
  return join(homedir(), '.cache', 'hindcast');
}

export function publicDatasetOf(id: string): PublicDataset {
  const known = publicDatasets.map((dataset) => dataset.id);
  if (!known.includes(id)) throw new InputError(`Unknown public dataset "${id}". ${suggest(id, known)}`);
  return publicDatasets[known.indexOf(id)];
}

/**
 * The path of a public dataset's file, verified against its hash, or undefined where it has not been fetched.
 * One folder is searched: `dataDir`, else HINDCAST_DATA_DIR, else the cache.
 */
export async function findPublicFile(id: string, dataDir?: string): Promise<string | undefined> {
  const entry = publicDatasetOf(id);
  const chosen = dataDir || process.env.HINDCAST_DATA_DIR;
  if (chosen && (await stat(chosen).catch(() => undefined))?.isDirectory() === false) {
    throw new InputError(`${chosen}  This is not a folder. Give the folder that holds ${entry.file}.`);
  }
  const path = join(chosen || cacheDirectory(), entry.file);
  const found = await hashOfFile(path);
  if (found === undefined) return undefined;
  if (found === entry.sha256) return path;
  const cure = chosen ? `Replace it with ${entry.url}` : 'Run "hindcast fetch" to replace it.';
  throw new InputError(
    `${path}  This is not the published file: its SHA-256 is ${found}, not ${entry.sha256}. ${cure}`,
  );
}

/** The SHA-256 of a file, or undefined where there is no such file. */
export async function hashOfFile(path: string): Promise<string | undefined> {
  try {
    return await hashOfStream(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new InputError(`${path}  The file cannot be read (${code}). Check that it is a file that you may read.`);
  }
}
