import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { readText } from '../../../datasets/read-text.ts';
import { Source } from './source.ts';

/** Where a study keeps its re-tests: `retest.yaml` beside `study.yaml`, and `x.retest.yaml` beside `x.yaml`. */
export function retestPathOf(studyFile: string): string {
  const stem = basename(studyFile, extname(studyFile));
  return join(dirname(studyFile), stem === 'study' ? 'retest.yaml' : `${stem}.retest.yaml`);
}

export function retestSourceOf(studyFile: string): Source | undefined {
  const file = retestPathOf(studyFile);
  return existsSync(file) ? new Source(file, readText(file)) : undefined;
}
