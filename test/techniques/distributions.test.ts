import { expect, test } from 'vitest';
import { negativeBinomial, poisson } from '../../techniques/distributions/counts.ts';
import { empirical, empiricalTotal, interpolated } from '../../techniques/distributions/empirical.ts';
import { gamma } from '../../techniques/distributions/gamma.ts';
import { compoundCounts, hurdle, occurrences } from '../../techniques/distributions/hurdle.ts';
import { normal } from '../../techniques/distributions/normal.ts';
import { expectClose, quantiles } from './support.ts';

const sample = [0, 0, 0, 0, 0, 0, 1, 2, 2, 7];

// Each row's quantiles at 0.1, 0.5, 0.9 and 0.99 are from the R call that names it.
test.each([
  ['qnorm(q, 10, 3)', normal(10, 3), [6.15534530337, 10, 13.84465469663, 16.97904362212]],
  ['qgamma(q, 0.5, scale = 4)', gamma(2, 8), [0.0315815481869, 0.9098728462391, 5.4110869081908, 13.2697932020424]],
  ['qpois(q, 2.5)', poisson(2.5), [1, 2, 5, 7]],
  ['qpois(q, 1e6)', poisson(1e6), [998719, 1000000, 1001282, 1002327]],
  ['qnbinom(q, mu = 3, size = 1)', negativeBinomial(3, 12), [0, 2, 8, 16]],
  ['qnbinom(q, mu = 900, size = 8100)', negativeBinomial(900, 1000), [860, 900, 941, 974]],
  ['qnbinom(q, mu = 2e4, size = 1.00005)', negativeBinomial(2e4, 4e8), [2107, 13863, 46052, 92103]],
  ['quantile(rowSums(expand.grid(x, x, x)), q, type = 1)', empiricalTotal(sample, 3), [0, 2, 9, 14]],
  [
    'a search of sum(dbinom(n, 3, 0.4) * pnbinom(k - n, mu = 3 * n, size = n))',
    compoundCounts(
      occurrences(3, () => 0.4),
      4,
      12,
    ),
    [0, 3, 12, 22],
  ],
])('quantiles agree with %s', (_, distribution, expected) => {
  expectClose(quantiles(distribution), expected);
});

test('a gamma of large shape agrees with R’s qgamma(q, 5000) to six digits', () => {
  expectClose(quantiles(gamma(5000, 5000), [0.1, 0.5, 0.99]), [4909.59744092, 4999.66667062, 5165.96678896], 1e-6);
});

test('a sample has the quantiles of R’s types 1 and 7, where a level falls on a step too', () => {
  const levels = [0.1, 0.6, 0.7, 0.9, 0.99];
  expect(quantiles(empirical(sample), levels)).toEqual([0, 0, 1, 2, 7]);
  expectClose(quantiles(interpolated(sample), levels), [0, 0.4, 1.3, 2.5, 6.55]);
});

test('the total of widely spread values is within a step for each period of the nine equally likely totals', () => {
  const total = empiricalTotal([0.5, 1.7, 2000.2], 2);
  const gaps = quantiles(total).map((value, index) => Math.abs(value - [1, 2000.7, 4000.4, 4000.4][index]));
  expect(Math.max(...gaps)).toBeLessThan((2 * 2000) / 1024);
  expect(total.mean).toBeCloseTo((2 * 2002.4) / 3, 9);
});

test('the total of demand in large packs is a whole number of packs', () => {
  const packs = sample.map((value) => value * 50_000);
  expect(quantiles(empiricalTotal(packs, 3))).toEqual([0, 2, 9, 14].map((value) => value * 50_000));
});

test('a part that sells 10 in three periods of ten needs 0 up to 70%, and 10 beyond', () => {
  const demand = hurdle(0.3, normal(10, 0));
  expect(quantiles(demand, [0.5, 0.7, 0.71, 0.99])).toEqual([0, 0, 10, 10]);
  expect(demand.mean).toBe(3);
});

test('Pólya’s urn makes every number of demands as likely', () => {
  expectClose(
    occurrences(3, (periods, demands) => (1 + demands) / (2 + periods)),
    [0.25, 0.25, 0.25, 0.25],
  );
});

test('demand that is certain has one quantile', () => {
  for (const none of [poisson(0), gamma(0, 0), normal(0, 0), compoundCounts([1, 0], 1, 0), empiricalTotal([0, 0], 3)]) {
    expect(quantiles(none)).toEqual([0, 0, 0, 0]);
  }
  expect(quantiles(compoundCounts([0, 0, 1], 1, 0))).toEqual([2, 2, 2, 2]);
  expect(quantiles(empiricalTotal([1.5, 1.5], 2))).toEqual([3, 3, 3, 3]);
});
