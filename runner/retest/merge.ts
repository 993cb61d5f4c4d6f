/** Adding the results of re-tests to those of the study that asked for them. */

import type { StudyResults, StudyRun } from '../results/study-results.ts';
import { claimsDownload, csvChunks } from '../study/reported/downloads.ts';

/** Writes the CSV of claims afresh, and lists it first. */
export function withClaimsFile(run: StudyRun): StudyRun {
  const download = claimsDownload(run.results.claims);
  const { file, description } = download;
  const others = run.results.downloads.filter((each) => each.file !== file);
  return {
    ...run,
    results: { ...run.results, downloads: [{ file, description }, ...others] },
    downloads: new Map([...run.downloads, [file, () => csvChunks(download)]]),
  };
}

export function mergeRuns(host: StudyRun, retest: StudyRun): StudyRun {
  const { results: own } = host;
  const { results: added, downloads } = apartFrom(own, retest);
  const inputs = added.provenance.inputs.map((input) =>
    added.id === own.id ? input : { ...input, file: `${added.id}/${input.file}` },
  );
  const results: StudyResults = {
    ...own,
    findings: [...own.findings, ...added.findings],
    claimGroups: [...own.claimGroups, ...added.claimGroups],
    claims: [...own.claims, ...added.claims],
    // A study's own re-tests are simply more of its evidence.
    retests: added.id === own.id ? own.retests : [...(own.retests ?? []), ...(added.retests ?? [])],
    tables: [...own.tables, ...added.tables],
    figures: [...own.figures, ...added.figures],
    readings: {
      questions: distinct([...own.readings.questions, ...added.readings.questions], ({ id }) => id),
      results: [...own.readings.results, ...added.readings.results],
    },
    assumptions: [...new Set([...own.assumptions, ...added.assumptions])],
    datasets: [...own.datasets, ...added.datasets],
    methods: mergedMethods([...own.methods, ...added.methods]),
    downloads: [...own.downloads, ...added.downloads],
    provenance: { ...own.provenance, inputs: [...own.provenance.inputs, ...inputs] },
  };
  return withClaimsFile({ ...host, results, downloads: new Map([...host.downloads, ...downloads]) });
}

function distinct<T>(all: readonly T[], keyOf: (each: T) => string): T[] {
  return all.filter((each, place) => all.findIndex((other) => keyOf(other) === keyOf(each)) === place);
}

function mergedMethods(all: StudyResults['methods']): StudyResults['methods'] {
  return distinct(all, ({ kind, name }) => `${kind} ${name}`).map((method) => {
    const labels = all.flatMap(({ name, labels = [] }) => (name === method.name ? labels : []));
    return method.labels ? { ...method, labels: [...new Set(labels)] } : method;
  });
}

/**
 * Puts the paper's id before each name that could clash. That is every table, figure and reading of another study's
 * re-tests, so that no name depends on what else is re-tested. A claim keeps its id unless that is taken.
 */
function apartFrom(host: StudyResults, { results, downloads }: StudyRun): Pick<StudyRun, 'results' | 'downloads'> {
  const foreign = results.id !== host.id;
  const stem = (name: string): string => name.split('.')[0];
  const renamer =
    (taken: readonly { id: string }[], always: boolean) =>
    (name: string): string =>
      always || taken.some(({ id }) => stem(id) === stem(name)) ? `${results.id}-${name}` : name;
  const shown = renamer([...host.tables, ...host.figures, ...host.datasets], foreign);
  const claim = renamer(host.claimGroups, false);
  const reading = renamer([], foreign);
  const { file: claimsFile } = claimsDownload([]);
  const files = results.downloads.filter(({ file }) => file !== claimsFile);
  return {
    results: {
      ...results,
      claimGroups: results.claimGroups.map((each) => ({ ...each, id: claim(each.id) })),
      claims: results.claims.map((each) => ({ ...each, id: claim(each.id), group: claim(each.group) })),
      retests: results.retests?.map((record) => ({
        ...record,
        groups: record.groups.map(claim),
        recorded: record.recorded.map((each) => ({ ...each, claim: claim(each.claim) })),
      })),
      tables: results.tables.map((each) => ({
        ...each,
        id: shown(each.id),
        download: each.download && shown(each.download),
      })),
      figures: results.figures.map((each) => ({ ...each, id: shown(each.id) })),
      datasets: results.datasets.map((each) => ({ ...each, id: shown(each.id) })),
      readings: {
        questions: results.readings.questions.map((each) => ({ ...each, id: reading(each.id) })),
        results: results.readings.results.map((each) => ({
          claim: claim(each.claim),
          combinations: each.combinations.map((combination) => ({
            ...combination,
            choices: Object.fromEntries(Object.entries(combination.choices).map(([id, label]) => [reading(id), label])),
          })),
          flippedBy: each.flippedBy.map(reading),
        })),
      },
      downloads: files.map((each) => ({ ...each, file: shown(each.file) })),
    },
    downloads: new Map([...downloads].flatMap(([file, text]) => (file === claimsFile ? [] : [[shown(file), text]]))),
  };
}
