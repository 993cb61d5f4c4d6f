import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { demandCsv, folderWith, hindcast } from './support.ts';

const [DEMAND, STATSFORECAST] = ['demand.csv', 'statsforecast.csv'].map((name) =>
  join(import.meta.dirname, '..', 'datasets', 'fixtures', 'forecasts', name),
);
const json = async (...words) => JSON.parse((await hindcast('compare', ...words, '--json', '--workers', '1')).stdout);
const scoresOf = ({ summary }, name) =>
  Object.fromEntries(summary.filter(({ metric }) => metric === name).map(({ technique, value }) => [technique, value]));
const near = (value) => expect.closeTo(value, 10);

describe("statsforecast's cross-validation, two periods apart", () => {
  // The expected scores are utilsforecast's, printed by scripts/fixtures/forecasts.py.
  const [naive, mean] = [near(2.2708333333333335), near(2.22919197147458)];

  test('sets the protocol, and the built-in techniques meet the same cells', async () => {
    const result = await json(DEMAND, '--forecasts', STATSFORECAST, '--technique', 'mean');
    expect(result).toMatchObject({ horizon: 3, origins: 4, cells: { possible: 48, scored: 48 } });
    expect(scoresOf(result, 'mae')).toEqual({ Naive: naive, naive, HistoricAverage: mean, mean });
    expect(result.summary.at(-1).metric).toBe('scaled-pinball(levels=[0.05, 0.1, 0.9, 0.95])');
    expect(result.findings).toContainEqual(expect.stringMatching(/cannot check .* for hindsight/));
  });

  test('is ranked by its quantiles', async () => {
    const metric = 'pinball(levels=0.95)';
    const result = await json(
      DEMAND,
      '--forecasts',
      STATSFORECAST,
      '--metric',
      metric,
      '--metric',
      'crps',
      '--technique',
      'naive',
    );
    expect(scoresOf(result, metric)).toMatchObject({
      Naive: near(0.448511975644777),
      HistoricAverage: near(0.38439651489581184),
    });
    expect(result.findings[0]).toContain(metric);
    // Both are the same normal distribution, of which the file has only four quantiles.
    expect(scoresOf(result, 'crps').Naive).toBeCloseTo(scoresOf(result, 'crps').naive, 8);
  });

  test('sets stock by its own quantiles for one period, and has too few errors for three', async () => {
    const words = [DEMAND, '--forecasts', STATSFORECAST, '--service-level', '0.95', '--technique', 'naive'];
    const { stock, cells } = await json(...words, '--lead-time', '1');
    const [theirs, ours] = ['Naive', 'naive'].map((name) => stock.find(({ technique }) => technique === name));
    expect([theirs.curve, cells.scored]).toEqual([ours.curve, 16]);
    await expect(json(...words)).rejects.toThrow('Give forecasts from more origins');
  });

  test('yields to flags', async () => {
    const result = await json(
      DEMAND,
      '--forecasts',
      STATSFORECAST,
      '--horizon',
      '1',
      '--origins',
      '1',
      '--technique',
      'naive',
    );
    const last = readFileSync(STATSFORECAST, 'utf8')
      .split('\n')
      .map((line) => line.split(','))
      .filter((row) => row[2] === '2023-04-30' && row[3] === '2023-03-31');
    const error = last.reduce((sum, row) => sum + Math.abs(row[4] - row[10]), 0) / 4;
    expect(result).toMatchObject({ horizon: 1, origins: 1, cells: { scored: 4 } });
    expect(scoresOf(result, 'mae').HistoricAverage).toEqual(near(error));
  });

  test('is scored alike in a study', async () => {
    const at = folderWith({
      'cv.csv': readFileSync(STATSFORECAST, 'utf8'),
      'study.yaml': `formatVersion: 1
id: ours
title: Ours
datasets:
  parts: { file: ${JSON.stringify(DEMAND)} }
  busy: { from: parts, keep: item == "seal" }
experiments:
  all: { dataset: parts, forecasts: cv.csv, techniques: [naive], metrics: [mae], tests: [t], against: HistoricAverage }
  one: { dataset: busy, forecasts: cv.csv, protocol: { horizon: 2, totals: true }, techniques: [mean], metrics: [mae] }
`,
    });
    await hindcast('run', at('study.yaml'), '--out', at('out'), '--workers', '1');
    const { tables, provenance } = JSON.parse(readFileSync(at('out', 'ours', 'results.json'), 'utf8'));
    const [all, one] = ['all.summary', 'one.summary'].map((name) => tables.find(({ id }) => id === name));
    expect(all.data.rows).toEqual([
      ['naive', 4, 2.270833333],
      ['Naive', 4, 2.270833333],
      ['HistoricAverage', 4, 2.229191971],
    ]);
    expect(all.caption).toContain('hindsight');
    expect(one.data.rows[2]).toEqual(['HistoricAverage', 1, one.data.rows[0][2]]);
    expect(provenance.inputs.map(({ file }) => file)).toContain('cv.csv');
  });
});

describe('missing forecasts', () => {
  const files = {
    'demand.csv': 'part,2024-01,2024-02,2024-03,2024-04,2024-05\nA,1,2,4,8,16\nB,3,3,9,3,3\nC,1,1,1,1,1\n',
    'made.csv': `item,period,origin,X,Z
A,2024-03,2024-02,5,4
A,2024-04,2024-02,6,
A,2024-04,2024-03,7,8
A,2024-05,2024-03,10,16
A,2024-06,2024-03,1,1
B,2024-04,2024-02,4,1
`,
  };

  test('cost every rival their cells, and no others, and are counted', async () => {
    const at = folderWith(files);
    const result = await json(
      at('demand.csv'),
      '--forecasts',
      at('made.csv'),
      '--technique',
      'naive',
      '--metric',
      'mae',
    );
    // By hand. On A's three whole cells naive misses by 2, 4 and 12, X by 1, 1 and 6, and Z not at all. On B's one: 0, 1 and 2.
    expect(scoresOf(result, 'mae')).toEqual({ naive: 3, X: near((8 / 3 + 1) / 2), Z: 1 });
    expect(result.cells).toEqual({ possible: 12, scored: 4, missing: { X: 7, Z: 8 }, warmUp: 0, unknown: 1 });
    expect(result.summary[0]).toMatchObject({ n: 2, excluded: 1 });
    expect(result.valueAdded.find(({ source }) => source === 'Z')).toMatchObject({
      over: 'naive',
      lead: { value: near(200 / 3) },
    });
  });

  test('leave the right step of a distribution', async () => {
    const at = folderWith({ ...files, 'made.csv': 'item,period,origin,X,X-q0.9\nA,2024-05,2024-02,0,6\n' });
    const result = await json(
      at('demand.csv'),
      '--forecasts',
      at('made.csv'),
      '--technique',
      'naive',
      '--metric',
      'pinball(levels=0.9)',
    );
    // By hand: naive has seen one change, of 1, so three steps on its quantile is 2 + 1.2816 · √3.
    expect(scoresOf(result, 'pinball(levels=0.9)')).toEqual({
      X: near(9),
      naive: expect.closeTo(0.9 * (14 - 1.2815516 * Math.sqrt(3)), 6),
    });
  });

  test('are refused where nothing is left', async () => {
    const at = folderWith({ ...files, 'made.csv': 'item,period,origin,X\nA,2024-06,2024-05,1\n' });
    await expect(json(at('demand.csv'), '--forecasts', at('made.csv'))).rejects.toThrow(
      'The demand runs from 2024-01 to 2024-05',
    );
  });
});

test('our own forecasts read back to the same scores, and no file is replaced', async () => {
  const at = folderWith({ 'parts.csv': demandCsv(5, 30).replace('P0', '=P0') });
  const metrics = ['msse', 'bias', 'pinball(levels=[0.5, 0.9])'].flatMap((metric) => ['--metric', metric]);
  const words = [
    at('parts.csv'),
    ...metrics,
    ...['naive', 'ses(alpha={0.1, 0.5})', 'tsb(alpha=0.1, beta=0.2)', 'zero'].flatMap((spec) => ['--technique', spec]),
  ];
  const first = await json(...words, '--save-forecasts', at('ours.csv'));
  const second = await json(...words, '--forecasts', at('ours.csv'));
  expect(second).toMatchObject({ horizon: 3, origins: 12 });
  expect(second.summary.slice(12)).toEqual(first.summary);
  expect(second.summary.slice(0, 12)).toEqual(
    first.summary.map((row) => ({ ...row, technique: `${row.technique} (built in)` })),
  );
  await expect(json(...words, '--save-forecasts', at('ours.csv'))).rejects.toThrow('will not be replaced');
});

describe('a column of the demand file', () => {
  const demandOf = (item, month) => (month * month + 3 * item * month) % 7;
  const rows = [0, 1, 2].flatMap((item) =>
    Array.from(
      { length: 30 },
      (_, month) =>
        `P${item},${2020 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')},${demandOf(item, month) + item + 1},${demandOf(item, month) + 2 * item + 2}\n`,
    ),
  );
  const files = { 'parts.csv': `part,month,qty,ERP forecast\n${rows.join('')}` };

  test('is scored one period ahead, and the answer says what it adds', async () => {
    const at = folderWith(files);
    const words = [at('parts.csv'), '--forecast-column', 'ERP forecast', '--technique', 'mean', '--metric', 'mae'];
    const result = await json(...words);
    // It is too high by 1, 2 and 3 on the three items.
    expect(result).toMatchObject({ horizon: 1, origins: 12 });
    expect(scoresOf(result, 'mae')['ERP forecast']).toBe(2);
    const { stdout, stderr } = await hindcast('compare', ...words, '--out', at('out'));
    expect(stdout).toMatch(
      /ERP forecast is .* than naive \(95% interval .*than the best built-in technique, \w+ \(95% interval/,
    );
    expect(stdout).toContain('hindsight');
    expect(stderr).not.toContain('drive');
  });

  test('that is not there is named with its own flag', async () => {
    await expect(json(folderWith(files)('parts.csv'), '--forecast-column', 'ERP forcast')).rejects.toThrow(
      /--forecast-column names .* Did you mean "ERP forecast"/,
    );
  });

  test('gets a distribution from its own errors, and so can set stock', async () => {
    const result = await json(
      folderWith(files)('parts.csv'),
      '--forecast-column',
      'ERP forecast',
      '--service-level',
      '0.9',
      '--lead-time',
      '1',
      '--technique',
      'mean',
    );
    // Its error never varies, so its level is the demand exactly.
    expect(result.stock[0]).toMatchObject({ technique: 'ERP forecast', held: 0, service: { value: 100 } });
  });
});
