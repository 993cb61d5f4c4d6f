import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../datasets/input-error.ts';
import { readText } from '../../datasets/read-text.ts';
import { RESULTS } from './names.ts';
import { RESULTS_FORMAT_VERSION, type StudyResults } from './study-results.ts';

const CURE = 'Run the study again.';

function parse(path: string): { formatVersion?: unknown } | null {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path}  This is not valid JSON (${(error as Error).message}). ${CURE}`);
  }
}

/** The checked contents of a folder's `results.json`. */
export async function readResults(folder: string): Promise<StudyResults> {
  const path = join(folder, RESULTS);
  const found = parse(path);
  if (found?.formatVersion !== RESULTS_FORMAT_VERSION) {
    const version = JSON.stringify(found?.formatVersion) ?? 'missing';
    throw new InputError(
      `${path}  Its formatVersion is ${version}, and this hindcast reads ${RESULTS_FORMAT_VERSION}. ${CURE}`,
    );
  }
  const { resultsSchema } = await import('./results-schema.ts');
  const issue = resultsSchema.safeParse(found).error?.issues[0];
  if (issue) throw new InputError(`${path}  At ${issue.path.join('.')}: ${issue.message}. ${CURE}`);
  return found as StudyResults;
}

/** The same for a study within a report, where the front page links to it by its id. */
export async function readStudyResults(folder: string): Promise<StudyResults> {
  const results = await readResults(folder);
  if (results.id === basename(folder)) return results;
  const proper = join(dirname(folder), results.id);
  throw new InputError(`${join(folder, RESULTS)}  This is the study "${results.id}". Rename its folder to ${proper}.`);
}

/** The folders directly inside a report's that hold a `results.json`. */
export function studyFolders(directory: string): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory)
    .sort()
    .map((name) => join(directory, name))
    .filter((folder) => existsSync(join(folder, RESULTS)));
}
