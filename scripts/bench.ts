import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../datasets/input-error.ts';
import { suggest } from '../datasets/suggest.ts';
import { development, records, stock } from './bench/accuracy/benchmarks.ts';
import { autoAgainstSes, autoAtScale } from './bench/auto-speed.ts';
import { fittedSes } from './bench/fitted-ses.ts';
import { help } from './bench/help.ts';
import { compareWithDefaults, referenceProcess, referenceScoring } from './bench/reference.ts';
import type { Benchmark, Row } from './bench/row.ts';
import { scale } from './bench/scale.ts';
import { slowestAgainstRelease, studies, studiesAgainstRelease } from './bench/studies.ts';
import { twoWorkers } from './bench/workers.ts';
import { guardProcess, reportFailure } from './cli/exit.ts';
import { notice, print } from './cli/terminal.ts';

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  scoring: referenceScoring,
  process: referenceProcess,
  compare: compareWithDefaults,
  ses: fittedSes,
  scale,
  workers: twoWorkers,
  studies,
  release: studiesAgainstRelease,
  slowest: slowestAgainstRelease,
  help,
  auto: autoAgainstSes,
  'auto-scale': autoAtScale,
  development,
  stock,
  records,
};

function tableLine({ work, measured, memory = '', target, met }: Row): string {
  const outcome = met === undefined ? 'not measured' : met ? 'yes' : '**no**';
  return `| ${[work, measured, memory, target, outcome].join(' | ')} |`;
}

async function bench(names: readonly string[]): Promise<void> {
  const known = Object.keys(BENCHMARKS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`Unknown benchmark "${unknown}". ${suggest(unknown, known)}`);
  const scratch = mkdtempSync(join(tmpdir(), 'hindcast-bench-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const lines: string[] = [];
  for (const name of names.length > 0 ? names : known) {
    notice(`Measuring ${name}…`);
    const rows = (await BENCHMARKS[name](scratch)).map(tableLine);
    for (const row of rows) notice(row);
    lines.push(...rows);
  }
  print(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model.trim()}.\n`);
  print(['| Work | Measured | Peak memory | Target | Met |', '|---|---|---|---|---|', ...lines].join('\n'));
}

guardProcess();
await bench(process.argv.slice(2)).catch(reportFailure);
