import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../../datasets/input-error.ts';
import { readText } from '../../../datasets/read-text.ts';
import { findStudyFile } from './load.ts';
import { retestPathOf } from './retest-file.ts';
import { Source } from './source.ts';

/** Each text that lies under one of some keys, at any depth. */
function textsUnder(keys: readonly string[], value: unknown, isUnder: boolean = false): string[] {
  if (typeof value === 'string') return isUnder ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([key, member]) =>
    textsUnder(keys, member, Array.isArray(value) ? isUnder : keys.includes(key)),
  );
}

function unlessFaulty<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
}

/** The files that a study reads, or would if they were there. It need not be valid: one that is being written is not. */
export function filesReadBy(studyFile: string, found: Set<string> = new Set()): Set<string> {
  const folder = dirname(studyFile);
  for (const file of [resolve(studyFile), resolve(retestPathOf(studyFile))].filter((each) => !found.has(each))) {
    found.add(file);
    const data = existsSync(file) ? unlessFaulty(() => new Source(file, readText(file)).data) : undefined;
    for (const name of textsUnder(['file', 'forecasts'], data)) found.add(resolve(folder, name));
    for (const name of textsUnder(['retest', 'study'], data)) {
      const other = unlessFaulty(() => findStudyFile(name, folder));
      if (other) filesReadBy(other, found);
    }
  }
  return found;
}
