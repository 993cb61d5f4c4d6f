import { dirname } from 'node:path';
import { suggest } from '../../../datasets/suggest.ts';
import { EVIDENCE, type Evidence } from '../../results/study-results.ts';
import type { Query } from '../../tables/query-schema.ts';
import { parseOrExplain } from './explain-issue.ts';
import { pathWithin } from './paths.ts';
import { type Choices, combinations, readingsIn, substitute } from './readings.ts';
import { readingsSchema, STUDY_FORMAT_VERSION, type StudySpec, studySchema } from './schema.ts';
import { type Path, Source } from './source.ts';

export const SECTIONS = ['datasets', 'experiments', 'tables'] as const;
export type Section = (typeof SECTIONS)[number];

type Data = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** A parsed study file, and how its datasets, experiments and tables rest on one another. */
export class Study {
  readonly source: Source;
  /** Under the study's own readings. */
  readonly spec: StudySpec;
  private readonly variants: Map<string, StudySpec> = new Map();
  private readonly ancestries: Map<string, string[]> = new Map();
  private readonly readingsByName: Map<string, string[]> = new Map();

  constructor(file: string, text: string, data?: unknown) {
    this.source = new Source(file, text, data);
    const version = (this.source.data as Data | null)?.formatVersion;
    if (typeof version === 'number' && version > STUDY_FORMAT_VERSION) {
      throw this.source.error(
        ['formatVersion'],
        `Format ${version} is newer than this hindcast reads. Upgrade hindcast.`,
      );
    }
    this.spec = this.under({});
  }

  under(choices: Choices): StudySpec {
    const key = JSON.stringify(choices);
    let spec = this.variants.get(key);
    if (!spec) {
      const { source } = this;
      const readings = parseOrExplain(readingsSchema, (source.data as Data | null)?.readings, source, ['readings']);
      spec = parseOrExplain(studySchema, substitute(source.data, readings, choices), source);
      this.variants.set(key, spec);
    }
    return spec;
  }

  /** A path that the study file gives, which is relative to that file. */
  pathOf(file: string): string {
    return pathWithin(dirname(this.source.file), file);
  }

  sectionOf(name: string, among: readonly Section[] = SECTIONS, path: Path = []): Section {
    const section = among.find((each) => Object.hasOwn(this.spec[each], name));
    if (section) return section;
    const known = among.flatMap((each) => Object.keys(this.spec[each]));
    const kind = among.length === 1 ? among[0].slice(0, -1) : 'dataset, experiment or table';
    throw this.source.error(path, `Unknown ${kind} "${name}". ${suggest(name, known)}`);
  }

  /** What a dataset, experiment or table reads directly. */
  inputsOf(name: string): string[] {
    const section = this.sectionOf(name);
    if (section === 'tables') return namesIn(this.spec.tables[name]);
    if (section === 'experiments') return this.spec.experiments[name].dataset;
    const { from, generate } = this.spec.datasets[name];
    return [from, generate?.items].filter((input) => typeof input === 'string');
  }

  /** Some names, and all that they rest on. */
  beneath(names: readonly string[]): string[] {
    const all = new Set(names);
    for (const name of all) for (const input of this.inputsOf(name)) all.add(input);
    return [...all];
  }

  /** `beneath` for one name, which every draw asks about. */
  ancestry(name: string): readonly string[] {
    const names = this.ancestries.get(name) ?? this.beneath([name]);
    this.ancestries.set(name, names);
    return names;
  }

  /** The weakest evidence that some names rest on. A formula alone is original. */
  evidenceOf(names: readonly string[]): Evidence {
    const levels = this.beneath(names).map((name): Evidence => {
      const section = this.sectionOf(name);
      if (section === 'tables') return this.spec.tables[name].evidence;
      const dataset = section === 'datasets' ? this.spec.datasets[name] : undefined;
      if (!dataset || dataset.from) return 'original';
      return dataset.generate ? 'surrogate' : (dataset.evidence ?? 'independent');
    });
    return EVIDENCE.findLast((level) => levels.includes(level)) ?? 'original';
  }

  /** A dataset's label, or else the one that it inherits, or else its name. */
  labelOf(name: string): string {
    const { datasets } = this.spec;
    let dataset = datasets[name];
    while (dataset.label === undefined && dataset.from !== undefined) dataset = datasets[dataset.from];
    return dataset.label ?? name;
  }

  /** The readings that can change a dataset, experiment or table. */
  readingsOf(name: string): string[] {
    let names = this.readingsByName.get(name);
    if (!names) {
      names = this.readingsBeneath([name], undefined);
      this.readingsByName.set(name, names);
    }
    return names;
  }

  /** The specs of an experiment's metrics, under every combination of the readings that they mention. */
  metricsOf(name: string): string[] {
    const { readings } = this.spec;
    const { metrics } = (this.source.data as Data).experiments[name] as { metrics?: unknown };
    const variants = combinations(readingsIn([metrics], readings), readings).map((choices) => this.under(choices));
    return variants.flatMap(({ experiments }) => Object.values(experiments[name].metrics ?? {}));
  }

  readingsOfClaim(index: number): string[] {
    const { computed } = this.spec.claims[index];
    return computed ? this.readingsBeneath(namesIn(computed), (this.source.data as Data).claims[index]) : [];
  }

  private readingsBeneath(names: readonly string[], own: unknown): string[] {
    const parts = this.beneath(names).map((name) => (this.source.data as Data)[this.sectionOf(name)][name]);
    return readingsIn([own, ...parts], this.spec.readings);
  }
}

/** The datasets, experiments and tables that a query names. */
export function namesIn({ from = [], steps }: Query): string[] {
  return [...from, ...steps.flatMap((step) => step.join ?? [])];
}
