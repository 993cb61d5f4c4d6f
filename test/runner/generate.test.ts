import { expect, test } from 'vitest';
import { query, rowsOf, run } from './support.ts';

const generated = (generate) => ({ datasets: { made: { generate } } });

// The means, variances and chances of zero are the textbook ones. Each margin is about five standard errors.
test.each([
  ['normal(3, 2)', 3, 4, 0],
  ['uniform(1, 7)', 4, 3, 0],
  ['gamma(2, 3)', 6, 18, 0],
  ['lognormal(2, 0.5)', 2 * Math.exp(0.125), 4 * Math.exp(0.25) * (Math.exp(0.25) - 1), 0],
  ['poisson(1.5)', 1.5, 1.5, Math.exp(-1.5)],
  ['poisson(200)', 200, 200, 0],
  ['negativeBinomial(2, 3)', 2, 6, 1 / 3],
  ['negativeBinomial(100, 4)', 100, 400, 0],
])('%s has its mean, variance and share of zeros', async (demand, mean, variance, zeros) => {
  const summarise = { mean: 'mean(demand)', variance: 'variance(demand)', zeros: 'mean(demand == 0)' };
  const [found] = await query(
    { from: 'made', steps: [{ summarise }] },
    generated({ items: 4000, periods: 10, series: { demand } }),
  );
  expect(Math.abs(found.mean - mean)).toBeLessThan(5 * Math.sqrt(variance / 40_000));
  expect(Math.abs(found.variance / variance - 1)).toBeLessThan(0.08);
  expect(Math.abs(found.zeros - zeros)).toBeLessThan(0.012);
});

test('neighbouring items are not correlated', async () => {
  const steps = [{ summarise: { r: 'correlation(demand, lag(demand))' } }];
  const [{ r }] = await query(
    { from: 'made', steps },
    generated({ items: 20_000, periods: 1, series: { demand: 'uniform(0, 1)' } }),
  );
  expect(Math.abs(r)).toBeLessThan(5 / Math.sqrt(20_000));
});

test('a series can build on its own past, and items on the rows of a table', async () => {
  const study = {
    ...generated({ items: 'kinds', periods: 'length', series: { demand: 'previous(demand, 0) + step * t' } }),
    tables: {
      kinds: {
        rows: [
          { step: 1, length: 2 },
          { step: 10, length: 3 },
        ],
      },
    },
  };
  expect((await query({ from: 'made' }, study)).map((row) => row.demand)).toEqual([1, 3, 10, 30, 60]);
});

test("an item's draws depend on the seed, and not on how many items there are", async () => {
  const firstItem = async (items, seed) => {
    const tables = { shown: { title: 'Shown', from: 'made', steps: [{ limit: 3 }] } };
    const { results } = await run(
      { ...generated({ items, periods: 3, series: { demand: 'normal(0, 1)' } }), tables },
      {},
      { seed },
    );
    return rowsOf(results, 'shown');
  };
  expect(await firstItem(1, '1')).toEqual(await firstItem(50, '1'));
  expect(await firstItem(1, '1')).not.toEqual(await firstItem(1, '11'));
});

test('synthetic data is labelled in tables, findings and downloads', async () => {
  const { results, downloads } = await run({
    ...generated({ items: 1, periods: 2, series: { demand: '4' } }),
    tables: { shown: { title: 'Shown', from: 'made' } },
    findings: [{ from: 'made', text: 'The total is {sum(demand)}.' }],
  });
  expect(results.tables[0]).toMatchObject({ evidence: 'surrogate', notes: [expect.stringContaining('Synthetic')] });
  expect(results.findings).toEqual(['The total is 8. This rests on synthetic data.']);
  expect([...downloads.get('shown.csv')()].join('')).toContain('surrogate (synthetic)');
});
