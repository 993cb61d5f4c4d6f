import { InputError } from '../../datasets/input-error.ts';
import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { findPublicFile } from '../../datasets/public/locate.ts';
import { suggest } from '../../datasets/suggest.ts';
import type { Metric } from '../../metrics/metric.ts';
import { type EngineOptions, methodsOf } from '../../runner/backtest/engine.ts';
import { builtInMethods } from '../../runner/backtest/methods.ts';
import type { Technique } from '../../techniques/technique.ts';
import { defaultInWords } from '../cli/parameters.ts';
import { print, wrapped } from '../cli/terminal.ts';

/** A name, then what is said of it. */
type Entry = readonly [string, ...string[]];

interface ListFlags extends EngineOptions {
  readonly dataDir?: string;
}

function methodEntry({ name, summary, parameters, reconstruction }: Technique | Metric): Entry {
  const settings = Object.entries(parameters).map(
    ([key, parameter]) => `${key} (${parameter.expects}; ${defaultInWords(parameter)}): ${parameter.summary}`,
  );
  if (!reconstruction) return [name, summary, ...settings];
  return [`${name} [reconstruction]`, summary, ...settings, `Reconstruction: ${reconstruction}`];
}

function methodEntries(kind: 'techniques' | 'metrics', flags: ListFlags): Entry[] {
  const latest = new Map(methodsOf(flags)[kind].map((method) => [method.name, method]));
  return [...latest.values()].map((method) => {
    const [heading, ...details] = methodEntry(method);
    const plugin = flags.plugins?.find((each) => each[kind].some((own) => own === method));
    return [plugin ? `${heading} [${plugin.name}]` : heading, ...details];
  });
}

async function studyEntries(): Promise<Entry[]> {
  const { bundledStudies, loadStudy } = await import('../../runner/study/file/load.ts');
  return bundledStudies().map((id) => [id, loadStudy(id, builtInMethods).spec.title ?? id]);
}

function dataEntries({ dataDir }: ListFlags): Promise<Entry[]> {
  return Promise.all(
    publicDatasets.map(async ({ id, description, credit }): Promise<Entry> => {
      const state = await findPublicFile(id, dataDir).then(
        (path) => (path ? `At ${path}` : 'Not fetched.'),
        (error: Error) => error.message,
      );
      return [id, `${description}. Credit: ${credit}.`, state];
    }),
  );
}

const SECTIONS = [
  {
    kind: 'techniques',
    title: 'Techniques',
    entries: (flags: ListFlags): Entry[] => methodEntries('techniques', flags),
  },
  { kind: 'metrics', title: 'Metrics', entries: (flags: ListFlags): Entry[] => methodEntries('metrics', flags) },
  { kind: 'studies', title: 'Bundled studies', entries: studyEntries },
  { kind: 'data', title: 'Public data', entries: dataEntries },
];

export async function list(kind: string | undefined, flags: ListFlags): Promise<void> {
  const kinds = SECTIONS.map((section) => section.kind);
  if (kind !== undefined && !kinds.includes(kind)) {
    throw new InputError(`There is no list of "${kind}". ${suggest(kind, kinds)}`);
  }
  for (const { title, entries } of SECTIONS.filter((section) => section.kind === (kind ?? section.kind))) {
    const lines = (await entries(flags)).flatMap(([name, ...details]) => [
      `  ${name}`,
      ...details.map((detail) => wrapped(detail, '      ')),
    ]);
    print([title, ...lines, ''].join('\n'));
  }
}
