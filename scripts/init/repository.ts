/** Where a new study stands among a team's other files. */

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { packageRoot } from '../../runner/results/package-info.ts';

/** With forward slashes, which every system reads. It is absolute only across the drives of Windows. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

export function isWithin(folder: string, file: string): boolean {
  const path = pathFrom(folder, file);
  return !path.startsWith('../') && !isAbsolute(path);
}

/** The git repository that holds a file; else the working folder, if that does; else the file's own folder. */
export function repositoryOf(file: string): string {
  const own = dirname(resolve(file));
  for (let folder = own; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
  }
  return isWithin('.', file) ? process.cwd() : own;
}

/** The schema for editors, where the repository has one: a path outside it would be wrong on other machines. */
export function schemaFor(study: string): string | undefined {
  let schema = join(packageRoot, 'studies', 'study.schema.json');
  try {
    schema = createRequire(resolve(study)).resolve('hindcast/study.schema.json');
  } catch {
    // It is not installed beside the study.
  }
  return isWithin(repositoryOf(study), schema) ? pathFrom(dirname(study), schema) : undefined;
}

export function workflowFor(study: string): { path: string; text: string } {
  const repository = repositoryOf(study);
  const template = readFileSync(join(packageRoot, 'scripts', 'init', 'workflow.yml'), 'utf8');
  return {
    path: join(repository, '.github', 'workflows', 'hindcast.yml'),
    text: template.replace(/(?<=^ {2}STUDY: ).*/m, () => JSON.stringify(pathFrom(repository, study))),
  };
}

export function hasHindcastInstalled(repository: string): boolean {
  const lock = join(repository, 'package-lock.json');
  return existsSync(lock) && readFileSync(lock, 'utf8').includes('"node_modules/hindcast"');
}
