import { count } from '../../reports/format.ts';
import { withPageThread } from '../../reports/page-thread.ts';
import { writeSite } from '../../reports/site.ts';
import type { Render } from '../../reports/study-page.ts';
import { tally } from '../../reports/tally.ts';
import { methodsOf, workersOf } from '../../runner/backtest/engine.ts';
import { baselineOf, driftOf, writeBaseline } from '../../runner/results/baseline.ts';
import { whatCounts } from '../../runner/results/counting.ts';
import { checkDestination } from '../../runner/results/ownership.ts';
import type { ReportChanges } from '../../runner/results/report-changes.ts';
import type { StudyResults } from '../../runner/results/study-results.ts';
import { type RunOptions, runLoaded } from '../../runner/run-study.ts';
import { loadStudies } from '../../runner/study/file/load.ts';
import { changesAsLines, changesInBrief } from '../cli/changes.ts';
import { EXIT } from '../cli/exit.ts';
import { terminalProgress } from '../cli/progress.ts';
import { aligned, notice, print } from '../cli/terminal.ts';
import { type WatchFlags, watching } from '../cli/watch.ts';

interface RunFlags extends RunOptions, WatchFlags {
  readonly out: string;
  readonly check?: boolean;
  readonly updateBaseline?: boolean;
}

/** A run that lasts this long has pages enough to repay a thread for them. */
const LONG_RUN_MS = 3000;

function verdictCounts({ claims, tables }: StudyResults): string {
  const { counted } = whatCounts(claims);
  const counts = tally(counted).map((verdict) => `${verdict.count} ${verdict.label}`);
  if (counted.length < claims.length) counts.push(`${claims.length - counted.length} not counted`);
  return counts.join(', ') || `no claims, ${count(tables.length, 'table')}`;
}

export function run(targets: readonly string[], flags: RunFlags): Promise<void> {
  let earlier: readonly StudyResults[] = [];
  return watching(targets, flags, async (current) => {
    const once = (render?: Render): Promise<StudyResults[]> => runOnce(targets, current, render);
    const latest = await (workersOf(current) > 1 ? withPageThread(once, LONG_RUN_MS) : once());
    if (earlier.length > 0 && !flags.check) await printChanges(earlier, latest);
    earlier = latest;
  });
}

async function printChanges(earlier: readonly StudyResults[], latest: readonly StudyResults[]): Promise<void> {
  const { studyChanges } = await import('../../runner/results/report-changes.ts');
  const changes = await Promise.all(
    latest.map((results, place) => studyChanges({ results: earlier[place] }, { results })),
  );
  const found = { changes: changes.flat(), notes: [] };
  print([...changesAsLines(found), changesInBrief(found)].join('\n'));
}

async function runOnce(targets: readonly string[], flags: RunFlags, render?: Render): Promise<StudyResults[]> {
  const { out, check, updateBaseline, ...options } = flags;
  const studies = loadStudies(targets, methodsOf(options));
  checkDestination(
    out,
    studies.map(({ spec }) => spec.id),
  );
  if (check) for (const { source } of studies) baselineOf(source.file);
  const runs = await runLoaded(studies, { ...options, onProgress: terminalProgress() });
  for (const text of runs.flatMap(({ notices = [] }) => notices)) notice(text);
  const drift = check ? runs.map(driftOf) : [];
  const page = await writeSite(out, runs, notice, render);
  const baselines = updateBaseline ? runs.map((each) => writeBaseline(each)) : [];
  if (drift.some(({ changes }) => changes.length > 0)) process.exitCode = EXIT.drift;

  const notRun = runs.flatMap(({ results }) => results.claims).filter(({ verdict }) => verdict === 'not-run').length;
  if (notRun > 0) {
    notice(`Not run, for want of public data: ${count(notRun, 'claim')}. Run "hindcast fetch", or pass --data-dir.`);
  }
  print(aligned(runs.map(({ results }) => [results.id, verdictCounts(results)])));
  for (const baseline of baselines) print(`Baseline: ${baseline}`);
  print(`Report: ${page}`);
  if (check) printDrift(drift);
  return runs.map(({ results }) => results);
}

function printDrift(drifts: readonly ReportChanges[]): void {
  const places = drifts.reduce((sum, { changes }) => sum + changes.length, 0);
  for (const line of drifts.flatMap(changesAsLines)) print(line);
  print(
    places === 0
      ? 'No drift from the baseline.'
      : `Drift from the baseline in ${count(places, 'place')}. If it is intended, run with --update-baseline.`,
  );
}
