import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../../datasets/input-error.ts';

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
  return path;
}
