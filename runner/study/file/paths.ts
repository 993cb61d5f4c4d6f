import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../../datasets/input-error.ts';
import { suggest } from '../../../datasets/suggest.ts';

const RELATIVE = "Give the path from the study file's folder, with forward slashes.";

/** A path that a study file gives. One written on Windows works elsewhere too, unless it names a drive. */
export function pathWithin(folder: string, file: string): string {
  const [path, forward] = [resolve(folder, file), resolve(folder, file.replaceAll('\\', '/'))];
  if (existsSync(path)) return path;
  if (existsSync(forward)) return forward;
  const missing = `There is no file ${JSON.stringify(file)}.`;
  if (/\p{Cc}/u.test(file)) {
    throw new InputError(`${missing} In double quotes, \\ begins an escape. Use single quotes, or forward slashes.`);
  }
  if (/^([a-z]:[\\/]|~|\\\\)/i.test(file)) throw new InputError(`${missing} ${RELATIVE}`);
  if (/^https?:/i.test(file)) throw new InputError(`${missing} A study downloads nothing. Save it beside the study.`);
  if (existsSync(file)) throw new InputError(`${missing} There is one in the working folder. ${RELATIVE}`);
  const home = dirname(forward);
  const cure = existsSync(home) && statSync(home).isDirectory() ? suggest(basename(forward), readdirSync(home)) : '';
  if (cure.startsWith('Did')) throw new InputError(`${forward}  There is no such file. ${cure}`);
  return path;
}
