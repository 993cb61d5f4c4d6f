import { findPublicFile } from '../../datasets/public/locate.ts';
import { tied } from '../../metrics/significance/samples.ts';
import { HINDCAST, type Measurement, script, sideBySide } from './measure.ts';
import { against, NO_DATA, type Row } from './row.ts';

/** In the order of the bare loop's. */
const TECHNIQUES = [
  'naive',
  'mean',
  'moving-average(window=6)',
  'ses(alpha=0.1)',
  'croston(alpha=0.1)',
  'sba(alpha=0.1)',
  'tsb(alpha=0.1, beta=0.1)',
];
const MOST_TIMES = 3;
const target = `at most ${MOST_TIMES} times the bare loop`;

export function referenceFile(): Promise<string | undefined> {
  return findPublicFile('raf-demand');
}

function againstBareLoop(work: string, ours: Measurement, bare: Measurement, means: readonly number[]): Row {
  const expected: number[] = JSON.parse(bare.output).means;
  if (!expected.every((mean, index) => tied(mean, means[index]))) {
    throw new Error(`hindcast and the bare loop disagree: ${means} against ${expected}.`);
  }
  return { work, target, ...against(ours, bare, MOST_TIMES) };
}

export async function referenceScoring(): Promise<Row[]> {
  const work = 'Reference job: forecasting and scoring';
  const file = await referenceFile();
  if (!file) return [{ work, measured: NO_DATA, target }];
  const jobs = [
    [...script('scoring'), file, ...TECHNIQUES],
    [...script('bare-loop'), file],
  ];
  const [ours, bare] = await sideBySide(jobs, ({ output }) => JSON.parse(output).seconds);
  return [againstBareLoop(work, ours, bare, JSON.parse(ours.output).means)];
}

export async function referenceProcess(): Promise<Row[]> {
  const work = 'Reference job: whole process, with tests';
  const file = await referenceFile();
  if (!file) return [{ work, measured: NO_DATA, target }];
  const flags = ['--horizon', '3', '--origins', '24', '--metric', 'mae', '--json'];
  const [ours, bare] = await sideBySide([
    [...HINDCAST, 'compare', file, ...flags, ...TECHNIQUES.flatMap((spec) => ['--technique', spec])],
    [...script('bare-loop'), file],
  ]);
  const summary: { value: number }[] = JSON.parse(ours.output).summary;
  const means = summary.map(({ value }) => value);
  return [againstBareLoop(work, ours, bare, means)];
}
