import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../datasets/input-error.ts';

const MOST_MEGABYTES = 32;

/** A small text file, such as a study file or a printed table, in the encodings that editors save. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    const found = statSync(path);
    if (!found.isFile()) throw new InputError(`${path}  This is not a file. Check the path.`);
    if (found.size > MOST_MEGABYTES * 2 ** 20) throw new InputError(`${path}  This is over ${MOST_MEGABYTES} MB.`);
    bytes = readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = code === 'ENOENT' ? 'There is no such file' : `The file cannot be read (${code})`;
    throw new InputError(`${path}  ${cause}. Check the path.`);
  }
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff')
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Node 20 decodes the euro sign wrongly without `stream`.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
