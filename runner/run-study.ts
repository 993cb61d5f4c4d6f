import { type EngineOptions, methodsOf, withEngine } from './backtest/engine.ts';
import { describePlugins } from './backtest/methods.ts';
import { rehearse } from './rehearsal.ts';
import { packageVersion } from './results/package-info.ts';
import { roundNumbers } from './results/precision.ts';
import { RESULTS_FORMAT_VERSION, type StudyResults, type StudyRun } from './results/study-results.ts';
import { mergeRuns } from './retest/merge.ts';
import { reportedRetest } from './retest/reported.ts';
import { requestedRetests } from './retest/requests.ts';
import type { Retest } from './retest/retest.ts';
import { type DemandCache, Inputs, type RunContext } from './study/data/inputs.ts';
import { howToFetch, missingFiles } from './study/data/missing.ts';
import { loadStudies, loadStudy } from './study/file/load.ts';
import type { Study } from './study/file/study.ts';
import { reviewInputs } from './study/preflight/inputs.ts';
import { claimsDownload, csvChunks } from './study/reported/downloads.ts';
import { findingsOf } from './study/reported/findings.ts';
import { correctionRecords, datasetRecords, methodRecords } from './study/reported/records.ts';
import { figuresOf, tablesOf } from './study/reported/tables-and-figures.ts';
import { Review } from './study/review/review.ts';
import { Scenario } from './study/scenario.ts';
import { computeClaims } from './verdicts/compute-claims.ts';
import { doubtsOf, withReason } from './verdicts/doubts.ts';
import { judgeClaims } from './verdicts/judge.ts';

export interface RunOptions extends EngineOptions {
  /** Replaces the seed of each study. */
  readonly seed?: string;
  /** The folder of public data; HINDCAST_DATA_DIR or the cache if absent. */
  readonly dataDir?: string;
}

/** Runs bundled ids, folders or YAML files; all the bundled studies if none is named. All are checked first. */
export async function runStudies(targets: readonly string[] = [], options: RunOptions = {}): Promise<StudyRun[]> {
  return runLoaded(loadStudies(targets, methodsOf(options)), options);
}

export function runLoaded(studies: readonly Study[], options: RunOptions): Promise<StudyRun[]> {
  return withEngine(options, async (engine) => {
    const demand: DemandCache = new Map();
    const runs: StudyRun[] = [];
    for (const study of studies) {
      const scenario = new Scenario({ ...contextOf(study, options, demand), review: new Review(study) }, engine);
      const retests = await requestedRetests(scenario, options);
      let whole = await run(scenario);
      // Each is let go once it has run, and its tables with it.
      for (let retest = retests.shift(); retest; retest = retests.shift())
        whole = mergeRuns(whole, await runRetest(retest));
      runs.push(whole);
    }
    return runs;
  });
}

export async function runRetest(retest: Retest): Promise<StudyRun> {
  return reportedRetest(retest, await run(retest.scenario));
}

/** Throws the first fault in a study. It reads the data and tries every step, but draws no replicates. */
export function validateStudy(target: string, options: RunOptions = {}): Promise<{ id: string; notices: string[] }> {
  return withEngine(options, async (engine) => {
    const context = contextOf(loadStudy(target, engine.methods), options);
    const warnings = await rehearse(context, engine);
    const { id, datasets } = context.study.spec;
    const files = await missingFiles(context, Object.keys(datasets));
    return {
      id,
      notices: files.length > 0 ? [...warnings, `Steps on public data were not tried. ${howToFetch(files)}`] : warnings,
    };
  });
}

export function contextOf(
  study: Study,
  { seed = study.spec.seed, dataDir }: RunOptions,
  demand?: DemandCache,
): RunContext {
  return { study, inputs: new Inputs(study, dataDir, demand), seed, dataDir };
}

async function run(scenario: Scenario): Promise<StudyRun> {
  const { spec, context } = scenario;
  // The quick parts come first, so that a fault shows before the replicates are drawn.
  const corrections = correctionRecords(scenario);
  await reviewInputs(scenario);
  const datasets = await datasetRecords(scenario);
  const { tables, downloads } = await tablesOf(scenario);
  const figures = await figuresOf(scenario);
  const findings = await findingsOf(scenario);
  const computed = await computeClaims(scenario);
  const doubts = await doubtsOf(scenario, computed);
  const { claimGroups, claims: judged, readings } = await judgeClaims(scenario, computed);
  const claims = judged.map((claim) => withReason(claim, doubts));
  if (claims.length > 0) downloads.unshift(claimsDownload(claims));
  const results: StudyResults = {
    formatVersion: RESULTS_FORMAT_VERSION,
    id: spec.id,
    title: spec.title ?? spec.id,
    citation: spec.citation,
    description: spec.description ?? '',
    summary: spec.summary,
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
    methods: methodRecords(scenario),
    downloads: downloads.map(({ file, description }) => ({ file, description })),
    provenance: {
      packageVersion,
      seed: context.seed,
      replicates: spec.replicates,
      resamples: spec.resamples,
      inputs: await context.inputs.hashes(),
      plugins: describePlugins(scenario.engine.methods),
      study: spec,
    },
  };
  return {
    results: roundNumbers(results),
    downloads: new Map(downloads.map((download) => [download.file, () => csvChunks(download)])),
    studyFile: context.study.source.file,
    notices: doubts.notices,
  };
}
