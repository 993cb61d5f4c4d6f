import { findPublicFile } from '../../datasets/public/locate.ts';
import { counted } from '../../datasets/read/wording.ts';
import { MONTHS, writeCatalogue } from './catalogue.ts';
import { HINDCAST, type Measurement, measure, sideBySide } from './measure.ts';
import { against, megabytes, NO_DATA, type Row, seconds } from './row.ts';
import { marginalCost, SIZES } from './scale.ts';

const MOST_TIMES = 5;
const MOST_BYTES = 2e9;

const forecastOf = (file: string, ...flags: string[]): string[] => [
  ...HINDCAST,
  'forecast',
  file,
  '--horizon',
  '3',
  ...flags,
];

export async function autoAgainstSes(): Promise<Row[]> {
  const row = { work: '`forecast raf.csv`, auto against ses, whole process', target: `at most ${MOST_TIMES} times` };
  const file = await findPublicFile('raf-demand');
  if (!file) return [{ ...row, measured: NO_DATA }];
  const [auto, ses] = await sideBySide([forecastOf(file), forecastOf(file, '--technique', 'ses')]);
  return [{ ...row, ...against(auto, ses, MOST_TIMES) }];
}

export async function autoAtScale(scratch: string): Promise<Row[]> {
  const runs: Measurement[] = [];
  for (const items of SIZES) runs.push(await measure(forecastOf(await writeCatalogue(scratch, items))));
  const largest = runs[runs.length - 1];
  const growth = marginalCost(runs.map((run) => run.seconds));
  return [
    {
      work: `\`forecast\` by auto, ${counted(SIZES[SIZES.length - 1], 'item')} × ${MONTHS} months`,
      measured: seconds(largest.seconds),
      memory: megabytes(largest.peakBytes),
      target: `under ${megabytes(MOST_BYTES)}`,
      met: largest.peakBytes < MOST_BYTES,
    },
    { ...growth, work: `${growth.work}, by auto` },
  ];
}
