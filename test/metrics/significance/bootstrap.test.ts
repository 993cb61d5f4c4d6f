import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { bootstrapInterval, relativeGain } from '../../../metrics/significance/bootstrap.ts';
import { expectNear } from '../support.ts';

const random = () => seedrandom.alea('bootstrap');
const repeat = (values, times) => new Array(times).fill(values).flat();

test('the count of heads among 20 fair tosses has the binomial interval', () => {
  // R: qbinom(c(0.025, 0.975), 20, 0.5) is 6 and 14.
  const heads = (indices) => indices.filter((index) => index < 10).length;
  expect(bootstrapInterval(20, heads, random(), 40_000)).toEqual([6, 14]);
});

test('undefined resamples widen the interval', () => {
  const halfUndefined = (indices) => (indices[0] === 0 ? Number.NaN : 1);
  expect(bootstrapInterval(2, halfUndefined, random(), 200)).toEqual([-Infinity, Infinity]);
});

test('the gain is paired: a loss that is always a fifth lower leaves no doubt', () => {
  const { value, low, high } = relativeGain([4, 80, 8, 400], [5, 100, 10, 500], random(), 200);
  for (const each of [value, low, high]) expectNear(each, 20);
});

// Savings of 0 and 4 on losses of 5 and 15: the gain is 20%, the residuals are ∓1, and the margin 1.96 · 100 / (10√n).
test.each([
  ['resampled', 1000, 0.05],
  ['by the normal limit', 500_000, 1e-4],
])('the interval %s matches the margin worked by hand', (_, times, tolerance) => {
  const { value, low, high } = relativeGain(repeat([5, 11], times), repeat([5, 15], times), random(), 4000);
  expectNear(value, 20);
  expectNear((high - low) / 2, 19.6 / Math.sqrt(2 * times), tolerance);
});

test('a lower loss is a gain where losses are negative too', () => {
  expectNear(relativeGain([-12, -24], [-10, -20], random(), 50).value, 20);
});

test('equal losses give no gain, and one pair gives no interval', () => {
  expect(relativeGain([0, 0], [0, 0], random(), 50)).toEqual({ value: 0, low: 0, high: 0 });
  expect(relativeGain([1], [2], random(), 50)).toEqual({ value: 50, low: Number.NaN, high: Number.NaN });
});
