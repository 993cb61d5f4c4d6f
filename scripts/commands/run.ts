import { count } from '../../reports/format.ts';
import { writeReport } from '../../reports/site.ts';
import { tally } from '../../reports/tally.ts';
import { methodsOf } from '../../runner/backtest/engine.ts';
import { findDrift, writeBaseline } from '../../runner/results/baseline.ts';
import { checkDestination } from '../../runner/results/ownership.ts';
import type { StudyResults } from '../../runner/results/study-results.ts';
import { type RunOptions, runLoaded } from '../../runner/run-study.ts';
import { loadStudies } from '../../runner/study/file/load.ts';
import { EXIT } from '../cli/exit.ts';
import { terminalProgress } from '../cli/progress.ts';
import { aligned, notice, print } from '../cli/terminal.ts';

interface RunFlags extends RunOptions {
  readonly out: string;
  readonly check?: boolean;
  readonly updateBaseline?: boolean;
}

const MOST_DRIFT_LINES = 40;

function verdictCounts({ claims, tables }: StudyResults): string {
  const counts = tally(claims).map((verdict) => `${verdict.count} ${verdict.label}`);
  return counts.join(', ') || `no claims, ${count(tables.length, 'table')}`;
}

export async function run(targets: readonly string[], flags: RunFlags): Promise<void> {
  const { out, check, updateBaseline, ...options } = flags;
  const studies = loadStudies(targets, methodsOf(options));
  checkDestination(
    out,
    studies.map(({ spec }) => spec.id),
  );
  const runs = await runLoaded(studies, { ...options, onProgress: terminalProgress() });
  const drift = check ? runs.flatMap((each) => findDrift(each).map((line) => `${each.results.id}: ${line}`)) : [];
  const page = await writeReport(out, runs, notice);
  const baselines = updateBaseline ? runs.map((each) => writeBaseline(each)) : [];
  if (drift.length > 0) process.exitCode = EXIT.drift;

  const notRun = runs.flatMap(({ results }) => results.claims).filter(({ verdict }) => verdict === 'not-run').length;
  if (notRun > 0) {
    notice(`Not run, for want of public data: ${count(notRun, 'claim')}. Run "hindcast fetch", or pass --data-dir.`);
  }
  print(aligned(runs.map(({ results }) => [results.id, verdictCounts(results)])));
  for (const baseline of baselines) print(`Baseline: ${baseline}`);
  print(`Report: ${page}`);
  if (check) printDrift(drift);
}

function printDrift(drift: readonly string[]): void {
  for (const line of drift.slice(0, MOST_DRIFT_LINES)) print(line);
  if (drift.length > MOST_DRIFT_LINES) print(`… and ${drift.length - MOST_DRIFT_LINES} more.`);
  print(
    drift.length === 0
      ? 'No drift from the baseline.'
      : `Drift from the baseline in ${count(drift.length, 'place')}. If it is intended, run with --update-baseline.`,
  );
}
