import { describe, expect, test } from 'vitest';
import { whatCounts } from '../../runner/results/counting.ts';
import { run } from './support.ts';

// Every expected value is worked by hand.
async function judge(claims, study = {}, files = {}) {
  const entries = [claims].flat().map((claim, place) => ({ id: `c${place}`, where: 'Table 1', ...claim }));
  return (await run({ ...study, claims: entries }, files)).results.claims;
}
const ids = (claims) =>
  Object.fromEntries(Object.entries(whatCounts(claims)).map(([list, members]) => [list, members.map(({ id }) => id)]));

describe('what counts', () => {
  // Ours are 1, 2 and 3.
  const row = (a, b, c) => ({
    published: { 1: a, 2: b, 3: c },
    computed: { grid: { x: [1, 2, 3] }, by: 'x', value: 'x' },
  });

  test('our own question keeps its verdict, and is counted apart', async () => {
    const claims = await judge([
      { conclusion: 'Ours.', ours: true, computed: { holds: false } },
      { conclusion: 'Theirs.', computed: { holds: false } },
    ]);
    expect(claims.map(({ verdict }) => verdict)).toEqual(['differs', 'differs']);
    expect(ids(claims)).toMatchObject({ ours: ['c0'], counted: ['c1'] });
  });

  test('a formula says which cells are ours', async () => {
    expect(ids(await judge({ ...row('1', '2', '3'), ours: 'x > 1' }))).toMatchObject({ ours: ['c0.2', 'c0.3'] });
  });

  test('only our own question may start from a corrected table', async () => {
    const corrections = [{ row: { part: 'a' }, column: 'x', corrected: '7', reason: 'A seven read as a two.' }];
    const tables = { t: { file: 't.csv', corrections }, mended: { from: 't', corrected: true } };
    const sum = (ours) =>
      judge(
        { published: '8', ours, computed: { from: 'mended', value: 'sum(x)' } },
        { tables },
        { 't.csv': 'part,x\na,2\nb,1' },
      );
    expect(await sum(true)).toMatchObject([{ computed: 8 }]);
    await expect(sum(false)).rejects.toThrow(/corrected table "mended"/);
  });

  test('one cause is one finding across claims, and touches only the cells that it names and that disagree', async () => {
    const reason = 'Two rows are swapped.';
    const claims = await judge([
      { ...row('2', '1', '9'), cause: [{ reason, when: 'x < 3' }] },
      { ...row('2', '1', '3'), cause: reason },
    ]);
    expect(ids(claims)).toMatchObject({ counted: ['c0.1', 'c0.3', 'c1.3'], sameCause: ['c0.2', 'c1.1', 'c1.2'] });
  });

  test('the cells that one correction explains are one finding', async () => {
    const corrections = [{ row: { part: 'a' }, column: 'x', corrected: '7', reason: 'A seven read as a two.' }];
    const claims = await judge(
      [
        { published: '8', computed: { from: 't', value: 'sum(x)' } },
        { published: '7', computed: { from: 't', value: 'max(x)' } },
      ],
      { tables: { t: { file: 't.csv', corrections } } },
      { 't.csv': 'part,x\na,2\nb,1' },
    );
    expect(claims.map(({ verdict }) => verdict)).toEqual(['explained', 'explained']);
    expect(ids(claims)).toMatchObject({ counted: ['c0'], sameCause: ['c1'] });
  });

  test('a foregone check is not counted, unless it goes the other way after all', async () => {
    const claims = await judge([
      { ...row('1', '2', '9'), cannotFail: 'It is the definition.' },
      { ...row('9', '9', '3'), cannotPass: 'The grid is too coarse.' },
    ]);
    expect(ids(claims)).toMatchObject({ counted: ['c0.3', 'c1.3'], foregone: ['c0.1', 'c0.2', 'c1.1', 'c1.2'] });
    expect(claims[3].foregone).toEqual({ kind: 'cannot-pass', reason: 'The grid is too coarse.' });
  });

  test('agreement within a wide range of rounding is found to be foregone', async () => {
    // 0.2 - 0.1 may be anything from 0 to 0.2, and 0.2 + 0.1 from 0.2 to 0.4.
    const claims = await judge(
      [
        { published: '0.187', computed: { from: 't', value: 'a - b' } },
        { published: '100.387', computed: { from: 't', value: '100 + a + b' } },
      ],
      { tables: { t: { file: 't.csv', rounded: ['a', 'b'] } } },
      { 't.csv': 'a,b\n0.2,0.1' },
    );
    expect(claims.map(({ verdict, foregone }) => [verdict, foregone?.kind])).toEqual([
      ['reproduced', 'cannot-fail'],
      ['reproduced', undefined],
    ]);
  });

  test('a mistaken column in "when" is an error', async () => {
    await expect(judge({ ...row('1', '2', '3'), cause: [{ reason: 'So.', when: 'y < 3' }] })).rejects.toThrow(/"y"/);
  });
});

describe('the smallest effect that matters', () => {
  const intervals = { up: [6, 9], down: [-9, -6], tiny: [0.1, 0.2], unsure: [1, 9], wide: [-9, 9], none: [null, null] };
  const rows = Object.entries(intervals).map(([name, [low, high]]) => ({ name, low, high, value: 1 }));
  const effect = { label: 'gain', value: 'value', low: 'low', high: 'high', matters: 5, unit: '%' };
  const decide = (expectation, evidence = 'independent', given = effect) =>
    judge(
      { conclusion: 'So.', computed: { from: 't', by: 'name', expect: expectation, effect: given } },
      { tables: { t: { rows, evidence } } },
    );

  test.each([
    ['above', 'holds fails inconclusive inconclusive'],
    ['below', 'fails holds inconclusive inconclusive'],
    ['not-above', 'fails holds holds inconclusive'],
    ['not-below', 'holds fails holds holds'],
    ['within', 'fails fails holds inconclusive'],
  ])('%s', async (expectation, expected) => {
    const verdicts = (await decide(expectation)).map(({ verdict }) => verdict);
    expect(verdicts.join(' ')).toBe(`${expected} inconclusive inconclusive`);
  });

  test('is measured from the value that means no effect', async () => {
    const [up, , tiny] = await decide('below', 'independent', { ...effect, about: 7 });
    expect([up.verdict, tiny.verdict]).toEqual(['inconclusive', 'holds']);
  });

  test('says where an effect is sure but too small', async () => {
    const [, , tiny] = await decide('above');
    expect(tiny).toMatchObject({ effect: { matters: 5 }, reason: expect.stringContaining('too small to matter') });
  });

  test('on a sample, an interval that settles nothing does not convict', async () => {
    const [up, down, , unsure] = (await decide('above', 'sample')).map(({ verdict, weak }) => [verdict, weak]);
    expect([up, down, unsure]).toEqual([
      ['consistent', undefined],
      ['inconsistent', undefined],
      ['consistent', true],
    ]);
  });

  test('must be stated, with an interval', async () => {
    await expect(decide('above', 'independent', { label: 'gain', value: 'value' })).rejects.toThrow(
      /low, high and matters/,
    );
  });
});

test.each([
  ['.09', 0.0968, true],
  ['-.09', -0.0968, true],
  ['.09', -0.0968, undefined],
  ['.09', 0.0849, undefined],
  ['.09', 0.1, undefined],
])('%s against %d differs, and says what would agree', async (published, value, truncated) => {
  const [claim] = await judge({ published, computed: { value } });
  expect([claim.verdict, claim.truncated]).toEqual(['differs', truncated]);
  expect(claim.accepted).toEqual([-0.005, 0.005].map((end) => expect.closeTo(Number(published) + end, 9)));
});

describe('on a sample', () => {
  const tables = { t: { evidence: 'sample', rows: Array.from({ length: 29 }, (_, x) => ({ x })) } };
  const count = (published, sampled) => ({
    published,
    computed: { from: 't', value: '292 * mean(x < 0)', population: { size: 292, sampled } },
  });

  test('finding none in 29 does not rule out 15 in 292', async () => {
    // R: phyper(0, 33, 259, 29) is 0.0255, and phyper(0, 34, 258, 29) is 0.0227.
    const claims = await judge([count('15', 29), count('34', 29)], { tables });
    expect(claims).toMatchObject([{ verdict: 'consistent', interval: [0, 33] }, { verdict: 'inconsistent' }]);
  });

  test('a wrong number of items sampled is an error', async () => {
    const computed = { ...count('15', 42).computed, value: '292 * mean(x < 3)' };
    await expect(judge({ published: '15', computed }, { tables })).rejects.toThrow(/not a count among 42 items/);
  });

  test('a conclusion that is plainly false is still convicted', async () => {
    const [claim] = await judge({ conclusion: 'So.', computed: { from: 't', holds: 'mean(x) > 26' } }, { tables });
    expect(claim.verdict).toBe('inconsistent');
  });
});
