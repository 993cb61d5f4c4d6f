import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { publicDatasets } from '../../datasets/public/catalogue.ts';
import { findPublicFile } from '../../datasets/public/locate.ts';
import { HINDCAST, type Measurement, measure } from './measure.ts';
import { Pairs } from './pairs.ts';
import { buildRelease, NO_RELEASE, RELEASE } from './release.ts';
import { megabytes, NO_DATA, type Row, seconds } from './row.ts';

const LEAST_TIMES = 2;
/** How far over a target of "about" still meets it. */
const LEEWAY = 1.2;
/** As in `npm start`. */
const NURSERY = '--max-semi-space-size=64';

async function hasPublicData(): Promise<boolean> {
  return (await Promise.all(publicDatasets.map(({ id }) => findPublicFile(id)))).every(Boolean);
}

function run(program: readonly string[], out: string, words: readonly string[]): Promise<Measurement> {
  return measure([NURSERY, ...program, 'run', '--out', out, ...words]);
}

export async function studies(scratch: string): Promise<Row[]> {
  async function row(data: string, about: number, flags: readonly string[] | undefined): Promise<Row> {
    const fixed = { work: `Every study and the report, ${data}`, target: `about ${about} s` };
    if (!flags) return { ...fixed, measured: NO_DATA };
    const measured = await run(HINDCAST, join(scratch, 'studies'), flags);
    const met = measured.seconds <= LEEWAY * about;
    return { ...fixed, measured: seconds(measured.seconds), memory: megabytes(measured.peakBytes), met };
  }
  return [
    await row('offline', 30, ['--data-dir', scratch]),
    await row('with all public data', 180, (await hasPublicData()) ? [] : undefined),
  ];
}

/** Study files of the first release, run by it and by today's code: those named, or else all. */
async function againstRelease(scratch: string, work: string, ids?: readonly string[]): Promise<Row[]> {
  const target = `at least ${LEAST_TIMES} times as fast as ${RELEASE.commit}`;
  if (!(await hasPublicData())) return [{ work, measured: NO_DATA, target }];
  const release = buildRelease(scratch);
  if (!release) return [{ work, measured: NO_RELEASE, target }];
  const names = ids ?? readdirSync(release.studies).filter((name) => !name.includes('.'));
  const folders = names.map((id) => join(release.studies, id));
  const pairs = await Pairs.of(
    () => run(HINDCAST, join(scratch, `now-${names.length}`), folders),
    () => run([release.program], join(scratch, `then-${names.length}`), folders),
  );
  return [{ work, target, ...pairs.asFastAs(LEAST_TIMES) }];
}

export function studiesAgainstRelease(scratch: string): Promise<Row[]> {
  return againstRelease(scratch, `The studies of ${RELEASE.commit}, with the public data`);
}

export function slowestAgainstRelease(scratch: string): Promise<Row[]> {
  return againstRelease(scratch, `Its slowest study alone, \`${RELEASE.slowestStudy}\``, [RELEASE.slowestStudy]);
}
