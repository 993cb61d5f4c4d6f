import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const above = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** The folder that holds package.json, whether this module runs from source or from `dist/`. */
export const packageRoot: string = existsSync(join(above, 'package.json')) ? above : dirname(above);

export const packageVersion: string = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version;
