/** The expected figures for named techniques were worked out with release 2cced7a, on the history that applies. */

import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { folderWith, hindcast } from './support.ts';

async function run(file: string, flags: string) {
  const path = file.endsWith('.csv') ? file : join(import.meta.dirname, 'fixtures', 'planning', `${file}.csv`);
  const { stdout, stderr } = await hindcast('forecast', path, ...flags.split(' '));
  const rows = Papa.parse(stdout.trim(), { header: true, dynamicTyping: true }).data;
  return { stdout, stderr, rows, row: rows[0] };
}

const near = (value: number, digits = 2) => expect.closeTo(value, digits);
const saying = (words: string) => expect.stringContaining(words);

describe('awkward histories', () => {
  test('a first month that fills the shelf', async () => {
    const note = saying('first demand is an outlier');
    const seeded = await run('first-month-stock-fill', '--horizon 1 --technique ses(init=mean)');
    expect(seeded.row).toMatchObject({ forecast: near(8.4), order_up_to: near(64.1, 1), note });
    // The later months average 1.9, and none is above 3.
    const { row } = await run('first-month-stock-fill', '--horizon 1');
    expect(row).toMatchObject({ forecast: near(1.9, 0), note });
    expect([3, 4]).toContain(row.order_up_to);
  });

  test('a part not yet launched', async () => {
    const flags = '--horizon 3 --technique sba';
    expect((await run('launch-zeros', flags)).row).toMatchObject({
      forecast: near(0.831),
      order_up_to: near(25.26),
      note: saying('first 18 months, as if not yet launched (--item-start first-demand'),
    });
    const launched = await run('launch-zeros', `${flags} --item-start first-demand`);
    expect(launched.row).toMatchObject({ forecast: near(9.664), order_up_to: near(32.87), note: null });
    const { row } = await run('launch-zeros', '--horizon 3');
    expect(Math.abs(row.forecast - 10.33)).toBeLessThan(1.5);
    expect(row.order_up_to).toBeGreaterThan(31);
  });

  test('a dead part', async () => {
    const note = 'no demand for 18 months';
    const croston = await run('dead-item', '--horizon 1 --technique sba');
    expect(croston.row).toMatchObject({ forecast: near(9.664), order_up_to: near(23.77), note });
    expect((await run('dead-item', '--horizon 3')).row).toMatchObject({ order_up_to: 0, note });
  });

  test('a part that sells 0 or 10', async () => {
    const flags = '--horizon 1 --service-level 0.99';
    const normal = await run('lumpy-level', `${flags} --technique sba`);
    expect(normal.row).toMatchObject({ order_up_to: near(8.41), note: saying('misses the service target') });
    // Two of the last twelve months sold 10.
    expect(normal.stderr).toMatch(/ran out 17% of the time, against 1% promised: in 2 of 12 .* try --calibrate/);
    const { row } = await run('lumpy-level', `${flags} --technique sba --calibrate`);
    expect(row.order_up_to).toBeGreaterThanOrEqual(10);
    expect(row.order_up_to).toBe(row.stock);
    const auto = await run('lumpy-level', flags);
    expect(auto.row.order_up_to).toBe(10);
    expect(auto.stderr).toContain(`auto chose ${auto.row.technique} for 1 item.`);
    expect(auto.stderr).toContain('in 0 of 12');
  });

  test('a forecast that falls below zero', async () => {
    const { row } = await run('negative-level', '--horizon 3 --technique linear-regression');
    const note = saying('negative in 3 months');
    expect(row).toMatchObject({ step_1: 0, step_2: 0, step_3: 0, lead_time_demand: 0, order_up_to: 0, note });
  });

  test('a low service level', async () => {
    const flags = '--horizon 1 --service-level 0.05';
    const note = saying('the level is negative');
    expect((await run('low-service-level', `${flags} --technique ses`)).row).toMatchObject({ order_up_to: 0, note });
    expect((await run('low-service-level', flags)).row.order_up_to).toBe(0);
  });

  test('half a period of lead time', async () => {
    const flags = '--horizon 1 --lead-time 0.5';
    const { row } = await run('low-service-level', `${flags} --technique ses`);
    expect(row).toMatchObject({ order_up_to: 4.577617531, stock: 5 });
    expect((await run('low-service-level', flags)).row.order_up_to).toSatisfy(Number.isInteger);
  });

  test.each(['croston', 'auto'])('a part that never sold, by %s', async (technique) => {
    const { row } = await run('never-sold', `--horizon 1 --technique ${technique}`);
    expect(row).toMatchObject({ forecast: 0, order_up_to: 0, note: 'no demand in the history' });
  });
});

describe('--quantiles', () => {
  const at = () => folderWith({ 'parts.csv': 'part,2024-09,2024-10,2024-11\na,4,1,7\nb,2,6,\nc,,,\n' })('parts.csv');

  test("prints a row for each item and period, from the end of the item's own history", async () => {
    const { stdout, stderr } = await run(
      at(),
      '--horizon 2 --quantiles 0.1,0.9 --technique empirical --blanks missing',
    );
    expect(stdout.trim().split('\n')).toEqual([
      'item,period,mean,0.1,0.9',
      ...['a,2024-12,4,1,7', 'a,2025-01,4,1,7', 'b,2024-11,4,2,6', 'b,2024-12,4,2,6', 'c,2024-12,,,', 'c,2025-01,,,'],
    ]);
    expect(stderr).toContain('1 item: no demand is recorded.');
  });

  test("takes a point technique's from its errors", async () => {
    // A moving average of one falls short of a ramp by 1 at the first step and by 2 at the second.
    const file = folderWith({ 'ramp.csv': 'part,1,2,3,4,5,6,7,8\na,1,2,3,4,5,6,7,8\n' })('ramp.csv');
    const { rows } = await run(file, '--horizon 2 --quantiles 0.5 --technique moving-average(window=1)');
    expect(rows.map((row) => [row.mean, row['0.5']])).toEqual([
      [8, 9],
      [8, 10],
    ]);
  });

  test.each([
    ['90', 'such as 0.9'],
    ['0.5,0.5', 'given twice'],
    ['0.5;0.9', 'Give a number'],
  ])('refuses %s', async (levels, message) => {
    await expect(run(at(), `--horizon 1 --quantiles ${levels}`)).rejects.toThrow(message);
  });
});
