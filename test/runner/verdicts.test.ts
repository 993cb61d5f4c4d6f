import { describe, expect, test } from 'vitest';
import { demandCsv, run } from './support.ts';

// Every expected value is worked by hand.
async function verdicts(claim, study = {}, files = {}, options = {}) {
  const { results } = await run({ ...study, claims: [{ id: 'claim', where: 'Table 1', ...claim }] }, files, options);
  return results.claims;
}
const verdict = async (...given) => (await verdicts(...given))[0];

describe('original evidence', () => {
  test.each([
    ['0.33', '1 / 3', 'reproduced'],
    ['0.330', '1 / 3', 'differs'],
    ['0.13', '0.125', 'reproduced'],
    ['0.13', '0.1249', 'differs'],
    ['1,234', '1234.4', 'reproduced'],
    ['−.5', '-0.5', 'reproduced'],
    ['0.5', '-0.5', 'differs'],
    ['±0.5', '-0.5', 'reproduced'],
    ['12%', '12.2', 'reproduced'],
    ['-', '0', 'reproduced'],
    ['[5]', '5', 'untestable'],
    ['5', '1 / 0', 'untestable'],
  ])('%s against %s is %s', async (published, value, expected) => {
    expect(await verdict({ published, computed: { value } })).toMatchObject({
      published,
      evidence: 'original',
      verdict: expected,
    });
  });

  const files = { 'printed.csv': 'part,a,b\nx,1.0,0.5\ny,2.0,0.5\n' };
  const difference = { from: 'printed', value: 'sum(a) - sum(b)' };

  test('rounded inputs widen the agreement by their own rounding, and no further', async () => {
    const study = { tables: { printed: { file: 'printed.csv', rounded: ['a', 'b'] } } };
    const close = await verdict({ published: '2.19', computed: difference }, study, files);
    expect(close).toMatchObject({
      computed: 2,
      verdict: 'reproduced',
      interval: [expect.closeTo(1.8), expect.closeTo(2.2)],
    });
    expect((await verdict({ published: '2.21', computed: difference }, study, files)).verdict).toBe('differs');
    const exact = { tables: { printed: { file: 'printed.csv' } } };
    expect((await verdict({ published: '2.19', computed: difference }, exact, files)).verdict).toBe('differs');
  });

  test('a correction explains only what it mends, and gives only its own reason', async () => {
    const corrections = [
      { row: { part: 'y' }, column: 'a', corrected: '7.0', reason: 'A seven read as a two.' },
      { row: { part: 'x' }, column: 'b', corrected: '0.6', reason: 'Another slip.' },
    ];
    const judge = (published) =>
      verdict(
        { published, computed: { from: 'printed', mean: 'a' } },
        { tables: { printed: { file: 'printed.csv', corrections } } },
        files,
      );
    expect(await judge('4.0')).toMatchObject({
      computed: 1.5,
      corrected: 4,
      verdict: 'explained',
      reason: 'A seven read as a two.',
    });
    expect((await judge('1.5')).verdict).toBe('reproduced');
    expect(await judge('9.0')).toMatchObject({ verdict: 'differs', computed: 1.5, corrected: 4 });
  });

  test('a printed table gives a claim for each cell', async () => {
    const computed = { grid: { alpha: [0.1], h: [1, 2] }, by: ['alpha', 'h'], value: 'alpha * h' };
    const claims = await verdicts(
      { printed: { file: 'table.csv' }, computed },
      {},
      { 'table.csv': 'alpha,1,2\n0.10,0.1,0.3\n' },
    );
    expect(claims.map(({ id, verdict }) => [id, verdict])).toEqual([
      ['claim.0.10.1', 'reproduced'],
      ['claim.0.10.2', 'differs'],
    ]);
  });

  test.each([
    ['UTF-16', Buffer.from('\ufeffpart,a\r\nx,1.5\r\n', 'utf16le')],
    ['a byte-order mark', '\ufeffpart,a\nx,1.5'],
    ['semicolons and spaces', 'part ; a\n\nx ; 1.5\n;\n'],
    ['a separator at the end of each line', 'part,a,\nx,1.5,\n'],
    ['tabs and a comment', '# a, b\npart\ta\nx\t1.5\n'],
  ])('a printed table may have %s', async (_, text) => {
    const claim = { published: '1.5', computed: { from: 'printed', mean: 'a' } };
    expect((await verdict(claim, { tables: { printed: { file: 'p.csv' } } }, { 'p.csv': text })).verdict).toBe(
      'reproduced',
    );
  });
});

describe('a sample', () => {
  // Resampling ten zeros and ten ones gives a binomial mean, whose central 95% is 0.3 to 0.7.
  const series = Object.fromEntries(Array.from({ length: 20 }, (_, item) => [`p${item}`, [item % 2, item % 2]]));
  const study = { datasets: { parts: { file: 'parts.csv', evidence: 'sample' } }, resamples: 2000 };
  const judge = (published) =>
    verdict({ published, computed: { from: 'parts', mean: 'demand' } }, study, { 'parts.csv': demandCsv(series) });

  test('resamples whole items, and is never "reproduced"', async () => {
    const { interval, ...claim } = await judge('0.50');
    expect(claim).toMatchObject({ evidence: 'sample', computed: 0.5, verdict: 'consistent', weak: true });
    expect(Math.abs(interval[0] - 0.3) + Math.abs(interval[1] - 0.7)).toBeLessThan(0.11);
  });

  test('is inconsistent with a value outside its interval', async () =>
    expect((await judge('0.85')).verdict).toBe('inconsistent'));
});

describe('a surrogate', () => {
  const study = {
    replicates: 400,
    datasets: { made: { generate: { items: 1, periods: 1, series: { demand: 'uniform(100, 110)' } } } },
  };

  test('gives the central 95% of its replicates', async () => {
    const claim = await verdict({ published: '105', computed: { from: 'made', mean: 'demand' } }, study);
    expect(claim).toMatchObject({
      evidence: 'surrogate',
      verdict: 'consistent',
      interval: [expect.closeTo(100.25, 0), expect.closeTo(109.75, 0)],
    });
    expect(claim.weak).toBeUndefined();
    expect((await verdict({ published: '110.0', computed: { from: 'made', mean: 'demand' } }, study)).verdict).toBe(
      'inconsistent',
    );
  });

  test.each([
    ['demand < 109', 0.9, 'consistent', undefined],
    ['demand < 102', 0.2, 'consistent', true],
    ['demand < 100.02', 0, 'inconsistent', undefined],
  ])('the conclusion %s has its support', async (holds, support, expected, weak) => {
    const claim = await verdict({ conclusion: 'It is low.', computed: { from: 'made', holds } }, study);
    expect([claim.verdict, claim.weak]).toEqual([expected, weak]);
    expect(Math.abs(claim.support - support)).toBeLessThan(0.08);
  });

  test('makes everything that rests on it a surrogate', async () => {
    const tables = { real: { rows: [{ demand: 105 }] }, mixed: { from: ['real', 'made'] } };
    expect(
      (await verdict({ published: '105', computed: { from: 'mixed', mean: 'demand' } }, { ...study, tables })).evidence,
    ).toBe('surrogate');
  });
});

describe('independent data', () => {
  const files = { 'parts.csv': demandCsv({ low: [1, 1], middling: [5, 5], high: [9, 9] }) };
  const datasets = { parts: { file: 'parts.csv' } };

  test('holds, fails or is inconclusive', async () => {
    const computed = {
      from: 'parts',
      by: 'item',
      holds: 'demand > 6',
      fails: 'demand < 4',
      effect: { label: 'level', value: 'demand' },
    };
    const claims = await verdicts({ conclusion: 'Demand is high.', computed }, { datasets }, files);
    expect(claims.map(({ verdict, effect }) => [verdict, effect.value])).toEqual([
      ['fails', 1],
      ['inconclusive', 5],
      ['holds', 9],
    ]);
  });

  test('is not run where it has not been fetched, dataset by dataset', async () => {
    const study = {
      datasets: { ...datasets, raf: { public: 'raf', label: 'RAF' } },
      experiments: {
        trial: { dataset: ['parts', 'raf'], protocol: { horizon: 1 }, techniques: ['naive'], metrics: ['mae'] },
      },
    };
    const judge = (by) =>
      verdicts({ conclusion: 'It is exact.', computed: { from: 'trial', by, holds: 'max(mae) == 0' } }, study, files, {
        dataDir: import.meta.dirname,
      });
    expect(await judge('dataset')).toMatchObject([
      { key: { dataset: 'parts' }, verdict: 'holds' },
      {
        key: { dataset: 'RAF' },
        verdict: 'not-run',
        computed: null,
        reason: expect.stringContaining('hindcast fetch'),
      },
    ]);
    expect(await judge(undefined)).toMatchObject([{ verdict: 'not-run' }]);
  });

  test('every combination of readings is run, and the one that flips the conclusion is named', async () => {
    const readings = {
      limit: { question: 'What is high?', options: { lax: 4, strict: 6 } },
      scale: { question: 'In what unit?', options: { one: 1, more: 1.1 } },
      unused: { question: 'Does it matter?', options: { yes: 1, no: 2 } },
    };
    const claims = [
      {
        id: 'high',
        where: 'Here',
        conclusion: 'It is high.',
        computed: { from: 'parts', holds: '$scale * mean(demand) > $limit' },
      },
    ];
    const { results } = await run({ datasets, readings, claims }, files);
    const [{ combinations, flippedBy }] = results.readings.results;
    expect(combinations.map(({ choices, outcome }) => [...Object.values(choices), outcome].join(' '))).toEqual([
      'lax one holds',
      'lax more holds',
      'strict one fails',
      'strict more fails',
    ]);
    expect(flippedBy).toEqual(['limit']);
  });
});
