import { join } from 'node:path';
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
const MOST_TIMES = { scoring: 3, process: 2, defaults: 6 };

function targetOf(mostTimes: number): string {
  return `at most ${mostTimes} times the bare loop`;
}

export function referenceFile(): Promise<string | undefined> {
  return findPublicFile('raf-demand');
}

function checkAgreement(means: readonly number[], bare: Measurement): void {
  const expected: number[] = JSON.parse(bare.output).means;
  if (!expected.every((mean, index) => tied(mean, means[index]))) {
    throw new Error(`hindcast and the bare loop disagree: ${means} against ${expected}.`);
  }
}

export async function referenceScoring(): Promise<Row[]> {
  const work = 'Reference job: forecasting and scoring';
  const target = targetOf(MOST_TIMES.scoring);
  const file = await referenceFile();
  if (!file) return [{ work, measured: NO_DATA, target }];
  const jobs = [
    [...script('scoring'), file, ...TECHNIQUES],
    [...script('bare-loop'), file],
  ];
  const [ours, bare] = await sideBySide(jobs, ({ output }) => JSON.parse(output).seconds);
  checkAgreement(JSON.parse(ours.output).means, bare);
  return [{ work, target, ...against(ours, bare, MOST_TIMES.scoring) }];
}

export async function referenceProcess(): Promise<Row[]> {
  const work = 'Reference job: whole process, with tests';
  const target = targetOf(MOST_TIMES.process);
  const file = await referenceFile();
  if (!file) return [{ work, measured: NO_DATA, target }];
  const flags = ['--horizon', '3', '--origins', '24', '--metric', 'mae', '--json'];
  const [ours, bare] = await sideBySide([
    [...HINDCAST, 'compare', file, ...flags, ...TECHNIQUES.flatMap((spec) => ['--technique', spec])],
    [...script('bare-loop'), file],
  ]);
  const summary: { value: number }[] = JSON.parse(ours.output).summary;
  const means = summary.map(({ value }) => value);
  checkAgreement(means, bare);
  return [{ work, target, ...against(ours, bare, MOST_TIMES.process) }];
}

export async function compareWithDefaults(scratch: string): Promise<Row[]> {
  const work = '`compare raf.csv` with no flags, to its report';
  const target = targetOf(MOST_TIMES.defaults);
  const file = await referenceFile();
  if (!file) return [{ work, measured: NO_DATA, target }];
  const [ours, bare] = await sideBySide([
    [...HINDCAST, 'compare', file, '--out', join(scratch, 'defaults')],
    [...script('bare-loop'), file],
  ]);
  return [{ work, target, ...against(ours, bare, MOST_TIMES.defaults) }];
}
