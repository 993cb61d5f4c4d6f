import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../../datasets/read/wording.ts';
import { PAGE } from '../../runner/results/names.ts';
import { MONTHS, writeCatalogue } from './catalogue.ts';
import { HINDCAST, type Measurement, measure } from './measure.ts';
import { megabytes, type Row, seconds, times } from './row.ts';

const SIZES = [26_000, 260_000, 1_000_000];
const ROUNDS = 3;
const MOST_SPREAD = 1.3;
const MOST_BYTES = 2e9;
const MOST_PAGE_BYTES = 2e6;

interface Size {
  readonly items: number;
  readonly file: string;
  readonly out: string;
  readonly runs: Measurement[];
}

/** The sizes take turns, so that a slow spell of the machine does not fall on one alone. */
export async function scale(scratch: string): Promise<Row[]> {
  const sizes: Size[] = [];
  for (const items of SIZES) {
    sizes.push({ items, file: await writeCatalogue(scratch, items), out: join(scratch, `scale-${items}`), runs: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { file, out, runs } of sizes) {
      rmSync(out, { recursive: true, force: true });
      runs.push(await measure([...HINDCAST, 'compare', file, '--out', out]));
    }
  }
  const summaries = sizes.map(summarise);
  return [...summaries.map(({ row }) => row), spreadRow(summaries.map(({ pace }) => pace))];
}

/** `pace` is the seconds an item, in the median run. */
function summarise({ items, out, runs }: Size): { row: Row; pace: number } {
  const timings = runs.map((run) => run.seconds).sort((a, b) => a - b);
  const median = timings[ROUNDS >> 1];
  const pace = median / items;
  const range = `${seconds(timings[0])} to ${seconds(timings[ROUNDS - 1])}`;
  const peakBytes = Math.max(...runs.map((run) => run.peakBytes));
  const pageBytes = statSync(join(out, PAGE)).size;
  const row = {
    work: `${counted(items, 'item')} × ${MONTHS} months, from CSV to report`,
    measured: `${seconds(median)} (${range}), or ${Math.round(1e6 * pace)} µs an item; a page of ${Math.round(pageBytes / 1000)} kB`,
    memory: megabytes(peakBytes),
    target: 'under 2 GB; a page under 2 MB',
    met: peakBytes < MOST_BYTES && pageBytes < MOST_PAGE_BYTES,
  };
  return { row, pace };
}

/** Start-up weighs on the smallest size, so the cost of each further item is shown too: it tells how the work grows. */
function spreadRow(paces: readonly number[]): Row {
  const slowest = Math.max(...paces);
  const spread = slowest / Math.min(...paces);
  const further = SIZES.slice(1).map((items, step) => {
    const added = paces[step + 1] * items - paces[step] * SIZES[step];
    return Math.round((1e6 * added) / (items - SIZES[step]));
  });
  return {
    work: 'Time an item, slowest size against fastest',
    measured: `${times(spread)}, slowest at ${counted(SIZES[paces.indexOf(slowest)], 'item')}; each further item takes ${further.join(', then ')} µs`,
    target: `within ${MOST_SPREAD} times`,
    met: spread <= MOST_SPREAD,
  };
}
