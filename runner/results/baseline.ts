/** A record of our own numbers, kept beside a study, against which later runs are checked. */

import { existsSync } from 'node:fs';
import { InputError } from '../../datasets/input-error.ts';
import { type Baseline, baselineFileOf, readBaseline, saveBaseline } from './baseline-file.ts';
import { type Change, changeInWords, type Fields, fieldChanges, type Subject } from './change.ts';
import { checksums } from './checksums.ts';
import { roundNumbers } from './precision.ts';
import type { ReportChanges } from './report-changes.ts';
import type { Claim, StudyResults, StudyRun, TableData } from './study-results.ts';
import { isText, labelColumns, tableChanges } from './table-changes.ts';

/** Only what does not depend on the published value, so that no disagreement with a paper can count as drift. */
function claimEntry({ computed, evidence, interval, support, effect }: Claim): Fields {
  const [low, high] = evidence === 'original' ? [] : (interval ?? []);
  return roundNumbers({ computed, low, high, support, effect: effect?.value });
}

/** Of the text, only `labels` is kept, so that no change of wording can count as drift. */
function withoutProse(table: TableData, labels: readonly string[]): TableData {
  const kept = table.columns.map((name) => labels.includes(name) || !isText(table, name));
  return {
    columns: table.columns.filter((_, place) => kept[place]),
    rows: table.rows.map((row) => row.filter((_, place) => kept[place])),
  };
}

/** `unknown` tells the entries that this run says nothing about, for want of data. */
function entriesOf(results: StudyResults): Omit<Baseline, 'seed'> & { unknown(name: string): boolean } {
  const reported = [
    ...results.tables.map((shown) => [`table ${shown.id}`, shown] as const),
    ...results.figures.map((shown) => [`figure ${shown.id}`, shown] as const),
  ];
  const numbers = Object.fromEntries(
    results.claims
      .filter(({ verdict }) => verdict !== 'not-run')
      .map((claim) => [`claim ${claim.id}`, claimEntry(claim)]),
  );
  const tables = Object.fromEntries(
    reported.filter(([, { notRun, partial }]) => !notRun && !partial).map(([name, { data }]) => [name, data]),
  );
  const waiting = results.claims.filter((claim) => claim.verdict === 'not-run').map((claim) => `claim ${claim.group}.`);
  const lacksData = results.datasets.some((dataset) => !dataset.size);
  const unknown = (name: string): boolean =>
    !Object.hasOwn(numbers, name) &&
    !Object.hasOwn(tables, name) &&
    (waiting.some((prefix) => `${name}.`.startsWith(prefix)) ||
      reported.some(([each]) => each === name) ||
      (lacksData && name.endsWith('.exclusions')));
  return { numbers, tables, unknown };
}

/** Throws where a study has no baseline that can be read. */
export function baselineOf(studyFile: string): Baseline {
  const file = baselineFileOf(studyFile);
  if (!existsSync(file)) throw new InputError(`${file}  There is no baseline. Write one with --update-baseline.`);
  return readBaseline(file);
}

/** What has moved since the baseline was written. */
export function driftOf({ results, studyFile }: StudyRun): ReportChanges {
  const study = results.id;
  const baseline = baselineOf(studyFile);
  const { numbers, tables, unknown } = entriesOf(results);
  function changesOf(name: string): Change[] {
    const [kind, ...id] = name.split(' ');
    const subject = { study, kind, id: id.join(' ') } as Subject;
    const [stored, table] = [baseline.tables[name], tables[name]];
    if (kind === 'claim') return fieldChanges(subject, baseline.numbers[name], numbers[name]);
    if (baseline.numbers[name]) return fieldChanges(subject, baseline.numbers[name], table && checksums(table));
    return tableChanges(subject, stored, table && withoutProse(table, stored?.columns ?? []));
  }
  const names = Object.keys({ ...numbers, ...tables, ...baseline.numbers, ...baseline.tables });
  const changes = names.filter((name) => !unknown(name)).flatMap(changesOf);
  const { seed } = results.provenance;
  const notes = [
    changes.length > 0 && seed !== baseline.seed && `The baseline has seed ${baseline.seed}, not ${seed}.`,
    changes.some(({ kind, id }) => kind !== 'claim' && baseline.numbers[`${kind} ${id}`]) &&
      'This baseline holds only checksums of its tables. One written now holds their cells.',
  ];
  return { changes, notes: notes.flatMap((text) => (text ? { study, text } : [])) };
}

/** A line for each number that has moved since the baseline was written. */
export function findDrift(run: StudyRun): string[] {
  const { changes, notes } = driftOf(run);
  return [...notes.map(({ text }) => text), ...changes.map(changeInWords)];
}

/** Keeps the entries that rest on data which this run lacked. Returns the path. */
export function writeBaseline({ results, studyFile }: StudyRun): string {
  const file = baselineFileOf(studyFile);
  const { numbers, tables, unknown } = entriesOf(results);
  const earlier = existsSync(file) ? readBaseline(file) : undefined;
  const kept = <T>(entries: Readonly<Record<string, T>> = {}): [string, T][] =>
    Object.entries(entries).filter(([name]) => unknown(name));
  const cells = Object.entries(tables).map(([name, table]) => [name, withoutProse(table, labelColumns(table))]);
  saveBaseline(file, {
    seed: results.provenance.seed,
    numbers: { ...Object.fromEntries(kept(earlier?.numbers)), ...numbers },
    tables: Object.fromEntries([...kept(earlier?.tables), ...cells]),
  });
  return file;
}
