import { expect, test } from 'vitest';
import { normal } from '../../techniques/distributions/normal.ts';
import { expectNear, score } from './support.ts';

// Worked by hand. The losses are 0.1, 0.7 at level 0.1; 1, 2.5 at 0.5; and 0.6, 0.9 at 0.9. They sum to 5.8.
// Training changes by 4, 3, 2, or at lag 2 by 1, 1. Its median is 4, and loses 0.75 a period; its 90% quantile, 5.7,
// loses (0.37 + 0.27 + 0.07 + 0.27) / 4.
const table = { 0.1: [0, 1], 0.5: [3, 3], 0.9: [7, 7] };
const example = { training: [2, 6, 3, 5], actual: [1, 8], forecast: [4, 4], quantiles: (level) => table[level] };
const levels = 'levels=[0.1, 0.5, 0.9]';

test.each([
  ['pinball(levels=0.9)', 0.75],
  [`pinball(${levels})`, 5.8 / 6],
  [`scaled-pinball(${levels})`, 5.8 / 6 / 3],
  [`scaled-pinball(${levels}, lag=2)`, 5.8 / 6],
  [`weighted-pinball(${levels})`, (2 * 5.8) / 3 / 9],
  ['relative-pinball(levels=0.9)', 0.75 / 0.245],
  ['relative-pinball(levels=[0.5, 0.9])', (1.75 + 0.75) / (0.75 + 0.245)],
  ['mase(of=median, lag=2)', 3.5],
  ['coverage', 50],
])('%s', (spec, expected) => {
  expectNear(score(spec, example), expected);
});

test('MASE of the median does not score the point forecast', () => {
  expect(score('mase(of=median)', { ...example, actual: [3, 3] })).toBe(0);
});

test('an interval covers its ends, and nothing beyond them', () => {
  const spec = 'coverage(from=0.1, level=0.9)';
  expect(score(spec, { ...example, actual: [0, 7] })).toBe(100);
  expect(score(spec, { ...example, actual: [8, 0] })).toBe(0);
  expect(score('coverage(from=0.9, level=0.1)', example)).toMatch(/not below/);
});

test('CRPS nears the closed form for a normal: σ · (2φ(0) - 1/√π) at its mean', () => {
  const given = { actual: [10], forecast: [10], quantiles: (level) => [normal(10, 3).quantile(level)] };
  const exact = (3 * (Math.SQRT2 - 1)) / Math.sqrt(Math.PI);
  expectNear(score('crps', given), exact, 1e-3);
  expectNear(score('crps(points=1000)', given), exact, 1e-5);
});

test('CRPS of a certain forecast is its absolute error, and zero’s weighted loss is 1', () => {
  expectNear(score('crps', { actual: [1, 8], forecast: [4, 4] }), 3.5);
  expectNear(score('weighted-pinball', { actual: [1, 8], forecast: [0, 0] }), 1);
});

test('a score with no scale, or no quantiles, is undefined and says why', () => {
  const steady = { actual: [0], forecast: [1], training: [5, 5, 5] };
  expect(score('scaled-pinball', steady)).toMatch(/no change/);
  expect(score('relative-pinball', steady)).toMatch(/no change/);
  expect(score('weighted-pinball', steady)).toMatch(/no demand/);
  expect(score('pinball', { ...steady, quantiles: () => 'too few errors' })).toBe('too few errors');
});

test.each(['pinball(levels=90)', 'pinball(levels=[0.5, 1])', 'coverage(level=0)'])('%s is refused', (spec) => {
  expect(() => score(spec, example)).toThrow(/above 0 and below 1/);
});
