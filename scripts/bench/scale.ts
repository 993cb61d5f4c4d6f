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
  const spread = Math.max(...paces) / Math.min(...paces);
  const work = 'Time an item, slowest size against fastest';
  return [
    ...rows,
    { work, measured: times(spread), target: `within ${MOST_SPREAD} times`, met: spread <= MOST_SPREAD },
  ];
}
