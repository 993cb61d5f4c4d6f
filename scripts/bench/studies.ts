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

/** The study files of the first release, run by it and by today's code. */
export async function studiesAgainstRelease(scratch: string): Promise<Row[]> {
  const target = `at least ${LEAST_TIMES} times as fast as ${RELEASE.commit}`;
  const work = `The studies of ${RELEASE.commit}, with the public data`;
  if (!(await hasPublicData())) return [{ work, measured: NO_DATA, target }];
  const release = buildRelease(scratch);
  if (!release) return [{ work, measured: NO_RELEASE, target }];
  const all = readdirSync(release.studies).filter((name) => !name.includes('.'));
  const rows: Row[] = [];
  for (const [name, ids] of [
    [work, all],
    [`Its slowest study alone, \`${RELEASE.slowestStudy}\``, [RELEASE.slowestStudy]],
  ] as const) {
    const folders = ids.map((id) => join(release.studies, id));
    const pairs = await Pairs.of(
      () => run(HINDCAST, join(scratch, `now-${ids.length}`), folders),
      () => run([release.program], join(scratch, `then-${ids.length}`), folders),
    );
    rows.push({ work: name, target, ...pairs.asFastAs(LEAST_TIMES) });
  }
  return rows;
}
