import { InputError } from '../datasets/input-error.ts';
import { hearClaims } from './claims/hearing.ts';
import { judgeClaims } from './claims/judge.ts';
import { outcomesOf } from './claims/outcomes.ts';
import { type DemandCache, Inputs } from './data/inputs.ts';
import { howToFetch, missingFiles } from './data/missing.ts';
import { type EngineOptions, withEngine } from './engine.ts';
import { claimsDownload, csvChunks } from './exhibits/downloads.ts';
import { figuresOf, tablesOf } from './exhibits/exhibits.ts';
import { findingsOf } from './exhibits/findings.ts';
import { correctionRecords, datasetRecords, methodRecords } from './exhibits/records.ts';
import { packageVersion } from './package-info.ts';
import { roundNumbers } from './precision.ts';
import { RESULTS_FORMAT_VERSION, type StudyResults } from './results.ts';
import { bundledStudies, loadStudy } from './study/load.ts';
import type { Study } from './study/study.ts';
import { type Setting, World } from './world.ts';

export interface RunOptions extends EngineOptions {
  /** Replaces the seed of each study. */
  readonly seed?: string;
  /** The folder of public data; HINDCAST_DATA_DIR or the cache if absent. */
  readonly dataDir?: string;
}

export interface StudyRun {
  readonly results: StudyResults;
  /** The text of each CSV file, by name, in pieces. */
  readonly downloads: ReadonlyMap<string, () => Iterable<string>>;
  readonly studyFile: string;
}

/** Enough items to reach nearly every step of a study, and few enough to be quick. */
const TRIAL_ITEMS = 20;

/** Runs bundled ids, folders or YAML files; all the bundled studies if none is named. All are checked first. */
export function runStudies(targets: readonly string[] = [], options: RunOptions = {}): Promise<StudyRun[]> {
  return withEngine(options, async (engine) => {
    const studies = [...new Set(targets.length > 0 ? targets : bundledStudies())].map((target) =>
      loadStudy(target, engine.methods),
    );
    for (const study of studies) {
      const first = studies.find(({ spec }) => spec.id === study.spec.id) as Study;
      if (first !== study) throw study.source.error(['id'], `${first.source.file} has this id too. Change one.`);
    }
    const demand: DemandCache = new Map();
    const runs: StudyRun[] = [];
    for (const study of studies) runs.push(await run(new World(settingOf(study, options, demand), engine)));
    return runs;
  });
}

/** Throws the first fault in a study. It reads the data and tries every step, but draws no replicates. */
export function validateStudy(target: string, options: RunOptions = {}): Promise<{ id: string; notices: string[] }> {
  return withEngine(options, async (engine) => {
    const setting = settingOf(loadStudy(target, engine.methods), options);
    try {
      await tryEverything(new World({ ...setting, itemLimit: TRIAL_ITEMS }, engine));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The fault may come from having too few items, such as a class with no member.
      await tryEverything(new World(setting, engine));
    }
    const { id, datasets } = setting.study.spec;
    const files = await missingFiles(setting, Object.keys(datasets));
    return { id, notices: files.length > 0 ? [`Steps on public data were not tried. ${howToFetch(files)}`] : [] };
  });
}

function settingOf(study: Study, { seed = study.spec.seed, dataDir }: RunOptions, demand?: DemandCache): Setting {
  return { study, inputs: new Inputs(study, dataDir, demand), seed, dataDir };
}

async function tryEverything(world: World): Promise<void> {
  correctionRecords(world);
  for (const make of [datasetRecords, tablesOf, figuresOf, findingsOf, hearClaims]) await make(world);
  for (const [index, { correction }] of world.spec.claims.entries()) {
    if (correction) await outcomesOf(world, index, { corrected: true });
  }
}

async function run(world: World): Promise<StudyRun> {
  const { spec, setting } = world;
  // The quick parts come first, so that a fault shows before the replicates are drawn.
  const corrections = correctionRecords(world);
  const datasets = await datasetRecords(world);
  const { tables, downloads } = await tablesOf(world);
  const figures = await figuresOf(world);
  const findings = await findingsOf(world);
  const { claimGroups, claims, readings } = await judgeClaims(world, await hearClaims(world));
  if (claims.length > 0) downloads.unshift(claimsDownload(claims));
  const results: StudyResults = {
    formatVersion: RESULTS_FORMAT_VERSION,
    id: spec.id,
    title: spec.title ?? spec.id,
    citation: spec.citation,
    description: spec.description ?? '',
    findings,
    claimGroups,
    claims,
    tables,
    figures,
    readings: {
      questions: Object.entries(spec.readings).map(([id, { question, options }]) => ({
        id,
        question,
        options: Object.keys(options),
      })),
      results: readings,
    },
    assumptions: spec.assumptions,
    corrections,
    datasets,
    methods: methodRecords(world),
    downloads: downloads.map(({ file, description }) => ({ file, description })),
    provenance: {
      packageVersion,
      seed: setting.seed,
      replicates: spec.replicates,
      resamples: spec.resamples,
      inputs: await setting.inputs.hashes(),
      study: spec,
    },
  };
  return {
    results: roundNumbers(results),
    downloads: new Map(downloads.map((download) => [download.file, () => csvChunks(download)])),
    studyFile: setting.study.source.file,
  };
}
