import { statSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../../datasets/read/wording.ts';
import { PAGE } from '../../runner/output/names.ts';
import { MONTHS, writeCatalogue } from './catalogue.ts';
import { HINDCAST, measure } from './measure.ts';
import { megabytes, type Row, seconds, times } from './row.ts';

const SIZES = [26_000, 260_000, 1_000_000];
const MOST_SPREAD = 1.3;
const MOST_BYTES = 2e9;
const MOST_PAGE_BYTES = 2e6;

export async function scale(scratch: string): Promise<Row[]> {
  const rows: Row[] = [];
  const paces: number[] = [];
  for (const items of SIZES) {
    const out = join(scratch, `scale-${items}`);
    const run = await measure([...HINDCAST, 'compare', await writeCatalogue(scratch, items), '--out', out]);
    const pageBytes = statSync(join(out, PAGE)).size;
    const pace = run.seconds / items;
    paces.push(pace);
    rows.push({
      work: `${counted(items, 'item')} × ${MONTHS} months, from CSV to report`,
      measured: `${seconds(run.seconds)}, or ${Math.round(1e6 * pace)} µs an item; a page of ${Math.round(pageBytes / 1000)} kB`,
      memory: megabytes(run.peakBytes),
      target: 'under 2 GB; a page under 2 MB',
      met: run.peakBytes < MOST_BYTES && pageBytes < MOST_PAGE_BYTES,
    });
  }
  return [...rows, spreadRow(paces)];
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
