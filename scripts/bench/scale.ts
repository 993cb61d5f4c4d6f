import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../../datasets/read/wording.ts';
import { PAGE } from '../../runner/results/names.ts';
import { MONTHS, writeCatalogue } from './catalogue.ts';
import { HINDCAST, type Measurement, measure } from './measure.ts';
import { Pairs } from './pairs.ts';
import { buildRelease, NO_RELEASE, RELEASE } from './release.ts';
import { type Row, times } from './row.ts';

export const SIZES = [26_000, 260_000, 1_000_000];
const LARGEST = SIZES[SIZES.length - 1];
const ROUNDS = 3;
const LEAST_TIMES = 1.5;
const MOST_GROWTH = 1.3;
const MOST_PAGE_BYTES = 2e6;

export async function scale(scratch: string): Promise<Row[]> {
  const work = `${counted(LARGEST, 'item')} × ${MONTHS} months, from CSV to report`;
  const target = `at least ${LEAST_TIMES} times as fast as ${RELEASE.commit}, in no more memory; a page under 2 MB`;
  const release = buildRelease(scratch);
  if (!release) return [{ work, measured: NO_RELEASE, target }];
  const out = join(scratch, 'scale');
  function run(program: readonly string[], file: string): Promise<Measurement> {
    rmSync(out, { recursive: true, force: true });
    return measure([...program, 'compare', file, '--out', out]);
  }
  const timings: number[] = [];
  for (const items of SIZES.slice(0, -1)) {
    const file = await writeCatalogue(scratch, items);
    const runs: number[] = [];
    while (runs.length < ROUNDS) runs.push((await run(HINDCAST, file)).seconds);
    timings.push(runs.sort((a, b) => a - b)[ROUNDS >> 1]);
  }
  const file = await writeCatalogue(scratch, LARGEST);
  const pairs = await Pairs.of(
    () => run(HINDCAST, file),
    () => run([release.program], file),
  );
  const pageBytes = statSync(join(out, PAGE)).size;
  const { measured, memory, met } = pairs.asFastAs(LEAST_TIMES);
  return [
    {
      work,
      measured: `${measured}; a page of ${Math.round(pageBytes / 1000)} kB`,
      memory,
      target,
      met: met && pairs.peakBytes('ours') <= pairs.peakBytes('yardstick') && pageBytes < MOST_PAGE_BYTES,
    },
    marginalCost([...timings, pairs.median.ours.seconds]),
  ];
}

/** The cost of each further item leaves out start-up, and so tells how the work grows. */
export function marginalCost(timings: readonly number[]): Row {
  const [early, late] = [1, 2].map(
    (step) => (1e6 * (timings[step] - timings[step - 1])) / (SIZES[step] - SIZES[step - 1]),
  );
  return {
    work: `Each further item, from ${SIZES.map((size) => size.toLocaleString('en-GB')).join(' to ')} items`,
    measured: `${early.toFixed(0)} µs, then ${late.toFixed(0)} µs: ${times(late / early)}`,
    target: `level: at most ${MOST_GROWTH} times`,
    met: late / early <= MOST_GROWTH,
  };
}
