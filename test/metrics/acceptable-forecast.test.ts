import { expect, test } from 'vitest';
import { score } from './support.ts';

const judge = (settings, demand, forecast) =>
  score(`acceptable-forecast${settings}`, { actual: [demand], forecast: [forecast] });

// The limits are those of Strasheim's section 3.2.
test.each([
  [1, 0, 2],
  [4, 3, 5],
  [5, 3, 7],
  [8, 6, 10],
  [9, 7.2, 9.9],
  [10, 8, 11],
  [100, 80, 110],
])('demand of %d accepts forecasts from %d to %d', (demand, lowest, highest) => {
  const forecasts = [lowest - 0.01, lowest, highest, highest + 0.01];
  expect(forecasts.map((forecast) => judge('(round=none)', demand, forecast))).toEqual([0, 100, 100, 0]);
});

test('rounds the total to a whole unit by default, halves up', () => {
  expect([7.49, 7.5, 11.49, 11.5].map((forecast) => judge('', 10, forecast))).toEqual([0, 100, 100, 0]);
});

test('judges the total over the horizon, whatever rounding error it carries', () => {
  const given = { actual: [0, 0, 3], forecast: [1.1, 1.3, 1.6], steps: 3 };
  expect(score('acceptable-forecast(round=none)', given)).toBe(100);
});

test('takes other limits', () => {
  expect([94, 95, 130, 131].map((forecast) => judge('(under=5, over=30)', 100, forecast))).toEqual([0, 100, 100, 0]);
});

test('offers three readings of no demand', () => {
  expect([0.4, 1].map((forecast) => judge('', 0, forecast))).toEqual([100, 0]);
  expect([1, 2].map((forecast) => judge('(zero-demand=within-one)', 0, forecast))).toEqual([100, 0]);
  expect(judge('(zero-demand=excluded)', 0, 0)).toContain('no demand');
  expect(score('acceptable-forecast(zero-demand=excluded)', { actual: [0, 5], forecast: [9, 5] })).toBe(100);
});
