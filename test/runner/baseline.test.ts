import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findDrift, writeBaseline } from '../../runner/results/baseline.ts';
import { runStudies } from '../../runner/run-study.ts';
import { demandCsv, writeStudy } from './support.ts';

const study = {
  datasets: { parts: { file: 'parts.csv', evidence: 'original' }, raf: { public: 'raf' } },
  tables: { demand: { title: 'Demand', from: 'parts' } },
  claims: [
    { id: 'total', where: 'Here', published: '999', computed: { from: 'parts', value: 'sum(demand)' } },
    {
      id: 'sparse',
      where: 'Here',
      conclusion: 'It is sparse.',
      computed: { from: 'raf', by: 'dataset', holds: 'median(demand) == 0' },
    },
  ],
};

async function recorded() {
  const file = writeStudy(study, { 'parts.csv': demandCsv({ a: [1, 2, 3] }) });
  const again = async () => (await runStudies([file], { workers: 1, dataDir: dirname(file) }))[0];
  const change = (name, from, to) => {
    const path = join(dirname(file), name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  };
  return { again, change, baseline: writeBaseline(await again()) };
}

test('a disagreement with the paper is not drift, nor is a change to the published value', async () => {
  const { again, change } = await recorded();
  expect((await again()).results.claims[0].verdict).toBe('differs');
  expect(findDrift(await again())).toEqual([]);
  change('study.yaml', '999', '6');
  expect(findDrift(await again())).toEqual([]);
});

test('a change in our numbers is drift', async () => {
  const { again, change } = await recorded();
  change('parts.csv', 'a,1,2,3', 'a,1,2,4');
  expect(findDrift(await again())).toContain('claim total: computed was 6, and is now 7');
});

test('values that only change places in a table are drift', async () => {
  const { again, change } = await recorded();
  change('parts.csv', 'a,1,2,3', 'a,3,2,1');
  expect(findDrift(await again())).toEqual([
    'table demand (2020-01): demand was 1, and is now 3',
    'table demand (2020-03): demand was 3, and is now 1',
  ]);
});

test('a baseline of format 1 still finds drift in a table, by its checksums', async () => {
  const { again, change, baseline } = await recorded();
  // By hand: 1 + 2 · 4/3 + 3 · 5/3.
  const table = { rows: 3, 'checksum of t': 26 / 3, 'checksum of demand': 26 / 3 };
  const numbers = { 'claim total': { computed: 6 }, 'table demand': table };
  writeFileSync(baseline, JSON.stringify({ formatVersion: 1, seed: '1', numbers }));
  expect(findDrift(await again())).toEqual([]);
  change('parts.csv', 'a,1,2,3', 'a,3,2,1');
  expect(findDrift(await again())).toContain('table demand: checksum of demand was 8.6667, and is now 7.3333');
});

test('a renamed claim is drift', async () => {
  const { again, change } = await recorded();
  change('study.yaml', 'id: total', 'id: sum');
  expect(findDrift(await again())).toHaveLength(2);
});

test('what rests on absent data is neither checked nor lost', async () => {
  const { again, change, baseline } = await recorded();
  change('baseline.json', '"claim total"', '"claim sparse.raf": {"computed":true},\n"claim total"');
  expect(findDrift(await again())).toEqual([]);
  writeBaseline(await again());
  expect(JSON.parse(readFileSync(baseline, 'utf8'))).toMatchObject({
    formatVersion: 2,
    numbers: { 'claim sparse.raf': { computed: true } },
  });
});

test('a file that is no baseline is refused, and not overwritten', async () => {
  const { again, baseline } = await recorded();
  writeFileSync(baseline, 'my notes');
  const run = await again();
  expect(() => findDrift(run)).toThrow('not a baseline');
  expect(() => writeBaseline(run)).toThrow('not a baseline');
  expect(readFileSync(baseline, 'utf8')).toBe('my notes');
});
