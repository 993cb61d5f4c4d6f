import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../datasets/input-error.ts';
import { arrival, type Change, type Fields, fieldChanges, paired, type Subject } from './change.ts';
import { downloadChanges } from './download-changes.ts';
import { RESULTS } from './names.ts';
import { readResults, studyFolders } from './read-results.ts';
import type { Claim, StudyResults } from './study-results.ts';
import { tableChanges } from './table-changes.ts';

interface Stored {
  /** Absent for results in memory, whose CSV files are not compared. */
  readonly folder?: string;
  readonly results: StudyResults;
}

export interface ReportChanges {
  readonly changes: Change[];
  /** What went into the runs that was not the same, a sentence each. These are causes, and not changes of result. */
  readonly notes: { readonly study: string; readonly text: string }[];
}

/** It repeats the claims. */
const CLAIMS_FILE = 'claims.verdicts.csv';

/** From the folder of a report, that of one study or comparison, or a `results.json`. */
async function readReport(path: string): Promise<Map<string, Stored>> {
  const cure = 'Give a folder that "hindcast run --out" wrote.';
  if (!existsSync(path)) throw new InputError(`${path}  There is no such folder. ${cure}`);
  const top = basename(path) === RESULTS ? dirname(path) : path;
  if (!statSync(top).isDirectory()) throw new InputError(`${path}  This is not a folder. ${cure}`);
  const folders = existsSync(join(top, RESULTS)) ? [top] : studyFolders(top);
  if (folders.length === 0) throw new InputError(`${path}  There is no ${RESULTS} here, or one folder down. ${cure}`);
  const report = new Map<string, Stored>();
  for (const folder of folders) {
    const results = await readResults(folder);
    const twin = report.get(results.id)?.folder;
    if (twin) throw new InputError(`${folder}  This holds the study "${results.id}", and so does ${twin}. Remove one.`);
    report.set(results.id, { folder, results });
  }
  return report;
}

function pairedById<T extends { readonly id: string }>(before: readonly T[], after: readonly T[]): [string, T?, T?][] {
  return paired(new Map(before.map((each) => [each.id, each])), new Map(after.map((each) => [each.id, each])));
}

function claimFields({ computed, verdict, published, corrected, interval, support, effect }: Claim): Fields {
  const [low, high] = interval ?? [];
  const spread = { 'effect low': effect?.interval?.[0], 'effect high': effect?.interval?.[1] };
  return { computed, verdict, published, corrected, low, high, support, effect: effect?.value, ...spread };
}

export async function studyChanges(old: Stored, current: Stored): Promise<Change[]> {
  const [before, after] = [old.results, current.results];
  const about = (kind: Subject['kind'], id: string): Subject => ({ study: after.id, kind, id });
  const inFile = async (subject: Subject, file: string): Promise<Change[] | undefined> =>
    old.folder && current.folder
      ? downloadChanges(subject, [join(old.folder, file), join(current.folder, file)])
      : undefined;
  const parts = [
    ...pairedById(before.claims, after.claims).map(([id, was, now]) =>
      fieldChanges(about('claim', id), was && claimFields(was), now && claimFields(now)),
    ),
    ...pairedById(before.datasets, after.datasets).map(([id, was, now]) =>
      fieldChanges(about('dataset', id), was && { ...was.size }, now && { ...now.size }),
    ),
  ];
  for (const [id, was, now] of pairedById(before.tables, after.tables)) {
    const isCut = [was, now].some((table) => table && table.totalRows > table.data.rows.length);
    const whole = isCut && was?.download && now?.download && (await inFile(about('table', id), now.download));
    parts.push(whole || tableChanges(about('table', id), was?.data, now?.data));
  }
  for (const [id, was, now] of pairedById(before.figures, after.figures)) {
    parts.push(tableChanges(about('figure', id), was?.data, now?.data));
  }
  const covered = [CLAIMS_FILE, ...after.tables.map(({ download }) => download)];
  for (const { file } of after.downloads) {
    if (!covered.includes(file)) parts.push((await inFile(about('download', file), file)) ?? []);
  }
  return parts.flat();
}

function inputNotes({ provenance: before }: StudyResults, { provenance: after }: StudyResults): string[] {
  const hashes = ({ inputs, plugins = [] }: StudyResults['provenance']): Map<string, string> =>
    new Map([
      ...inputs.map(({ file, sha256 }) => [file, sha256] as const),
      ...plugins.map(({ name, sha256 }) => [name, sha256] as const),
    ]);
  const files = paired(hashes(before), hashes(after))
    .filter(([, was, now]) => was !== now)
    .map(([file, was, now]) => `${file} ${was && now ? 'has changed' : `is ${now ? 'now' : 'no longer'} an input`}.`);
  const settings = [
    ['The seed', before.seed, after.seed],
    ['The version of hindcast', before.packageVersion, after.packageVersion],
  ].flatMap(([name, was, now]) => (was === now ? [] : `${name} was ${was}, and is now ${now}.`));
  return [...files, ...settings];
}

export async function diffReports(oldPath: string, newPath: string): Promise<ReportChanges> {
  const [before, after] = [await readReport(oldPath), await readReport(newPath)];
  const isOnePage = (path: string): boolean => basename(path) === RESULTS || existsSync(join(path, RESULTS));
  // A comparison takes its id from its demand file, so two of them are compared whatever they are called.
  const pairs: [string, Stored?, Stored?][] =
    isOnePage(oldPath) && isOnePage(newPath)
      ? [[[...after.keys()][0], ...before.values(), ...after.values()] as [string, Stored, Stored]]
      : paired(before, after);
  const changes: Change[][] = [];
  const notes: ReportChanges['notes'] = [];
  for (const [study, old, current] of pairs) {
    changes.push(
      old && current ? await studyChanges(old, current) : [arrival({ study, kind: 'study', id: study }, !old)],
    );
    if (old && current) notes.push(...inputNotes(old.results, current.results).map((text) => ({ study, text })));
  }
  return { changes: changes.flat(), notes };
}
