import { readFileSync, statSync } from 'node:fs';
import { decode } from './encoding.ts';
import { InputError } from './input-error.ts';

const MOST_MEGABYTES = 32;

/** A small text file, such as a study file or a printed table, in the encodings that editors save. */
export function readText(path: string): string {
  try {
    const found = statSync(path);
    if (!found.isFile()) throw new InputError(`${path}  This is not a file. Check the path.`);
    if (found.size > MOST_MEGABYTES * 2 ** 20) throw new InputError(`${path}  This is over ${MOST_MEGABYTES} MB.`);
    return decode(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = code === 'ENOENT' ? 'There is no such file' : `The file cannot be read (${code})`;
    throw new InputError(`${path}  ${cause}. Check the path.`);
  }
}
