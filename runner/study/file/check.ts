import type { InputError } from '../../../datasets/input-error.ts';
import { suggest } from '../../../datasets/suggest.ts';
import { gridOf, type Methods, metricOf, techniqueOf } from '../../backtest/methods.ts';
import type { Query } from '../../tables/query-schema.ts';
import { checkSummary } from './check-summary.ts';
import type { ExperimentSpec } from './data-schema.ts';
import type { StudySpec } from './schema.ts';
import type { Path } from './source.ts';
import { namesIn, SECTIONS, type Study } from './study.ts';

const MOST_COMBINATIONS = 256;

/** Throws the first fault that shows without any data: in names, references, specs and kinds of evidence. */
export function checkStudy(study: Study, methods: Methods): void {
  const { spec } = study;
  checkNamesAreUnique(study);
  checkReferences(study);
  checkSummary(study);
  for (const section of SECTIONS) {
    for (const name of Object.keys(spec[section])) {
      if (study.beneath(study.inputsOf(name)).includes(name)) {
        throw study.source.error([section, name], `"${name}" depends on itself. Break the circle.`);
      }
    }
  }
  const alternatives = Object.entries(spec.readings).flatMap(([name, { options }]) =>
    Object.keys(options).map((label) => study.under({ [name]: label })),
  );
  for (const variant of [spec, ...alternatives]) {
    for (const [name, experiment] of Object.entries(variant.experiments)) {
      checkExperiment(study, ['experiments', name], experiment, methods);
    }
  }
  spec.claims.forEach((claim, index) => {
    checkClaim(study, claim, index);
  });
}

function checkNamesAreUnique({ spec, source }: Study): void {
  const taken = new Set<string>();
  for (const section of SECTIONS) {
    for (const name of Object.keys(spec[section])) {
      if (taken.has(name)) throw source.error([section, name], `The name "${name}" is used twice. Rename one.`);
      taken.add(name);
    }
  }
  spec.claims.forEach(({ id }, index) => {
    if (spec.claims.findIndex((claim) => claim.id === id) < index) {
      throw source.error(['claims', index, 'id'], `The claim id "${id}" is used twice. Rename one.`);
    }
  });
}

function checkReferences(study: Study): void {
  const { spec } = study;
  for (const [name, { from, generate }] of Object.entries(spec.datasets)) {
    if (from) study.sectionOf(from, ['datasets'], ['datasets', name, 'from']);
    if (typeof generate?.items === 'string') {
      study.sectionOf(generate.items, ['tables'], ['datasets', name, 'generate', 'items']);
    }
  }
  for (const [name, { dataset }] of Object.entries(spec.experiments)) {
    for (const [index, input] of dataset.entries()) {
      study.sectionOf(input, ['datasets'], ['experiments', name, 'dataset', index]);
    }
  }
  for (const [path, { from = [], steps }] of queriesOf(spec)) {
    for (const [index, input] of from.entries()) study.sectionOf(input, SECTIONS, [...path, 'from', index]);
    for (const [index, { join }] of steps.entries()) {
      if (join) study.sectionOf(join, SECTIONS, [...path, 'steps', index, 'join']);
    }
  }
}

/** Every query of a study, with its place. */
function queriesOf(spec: StudySpec): [Path, Query][] {
  const queries: [Path, Query | undefined][] = [
    ...(['tables', 'figures'] as const).flatMap((section) =>
      Object.entries(spec[section]).map(([name, query]): [Path, Query] => [[section, name], query]),
    ),
    ...spec.findings.map((query, index): [Path, Query] => [['findings', index], query]),
    ...spec.claims.flatMap((claim, index): [Path, Query | undefined][] => [
      [['claims', index, 'computed'], claim.computed],
      [['claims', index, 'correction', 'computed'], claim.correction?.computed],
    ]),
  ];
  return queries.filter((entry): entry is [Path, Query] => entry[1] !== undefined);
}

function checkExperiment(study: Study, path: Path, experiment: ExperimentSpec, methods: Methods): void {
  const { source } = study;
  if (new Set(experiment.dataset.map((name) => study.labelOf(name))).size < experiment.dataset.length) {
    throw source.error([...path, 'dataset'], 'Two of these datasets have one label. Give each its own.');
  }
  const { techniques, metrics = {}, protocol, against, output } = experiment;
  function checkEach(
    key: string,
    specs: Record<string, string | { spec: string }>,
    check: (spec: string) => void,
  ): void {
    for (const [index, [label, entry]] of Object.entries(specs).entries()) {
      const spec = typeof entry === 'string' ? entry : entry.spec;
      source.at([...path, key, label === spec ? index : label], () => check(spec));
    }
  }
  checkEach('techniques', techniques, (spec) => (output === 'scores' ? gridOf : techniqueOf)(spec, methods));
  checkEach('metrics', metrics, (spec) => metricOf(spec, methods));
  source.at([...path, 'protocol', 'tuneBy'], () => protocol.tuneBy && metricOf(protocol.tuneBy, methods));
  // The headings of forecasts made elsewhere are known only once their file is read.
  if (against !== undefined && !experiment.forecasts && !Object.hasOwn(techniques, against)) {
    const cure = suggest(against, Object.keys(techniques));
    throw source.error([...path, 'against'], `No technique is called "${against}". ${cure}`);
  }
}

function checkClaim(study: Study, claim: StudySpec['claims'][number], index: number): void {
  if (!claim.computed) return;
  const fail = (message: string): InputError => study.source.error(['claims', index], message);
  const evidence = study.evidenceOf(namesIn(claim.computed));
  if (evidence === 'independent' && claim.conclusion === undefined) {
    throw fail(
      'Independent data can test a conclusion, but not a published number. ' +
        'Write a "conclusion", or set the evidence of the dataset to original or sample.',
    );
  }
  if (
    claim.correction &&
    (evidence !== 'original' || study.evidenceOf(namesIn(claim.correction.computed)) !== evidence)
  ) {
    throw fail('Only a claim on original evidence can have a correction. Remove it, or use a note.');
  }
  const corrected = study.beneath(namesIn(claim.computed)).find((name) => study.spec.tables[name]?.corrected);
  if (corrected && claim.ours !== true) {
    throw fail(
      `An author's claim is tried as scanned first, so it cannot read the corrected table "${corrected}". Read its source.`,
    );
  }
  if (claim.computed.population && (evidence !== 'sample' || claim.conclusion !== undefined)) {
    throw fail('Only a published count on a sample can have a population. Remove it, or set "evidence: sample".');
  }
  const size = study
    .readingsOfClaim(index)
    .reduce((product, name) => product * Object.keys(study.spec.readings[name].options).length, 1);
  if (size > MOST_COMBINATIONS) {
    throw fail(`Its readings make ${size} combinations, over the limit of ${MOST_COMBINATIONS}. Drop an option.`);
  }
}
