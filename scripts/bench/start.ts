import { join } from 'node:path';
import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { findPublicFile } from '../../datasets/public/locate.ts';
import { HINDCAST, measure, sideBySide } from './measure.ts';
import { against, megabytes, NO_DATA, type Row, seconds } from './row.ts';

const MOST_TIMES = 3;
/** How far over a target of "about" still meets it. */
const LEEWAY = 1.2;
/** As in `npm start`. */
const NURSERY = '--max-semi-space-size=64';

export async function help(): Promise<Row[]> {
  const [ours, bare] = await sideBySide([
    [...HINDCAST, '--help'],
    ['--eval', '0'],
  ]);
  const target = `at most ${MOST_TIMES} times bare \`node\``;
  return [{ work: '`hindcast --help`', target, ...against(ours, bare, MOST_TIMES) }];
}

export async function studies(scratch: string): Promise<Row[]> {
  async function row(data: string, about: number, flags: readonly string[] | undefined): Promise<Row> {
    const fixed = { work: `Every study and the report, ${data}`, target: `about ${about} s` };
    if (!flags) return { ...fixed, measured: NO_DATA };
    const run = await measure([NURSERY, ...HINDCAST, 'run', '--out', join(scratch, 'studies'), ...flags]);
    const met = run.seconds <= LEEWAY * about;
    return { ...fixed, measured: seconds(run.seconds), memory: megabytes(run.peakBytes), met };
  }
  const files = await Promise.all(publicDatasets.map(({ id }) => findPublicFile(id)));
  return [
    await row('offline', 30, ['--data-dir', scratch]),
    await row('with all public data', 180, files.every(Boolean) ? [] : undefined),
  ];
}
