import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RESULTS } from '../../runner/results/names.ts';
import { writeCatalogue } from './catalogue.ts';
import { HINDCAST, type Measurement, measure } from './measure.ts';
import { Pairs } from './pairs.ts';
import type { Row } from './row.ts';

const LEAST_TIMES = 1.6;

/** Its claim is there to be computed on every replicate, and its number is arbitrary. */
const STUDY = `formatVersion: 1
id: replicates
replicates: 1500
datasets:
  parts:
    generate: { items: 200, periods: 60, attributes: { rate: "gamma(1, 2)" }, series: { demand: poisson(rate) } }
experiments:
  backtest:
    dataset: parts
    protocol: { horizon: 3, origins: 24 }
    techniques: [ses-fitted, imapa, croston]
    metrics: [mae]
claims:
  - { id: error, where: benchmark, published: "1", computed: { from: backtest, mean: mae } }
`;

async function oneAgainstTwo(name: string, words: readonly string[], resultsFile?: string): Promise<Row> {
  async function run(workers: number): Promise<Measurement> {
    const measured = await measure([...HINDCAST, ...words, '--workers', String(workers)]);
    return resultsFile ? { ...measured, output: readFileSync(resultsFile, 'utf8') } : measured;
  }
  const pairs = await Pairs.of(
    () => run(2),
    () => run(1),
  );
  const identical = new Set(pairs.all.flatMap(({ ours, yardstick }) => [ours.output, yardstick.output])).size === 1;
  const { measured, memory, met } = pairs.asFastAs(LEAST_TIMES);
  return {
    work: `Two workers against one: ${name}`,
    measured: `${measured}; ${identical ? 'identical' : 'different'} results`,
    memory,
    target: `at least ${LEAST_TIMES} times, with identical bytes`,
    met: identical && met,
  };
}

export async function twoWorkers(scratch: string): Promise<Row[]> {
  const comparing = async (items: number, spec: string): Promise<string[]> => [
    'compare',
    await writeCatalogue(scratch, items),
    ...['--technique', spec, '--technique', 'naive', '--json'],
  ];
  const [study, out] = [join(scratch, 'replicates.yaml'), join(scratch, 'workers')];
  writeFileSync(study, STUDY);
  return [
    await oneAgainstTwo(
      'a grid',
      await comparing(20_000, 'tsb(alpha={0.02 to 0.6 by 0.02}, beta={0.02 to 0.6 by 0.02})'),
    ),
    await oneAgainstTwo('replicates', ['run', study, '--out', out], join(out, 'replicates', RESULTS)),
    await oneAgainstTwo('ARIMA', await comparing(800, 'arima')),
  ];
}
