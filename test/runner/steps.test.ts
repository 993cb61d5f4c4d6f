import { expect, test } from 'vitest';
import { query } from './support.ts';

// Every expected value is worked by hand, unless the test names its source.
const scores = (byTechnique) =>
  Object.entries(byTechnique).flatMap(([technique, values]) =>
    values.map((value, item) => ({ technique, item, value })),
  );

test('a grid has every combination, without the drift of adding tenths', async () => {
  expect(
    await query({ grid: { a: { from: 0.1, to: 0.3, by: 0.1 }, b: ['x', 'y'] }, steps: [{ filter: 'a == 0.3' }] }),
  ).toEqual([
    { a: 0.3, b: 'x' },
    { a: 0.3, b: 'y' },
  ]);
});

test('groups keep the order in which they first appear, however their rows are mixed', async () => {
  const rows = ['b', 'a', 'b', 'c', 'a', 'b'].map((kind, x) => ({ kind, x }));
  expect(await query({ rows, steps: [{ summarise: { total: 'sum(x)' }, by: 'kind' }] })).toEqual([
    { kind: 'b', total: 7 },
    { kind: 'a', total: 5 },
    { kind: 'c', total: 3 },
  ]);
});

test('count, sort and limit', async () => {
  const rows = ['b', 'a', 'b', 'c'].map((kind) => ({ kind }));
  expect(await query({ rows, steps: [{ count: 'kind' }, { sort: ['-count', 'kind'] }, { limit: 2 }] })).toEqual([
    { kind: 'b', count: 2, share: 0.5 },
    { kind: 'a', count: 1, share: 0.25 },
  ]);
});

test('wider undoes longer', async () => {
  const rows = [
    { id: 1, a: 2, b: 3 },
    { id: 2, a: 4, b: null },
  ];
  const pivot = { names: 'name', values: 'value' };
  const longer = { longer: { columns: ['a', 'b'], ...pivot } };
  expect((await query({ rows, steps: [longer] })).map(Object.values)).toEqual([
    [1, 'a', 2],
    [1, 'b', 3],
    [2, 'a', 4],
    [2, 'b', null],
  ]);
  expect(await query({ rows, steps: [longer, { wider: pivot, by: 'id' }] })).toEqual(rows);
});

test('a join keeps rows with no match, and refuses two matches', async () => {
  const table = { rows: [{ id: 'a' }, { id: 'b' }], steps: [{ join: 'prices', by: 'id' }] };
  const prices = [{ id: 'b', price: 5 }];
  expect(await query(table, { tables: { prices: { rows: prices } } })).toEqual([
    { id: 'a', price: null },
    { id: 'b', price: 5 },
  ]);
  await expect(query(table, { tables: { prices: { rows: [...prices, ...prices] } } })).rejects.toThrow('several rows');
});

test("the paradox of voting is flagged (RAND's own example, Section VI)", async () => {
  const rows = scores({ A: [1, 2, 3], B: [2, 3, 1], C: [3, 1, 2], D: [4, 4, 4] });
  const duels = await query({ rows, steps: [{ duel: { value: 'value' } }] });
  expect(duels.map(({ a, b, wins, losses, cycle }) => `${a}${b} ${wins}-${losses} ${cycle}`)).toEqual([
    'AB 2-1 true',
    'AC 1-2 true',
    'AD 3-0 false',
    'BC 2-1 true',
    'BD 3-0 false',
    'CD 3-0 false',
  ]);
});

test('a preference goes by contests won, and then by the tie rule', async () => {
  const contests = (item, a, b) =>
    Object.entries({ a, b }).flatMap(([technique, values]) =>
      values.map((value, origin) => ({ item, technique, origin, value })),
    );
  const rows = [...contests('most', [1, 1, 9], [2, 2, 2]), ...contests('tied', [1, 9, 5], [2, 2, 5])];
  const preferred = async (ties) =>
    (await query({ rows, steps: [{ prefer: { value: 'value', sets: 'origin', ties } }] })).map((row) => row.preferred);
  expect(await preferred('none')).toEqual(['a', 'no preference']);
  expect(await preferred('total')).toEqual(['a', 'b']);
});

test('a contrast pairs only the items that both have, and respects which end is best', async () => {
  const rows = scores({ a: [1, 2, 6, 50], b: [2, 4, 6, null] });
  const contrast = async (best) => (await query({ rows, steps: [{ contrast: { value: 'value', best } }] }))[0];
  const lower = await contrast('lowest');
  expect(lower).toMatchObject({ n: 3, 'mean a': 3, 'mean b': 4, gain: 25 });
  expect(lower['win rate']).toBeCloseTo(5 / 6);
  expect((await contrast('highest')).gain).toBe(-25);
});

test("tests are adjusted by Holm's method over the pairs", async () => {
  const rows = scores({ a: [1, 1, 1, 1, 1, 1], b: [2, 3, 4, 5, 6, 7], c: [2, 2, 2, 2, 2, 0] });
  const tests = await query({ rows, steps: [{ test: { value: 'value', tests: 'sign', of: 'a' } }] });
  expect(tests.map((row) => [row.b, row.p, row['p adjusted']])).toEqual([
    ['b', 2 / 64, 4 / 64],
    ['c', 14 / 64, 14 / 64],
  ]);
});

test('several rows for one item are refused, so that origins never count as items', async () => {
  const rows = [...scores({ a: [1, 2], b: [2, 3] }), ...scores({ a: [1, 2], b: [2, 3] })];
  await expect(query({ rows, steps: [{ test: { value: 'value' } }] })).rejects.toThrow('One item has several rows');
});
