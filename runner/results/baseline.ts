/** A record of our own numbers, kept beside a study, against which later runs are checked. */

import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../datasets/input-error.ts';
import { readText } from '../../datasets/read-text.ts';
import { roundNumbers } from './precision.ts';
import type { Claim, StudyResults, StudyRun, TableOrFigure } from './study-results.ts';

const BASELINE_FORMAT_VERSION = 1;
/** Far above the noise of floating point and of an optimiser's last step, and far below any printed digit. */
const TOLERANCE = 1e-6;

const entrySchema = z.record(z.string(), z.union([z.number(), z.boolean(), z.null()]));
const baselineSchema = z.object({
  formatVersion: z.literal(BASELINE_FORMAT_VERSION),
  seed: z.string(),
  numbers: z.record(z.string(), entrySchema),
});

type Entry = z.output<typeof entrySchema>;
type Baseline = z.output<typeof baselineSchema>;

function baselineFileOf({ studyFile }: StudyRun): string {
  const stem = basename(studyFile, extname(studyFile));
  return join(dirname(studyFile), stem === 'study' ? 'baseline.json' : `${stem}.baseline.json`);
}

/** Only what does not depend on the published value, so that no disagreement with a paper can count as drift. */
function claimEntry({ computed, evidence, interval, support, effect }: Claim): Entry {
  const [low, high] = evidence === 'original' ? [] : (interval ?? []);
  return roundNumbers({ computed, low, high, support, effect: effect?.value }) as Entry;
}

/** For each numeric column, a sum in which every row has its own weight, so that moving a value shows too. */
function checksums({ data: { columns, rows } }: TableOrFigure): Entry {
  const sums = columns.flatMap((name, column) => {
    const terms = rows.flatMap(({ [column]: cell }, row) =>
      typeof cell === 'number' ? cell * (1 + row / rows.length) : [],
    );
    return terms.length === 0 ? [] : [[`checksum of ${name}`, terms.reduce((sum, term) => sum + term)]];
  });
  return roundNumbers({ rows: rows.length, ...Object.fromEntries(sums) });
}

/** `unknown` tells the entries that this run says nothing about, for want of data. */
function numbersOf(results: StudyResults): { numbers: Baseline['numbers']; unknown(name: string): boolean } {
  const reported = [
    ...results.tables.map((shown) => [`table ${shown.id}`, shown] as const),
    ...results.figures.map((shown) => [`figure ${shown.id}`, shown] as const),
  ];
  const numbers = Object.fromEntries([
    ...results.claims
      .filter((claim) => claim.verdict !== 'not-run')
      .map((claim) => [`claim ${claim.id}`, claimEntry(claim)]),
    ...reported
      .filter(([, { notRun, partial }]) => !notRun && !partial)
      .map(([name, shown]) => [name, checksums(shown)]),
  ]);
  const waiting = results.claims.filter((claim) => claim.verdict === 'not-run').map((claim) => `claim ${claim.group}.`);
  const lacksData = results.datasets.some((dataset) => !dataset.size);
  const unknown = (name: string): boolean =>
    !Object.hasOwn(numbers, name) &&
    (waiting.some((prefix) => `${name}.`.startsWith(prefix)) ||
      reported.some(([each]) => each === name) ||
      (lacksData && name.endsWith('.exclusions')));
  return { numbers, unknown };
}

function readBaseline(file: string): Baseline {
  let data: unknown;
  try {
    data = JSON.parse(readText(file));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const version = (data as Partial<Baseline> | undefined)?.formatVersion;
  if (typeof version === 'number' && version > BASELINE_FORMAT_VERSION) {
    throw new InputError(`${file}  Format ${version} is newer than this hindcast reads. Upgrade hindcast.`);
  }
  const baseline = baselineSchema.safeParse(data).data;
  if (!baseline)
    throw new InputError(`${file}  This is not a baseline. Restore it, or move it and run with --update-baseline.`);
  return baseline;
}

function agree(a: Entry[string] | undefined, b: Entry[string] | undefined): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)) + 1e-12;
}

/** A line for each number that has moved since the baseline was written. */
export function findDrift(run: StudyRun): string[] {
  const file = baselineFileOf(run);
  if (!existsSync(file)) throw new InputError(`${file}  There is no baseline. Write one with --update-baseline.`);
  const baseline = readBaseline(file);
  const { numbers, unknown } = numbersOf(run.results);
  const names = new Set([...Object.keys(baseline.numbers), ...Object.keys(numbers)]);
  const drift = [...names]
    .filter((name) => !unknown(name))
    .flatMap((name) => {
      const [before, now] = [baseline.numbers[name], numbers[name]];
      if (!before || !now)
        return `${name} is ${now ? 'not in the baseline' : 'in the baseline, but no longer computed'}`;
      return Object.keys({ ...before, ...now })
        .filter((field) => !agree(before[field], now[field]))
        .map((field) => `${name}: ${field} was ${before[field]}, and is now ${now[field]}`);
    });
  const { seed } = run.results.provenance;
  return drift.length > 0 && seed !== baseline.seed
    ? [`the baseline has seed ${baseline.seed}, not ${seed}`, ...drift]
    : drift;
}

/** Keeps the entries that rest on data which this run lacked. Returns the path. */
export function writeBaseline(run: StudyRun): string {
  const file = baselineFileOf(run);
  const { numbers, unknown } = numbersOf(run.results);
  const kept = existsSync(file) ? Object.entries(readBaseline(file).numbers).filter(([name]) => unknown(name)) : [];
  const lines = [...kept, ...Object.entries(numbers)].map(
    ([name, entry]) => `${JSON.stringify(name)}: ${JSON.stringify(entry)}`,
  );
  const head = `"formatVersion": ${BASELINE_FORMAT_VERSION}, "seed": ${JSON.stringify(run.results.provenance.seed)}`;
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, `{${head}, "numbers": {\n${lines.sort().join(',\n')}\n}}\n`);
  renameSync(draft, file);
  return file;
}
