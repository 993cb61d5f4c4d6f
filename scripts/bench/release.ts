/** The first release, built from the history of this clone, as a yardstick. */

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../runner/results/package-info.ts';

export const RELEASE: { readonly commit: string; readonly slowestStudy: string } = JSON.parse(
  readFileSync(join(packageRoot, 'scripts', 'bench', 'release.json'), 'utf8'),
);

export const NO_RELEASE = `needs a clone whose history has commit ${RELEASE.commit}`;

export interface Release {
  readonly program: string;
  /** The folder of its bundled studies. */
  readonly studies: string;
}

/** Undefined where the history lacks it. It runs on today's dependencies. */
export function buildRelease(scratch: string): Release | undefined {
  const folder = join(scratch, 'release');
  const program = join(folder, 'dist', 'scripts', 'hindcast.js');
  if (!existsSync(program)) {
    const archive = spawnSync('git', ['archive', RELEASE.commit], { cwd: packageRoot, maxBuffer: 2 ** 28 });
    if (archive.status !== 0) return undefined;
    mkdirSync(folder);
    execFileSync('tar', ['-x'], { cwd: folder, input: archive.stdout });
    symlinkSync(join(packageRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
    execFileSync(process.execPath, [join('node_modules', 'typescript', 'bin', 'tsc'), '--noCheck'], { cwd: folder });
  }
  return { program, studies: join(folder, 'studies') };
}
