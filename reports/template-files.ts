/** The files of `templates/`, and how they are compiled. */

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageRoot } from '../runner/results/package-info.ts';

const folder = join(packageRoot, 'reports', 'templates');

/** Naming the helpers spares a search for one at every value. */
export const COMPILE_OPTIONS = {
  preventIndent: true,
  knownHelpers: { capitalised: true, integer: true, prose: true },
  knownHelpersOnly: true,
};

/** Indentation would be repeated for every cell, and a checkout's line endings would change the bytes. */
export function readTemplateFile(file: string): string {
  return readFileSync(join(folder, file), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^ *\/\*.*\*\/\n|^ +/gm, '');
}

/** Each template's name and text. */
export function templateTexts(): [string, string][] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.hbs'))
    .map((file) => [basename(file, '.hbs'), readTemplateFile(file)]);
}
