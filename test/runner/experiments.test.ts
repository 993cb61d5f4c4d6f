import { expect, test } from 'vitest';
import { demandCsv, query, rowsOf, run } from './support.ts';

// Every expected value is worked by hand.
function setUp(series, experiment, dataset = {}) {
  const study = {
    datasets: { parts: { file: 'parts.csv', ...dataset } },
    experiments: { trial: { dataset: 'parts', ...experiment } },
  };
  return [study, { 'parts.csv': demandCsv(series) }];
}
const rows = (...given) => query({ from: 'trial' }, ...setUp(...given));
const forecasts = async (series, protocol, technique = 'mean') =>
  (await rows({ a: series }, { protocol, techniques: [technique], output: 'forecasts' })).map((row) => [
    row.origin,
    row.forecast,
    row.actual,
  ]);

test('without a training length, the last horizon ends with the data', async () => {
  expect(await forecasts([2, 4, 6, 8, 10], { horizon: 2, origins: 2 })).toEqual([
    [2, 3, 6],
    [2, 3, 8],
    [3, 4, 8],
    [3, 4, 10],
  ]);
});

test('a window slides, and totals sum the horizon', async () => {
  expect(await forecasts([2, 4, 6, 8, 10], { train: 2, horizon: 2, window: 2, totals: true })).toEqual([
    [2, 6, 14],
    [3, 10, 18],
  ]);
});

test.each([
  ['half-up', 3],
  ['half-even', 2],
])('2.5 rounded %s is %d', async (round, expected) => {
  expect(await forecasts([2, 3, 0], { horizon: 1, round })).toEqual([[2, expected, 0]]);
});

test('negative forecasts are raised only on request, and then counted', async () => {
  const falling = [9, 6, 3, 0, 0, 0];
  expect((await forecasts(falling, { horizon: 2 }, 'linear-regression')).map(([, forecast]) => forecast)).toEqual([
    -3, -6,
  ]);
  const experiment = { protocol: { horizon: 2, clip: true }, techniques: ['linear-regression'], metrics: ['mae'] };
  const { results } = await run(...setUp({ a: falling }, experiment));
  expect(rowsOf(results, 'trial.summary')[0].mae).toBe(0);
  expect(rowsOf(results, 'trial.exclusions')).toMatchObject([{ count: 2, what: 'negative forecasts raised to zero' }]);
});

// Alpha 0 forecasts the first value and alpha 1 the latest. Alpha 0 is better up to the origin, and alpha 1 after it.
const turning = { a: [5, 9, 1, 9, 1, 20, 20, 20] };
const tuned = (tuning) => ({
  protocol: { train: 5, horizon: 1, tuning },
  techniques: ['ses(alpha={0, 1})'],
  metrics: ['mae'],
});

test('hindsight chooses on the errors reported, and honest tuning on earlier ones', async () => {
  const [hindsight, honest] = await rows(turning, tuned(['hindsight', 'honest']));
  expect(hindsight).toMatchObject({ tuning: 'hindsight', alpha: 1, mae: expect.closeTo(19 / 3) });
  expect(honest).toMatchObject({ tuning: 'honest', alpha: 0, mae: 15 });
});

// At the eight origins, alpha 0 errs by 3, 3 and then 9 six times, and alpha 1 by 3, 6, 12 and then not at all.
// So alpha 1 is far behind after a quarter of them, and still wins: its squares are 189 against 504.
test.each(['0, 1', '1, 0'])('tuning gives up only on a constant that cannot win, in the grid {%s}', async (grid) => {
  const experiment = {
    protocol: { train: 2, horizon: 1, tuning: 'hindsight' },
    techniques: [`ses(alpha={${grid}})`],
    metrics: { deviation: 'cycle-deviation' },
  };
  expect(await rows({ a: [5, 5, 8, 2, 14, 14, 14, 14, 14, 14] }, experiment)).toMatchObject([
    { alpha: 1, deviation: expect.closeTo(Math.sqrt(189 / 7)) },
  ]);
});

test('honest tuning cannot see a period after the first origin, even through a long horizon', async () => {
  const choose = async (future) => {
    const experiment = { ...tuned('honest'), protocol: { train: 6, horizon: 3 } };
    return (await rows({ a: [5, 9, 1, 9, 1, 9, ...future] }, experiment))[0].alpha;
  };
  expect([await choose([5, 5, 5]), await choose([9, 9, 9]), await choose([1000, 1000, 1000])]).toEqual([0, 0, 0]);
});

test('a sweep gives a row for each constant', async () => {
  expect((await rows(turning, tuned('sweep'))).map(({ alpha, mae }) => [alpha, mae])).toEqual([
    [0, 15],
    [1, expect.closeTo(19 / 3)],
  ]);
});

test('techniques are compared on the items that all scored, and one that scores none sits out', async () => {
  const experiment = { protocol: { horizon: 1 }, techniques: ['naive', 'mean', 'seasonal-naive'], metrics: ['aape'] };
  const { results } = await run(...setUp({ a: [2, 4, 6], b: [4, 0, 1] }, experiment));
  expect(rowsOf(results, 'trial.summary').map(({ items, aape }) => [items, aape])).toEqual([
    [1, 50],
    [1, 100],
    [0, null],
  ]);
  expect(rowsOf(results, 'trial.exclusions').map(({ technique, count, what }) => [technique, count, what])).toEqual([
    ['naive', 1, expect.stringContaining('items unscored')],
    ['seasonal-naive', 2, 'not applicable: needs 12 periods of history'],
  ]);
});

test('a dataset derives attributes, keeps items and sums periods', async () => {
  const series = { a: [1, 1, 1, 2, 2, 2], b: [0, 0, 0, 1, 0, 0], c: [3, 3, 3, 0, 0, 0], d: [2, 0, 0, 0, 0, 0] };
  const dataset = {
    aggregate: 3,
    attributes: { early: 'first(demand)' },
    keep: 'early > 0',
    top: { count: 2, by: 'early' },
  };
  const kept = await rows(series, { protocol: { horizon: 1 }, techniques: ['naive'], metrics: ['mae'] }, dataset);
  expect(kept.map(({ item, early, mae }) => [item, early, mae])).toEqual([
    ['a', 3, 3],
    ['c', 9, 9],
  ]);
});
