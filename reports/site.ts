import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../datasets/input-error.ts';
import { DOWNLOAD_NAME, PAGE, RESULTS, STUDY_ID } from '../runner/results/names.ts';
import { checkDestination, checkReplaceable, isOurPage, recordedFiles } from '../runner/results/ownership.ts';
import { type Change, publish } from '../runner/results/publish.ts';
import { readResults, readStudyResults, studyFolders } from '../runner/results/read-results.ts';
import { resultsText } from '../runner/results/results-text.ts';
import type { StudyResults, StudyRun } from '../runner/results/study-results.ts';
import { renderFrontPage } from './front-page.ts';
import { isRetest, renderRetestPage } from './retest/page.ts';
import { type Render, renderPage, renderStudyPage } from './study-page.ts';

type Output = Pick<StudyRun, 'results' | 'downloads'>;

function page(folder: string, html: string | Promise<string>): Change {
  // A failure is reported when the page's turn comes, and until then must not count as unhandled.
  if (typeof html !== 'string') html.catch(() => {});
  return { path: join(folder, PAGE), chunks: async () => [await html] };
}

/** Old downloads go before the list of them does, and new ones come after, so that none is ever left unlisted. */
function studyFiles(folder: string, { results, downloads }: Output): { changes: Change[]; stored: StudyResults } {
  const unfit = [...downloads.keys()].find((name) => !DOWNLOAD_NAME.test(name));
  if (unfit !== undefined)
    throw new InputError(`"${unfit}" cannot name a download. Give a plain name that ends in .csv.`);
  checkReplaceable(folder, [PAGE, RESULTS, ...downloads.keys()]);
  const stale = recordedFiles(folder).filter((name) => name !== RESULTS && !downloads.has(name));
  const text = resultsText(results);
  const changes = [
    ...stale.map((name) => ({ path: join(folder, name) })),
    { path: join(folder, RESULTS), chunks: () => [text] },
    ...[...downloads].map(([name, chunks]) => ({ path: join(folder, name), chunks })),
  ];
  // The page is drawn from the text, so that `rebuildReport` gives the same bytes.
  return { changes, stored: JSON.parse(text) };
}

async function publishSite(directory: string, changes: Change[], studies: StudyResults[]): Promise<string> {
  const ordered = studies.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const front =
    ordered.length > 0 && ordered.every(isRetest) ? renderRetestPage(ordered) : await renderFrontPage(ordered);
  await publish(directory, [...changes, page(directory, front)]);
  return resolve(directory, PAGE);
}

/** Writes a folder for each run, and a front page for those and any studies already there. Returns the page's path. */
export function writeReport(
  directory: string,
  runs: readonly Output[],
  onNotice?: (text: string) => void,
): Promise<string> {
  return writeSite(directory, runs, onNotice);
}

/** As `writeReport`. The downloads do not wait for `render`, which may be at work on another thread. */
export async function writeSite(
  directory: string,
  runs: readonly Output[],
  onNotice?: (text: string) => void,
  render: Render = renderPage,
): Promise<string> {
  const ids = runs.map(({ results }) => results.id);
  const unfit = ids.find((id, index) => !STUDY_ID.test(id) || ids.indexOf(id) < index);
  if (unfit !== undefined) {
    throw new InputError(`"${unfit}" cannot name a study's folder. Give each its own id, of a-z, 0-9 and hyphens.`);
  }
  checkDestination(directory, ids);
  const changes: Change[] = [];
  const studies = runs.map(({ results }) => results);
  for (const run of runs) {
    const folder = join(directory, run.results.id);
    const files = studyFiles(folder, run);
    changes.push(...files.changes, page(folder, render({ results: files.stored })));
  }
  for (const folder of studyFolders(directory)) {
    if (ids.includes(basename(folder)) || recordedFiles(folder).length === 0) continue;
    try {
      const results = await readStudyResults(folder);
      if (!existsSync(join(folder, PAGE))) {
        checkDestination(directory, [results.id]);
        changes.push(page(folder, await renderStudyPage(results)));
      }
      studies.push(results);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onNotice?.(`Left off the front page: ${error.message}`);
    }
  }
  return publishSite(directory, changes, studies);
}

/** Writes one page, with its results and downloads, straight into `directory`. Returns the page's path. */
export function writeStandaloneReport(directory: string, output: Output): Promise<string> {
  return writeWhileDrawing(directory, output);
}

/** As `writeStandaloneReport`, with a `render` as for `writeSite`. */
export async function writeWhileDrawing(
  directory: string,
  output: Output,
  render: Render = renderPage,
): Promise<string> {
  checkDestination(directory, []);
  const { changes, stored } = studyFiles(directory, output);
  await publish(directory, [...changes, page(directory, render({ results: stored, standalone: true }))]);
  return resolve(directory, PAGE);
}

/** Draws every page again from the `results.json` files alone. Returns the path of the first page. */
export async function rebuildReport(directory: string): Promise<string> {
  if (!existsSync(directory) || !statSync(directory).isDirectory()) {
    throw new InputError(`${directory}  There is no such folder. Give the one that "hindcast run --out" wrote.`);
  }
  const studies: StudyResults[] = [];
  for (const folder of studyFolders(directory)) studies.push(await readStudyResults(folder));
  if (studies.length === 0) return rebuildOnePage(directory);
  checkDestination(
    directory,
    studies.map(({ id }) => id),
  );
  const changes: Change[] = [];
  for (const results of studies) changes.push(page(join(directory, results.id), await renderStudyPage(results)));
  return publishSite(directory, changes, studies);
}

async function rebuildOnePage(folder: string): Promise<string> {
  if (!existsSync(join(folder, RESULTS))) {
    throw new InputError(
      `${folder}  There is no ${RESULTS} in this folder or those inside it. Run "hindcast run" first.`,
    );
  }
  const results = await readResults(folder);
  checkDestination(folder, []);
  const underFrontPage = basename(resolve(folder)) === results.id && isOurPage(join(folder, '..', PAGE));
  await publish(folder, [page(folder, await renderStudyPage(results, { standalone: !underFrontPage }))]);
  return resolve(folder, PAGE);
}
