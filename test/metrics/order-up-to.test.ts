import { expect, test } from 'vitest';
import { score } from './support.ts';

// By hand: the quantiles give levels of 0, 3, 5 and 2 in whole units, which leave 0, 0, 4 and -4.
const given = { actual: [0, 3, 1, 6], forecast: [-1.5, 2.2, 4.01, 2 + 1e-12], training: [1, Number.NaN, 2] };

test('levels are rounded up, and never negative', () => {
  expect(score('cycle-service', given)).toBe(75);
  expect(score('stock-held', given)).toBe(1);
});

test('they are not rounded where demand has fractions', () => {
  const fractional = { ...given, training: [1, 2.5] };
  expect(score('cycle-service', fractional)).toBe(50);
  expect(score('stock-held', fractional)).toBeCloseTo(3.01 / 4, 12);
});

test('stock in money needs a price', () => {
  expect(score('stock-held(in=money)', { ...given, attributes: { price: 2.5 } })).toBe(2.5);
  expect(score('stock-held(in=money)', given)).toBe('no price');
});

test('the quantile is the one at the level asked for', () => {
  const quantiles = (level) => given.actual.map(() => (level === 0.99 ? 6 : 0));
  expect(score('cycle-service(level=0.99)', { ...given, quantiles })).toBe(100);
  expect(score('cycle-service', { ...given, quantiles })).toBe(25);
});
