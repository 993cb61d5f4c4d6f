import { expect, test } from 'vitest';
import { relativeGain, relativeGainInterval } from '../../../metrics/significance/relative-gain.ts';
import { jackknifeInterval, skewedMeanInterval } from '../../../metrics/significance/skewed.ts';
import { expectNear, fromR } from '../support.ts';

const repeat = (values, times) => new Array(times).fill(values).flat();
const gain = (...losses) => {
  const [a, b] = losses.map((loss) => Float64Array.from(loss));
  return { value: relativeGain(a, b), ...relativeGainInterval(a, b) };
};

test('with no skew and light tails, the interval is Student’s', () => {
  // R: t.test(1:5)$conf.int
  const { low, high } = skewedMeanInterval([1, 2, 3, 4, 5]);
  expectNear(low, 1.036756839, 1e-8);
  expectNear(high, 4.963243161, 1e-8);
});

test('a long tail moves its own end further', () => {
  // Worked in R: see "skewed" in scripts/fixtures/significance.R.
  for (const { values, low, high } of fromR('skewed')) {
    const ours = skewedMeanInterval(values);
    expectNear(ours.low, low, 1e-7);
    expectNear(ours.high, high, 1e-7);
  }
});

test('the jackknife of a mean gives the interval of the mean', () => {
  const values = [0, 0, 1, 2, 12];
  const { low, high } = jackknifeInterval(
    3,
    Float64Array.from(values, (value) => (15 - value) / 4),
  );
  expectNear(low, skewedMeanInterval(values).low);
  expectNear(high, skewedMeanInterval(values).high);
});

test('the gain is paired: a loss that is always a fifth lower leaves no doubt', () => {
  for (const each of Object.values(gain([4, 80, 8, 400], [5, 100, 10, 500]))) expectNear(each, 20);
});

test('the interval of a gain matches the margin worked by hand', () => {
  // Savings of 0 and 4 on losses of 5 and 15: the gain is 20%, the residuals are ∓1, and the margin 1.96 · 100 / (10√n).
  const { value, low, high } = gain(repeat([5, 11], 5000), repeat([5, 15], 5000));
  expectNear(value, 20);
  expectNear((high - low) / 2, 0.196, 1e-3);
});

test('a lower loss is a gain where losses are negative too', () => {
  expectNear(gain([-12, -24], [-10, -20]).value, 20);
});

test('equal losses do not prove that no item differs', () => {
  // R: binom.test(0, 42)$conf.int ends at 0.0840838.
  const { value, low, high } = gain(repeat([3], 42), repeat([3], 42));
  expect([value, low]).toEqual([0, -high]);
  expectNear(high, 8.40838, 1e-5);
});

test('no loss at all, or one pair, gives no interval', () => {
  expect(gain([0, 0], [0, 0])).toEqual({ value: 0, low: Number.NaN, high: Number.NaN });
  expect(gain([1], [2])).toEqual({ value: 50, low: Number.NaN, high: Number.NaN });
});
