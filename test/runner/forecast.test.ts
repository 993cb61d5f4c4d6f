import { expect, test } from 'vitest';
import { createPanel } from '../../datasets/panel.ts';
import { forecast } from '../../runner/advice/forecast/forecast.ts';
import type { ForecastOptions } from '../../runner/advice/forecast/plan.ts';
import { backtestLevels } from '../../runner/advice/forecast/stock-outs.ts';

/** R's qnorm(0.95). */
const Z = 1.644853626951;
const near = (value: number) => expect.closeTo(value, 8);
const only = (series: number[], options: ForecastOptions) => [...forecast(createPanel({ part: series }), options)][0];

test("smoothing gets Snyder's factor (worked by hand)", () => {
  // The levels are 10, 12, 10, 11 and the errors 4, -4, 2, so σ² = 12. f² = 1² + 1.5² + 2² = 7.25.
  const deviation = Math.sqrt(12 * 7.25);
  expect(only([10, 14, 8, 12], { technique: 'ses(alpha=0.5)', horizon: 3 })).toMatchObject({
    from: '5',
    forecast: 11,
    leadTime: 3,
    leadTimeDemand: 33,
    method: 'snyder',
    deviation: near(deviation),
    orderUpTo: near(33 + Z * deviation),
  });
});

test('another technique gets the error of its own past totals (worked by hand)', () => {
  // On a ramp, naive misses a total of two periods by 1 + 2 at every origin.
  const ramp = [1, 2, 3, 4, 5, 6, 7, 8];
  const options = { technique: 'naive', horizon: 1, leadTime: 2 };
  expect(only(ramp, options)).toMatchObject({ leadTimeDemand: 16, deviation: 3, method: 'empirical' });
  expect(only(ramp, { ...options, leadTime: 1.5 })).toMatchObject({
    leadTimeDemand: 12,
    deviation: near(3 * Math.sqrt(0.75)),
  });
  expect(only(ramp.slice(1), options)).toMatchObject({ deviation: near(Math.SQRT2), method: 'square-root' });
});

test('the lead time is the option, else the attribute, else the horizon', () => {
  const panel = createPanel({ a: [2, 2, 2], b: [2, 2, 2] }, { attributes: { 'lead-time': [6, Number.NaN] } });
  expect([...forecast(panel, { technique: 'ses', horizon: 3 })]).toMatchObject([
    { leadTimeDemand: 12, note: undefined },
    { leadTimeDemand: 6, note: 'no usable lead time, so the horizon is used' },
  ]);
  expect([...forecast(panel, { horizon: 3, leadTime: 1 })].map(({ leadTime }) => leadTime)).toEqual([1, 1]);
});

test('a planned driver is used for the periods after the last known demand', () => {
  const drivers = new Map([['hours', Float64Array.of(10, 30, 50, 100)]]);
  const panel = { ...createPanel({ a: [1, 3, Number.NaN, Number.NaN] }), drivers };
  const [row] = forecast(panel, { technique: 'gamma-poisson(driver=hours, shape=0)', horizon: 2 });
  expect([row.from, ...row.steps]).toEqual(['3', 5, 10]);
});

test('what cannot be worked out is NaN, with the reason', () => {
  const short = only([1, 2], { technique: 'moving-average(window=6)', horizon: 1 });
  expect(short).toMatchObject({ item: 'part', forecast: Number.NaN, note: 'needs 6 periods of history' });
  const first = only([4], { technique: 'ses', horizon: 1 });
  expect(first).toMatchObject({ forecast: 4, orderUpTo: Number.NaN, note: 'too little history for a deviation' });
});

test.each([
  [{ serviceLevel: 95 }, 'such as 0.95'],
  [{ leadTime: -1 }, 'lead time cannot be -1'],
  [{ horizon: 1e9 }, 'at most 10000'],
  [{ technique: 'ses(alpha={0.1, 0.2})' }, 'has a grid'],
])('%o is refused', (options, message) => {
  expect(() => only([1, 2, 3], { horizon: 1, ...options })).toThrow(message);
});

test('the backtest sets each level from earlier demand alone (worked by hand)', () => {
  // The last third of 12 periods holds two lead times. Twice the largest demand so far is 2, then 10, against 7 and 4.
  // The second item has had demand only before the last of them: 6 against 7.
  const panel = createPanel({
    a: [1, 1, 1, 1, 1, 1, 1, 1, 5, 2, 2, 2],
    b: [0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 4],
    c: Array(12).fill(0),
  });
  const options = { technique: 'empirical', horizon: 2, serviceLevel: 0.999 };
  expect(backtestLevels(panel, options)).toEqual({ items: 2, trials: 3, stockOuts: 2 });
});
