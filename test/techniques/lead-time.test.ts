import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  holtLeadTimeFactor,
  leadTimeBound,
  leadTimeFactor,
  orderUpToLevel,
  traditionalFactor,
} from '../../techniques/lead-time.ts';

// Snyder, Koehler and Ord 1998, Table 1.
test.each([
  [0, 9, '3.00'],
  [0.1, 2, '1.49'],
  [0.3, 6, '4.47'],
  [0.7, 1, '1.00'],
  [1, 10, '19.62'],
])('f(%f, %i) is %s', (alpha, periods, printed) => expect(leadTimeFactor(alpha, periods).toFixed(2)).toBe(printed));

test('g falls short of f by the paper’s 13.4% in the limit, and √h by its 84% at α = 1 and h = 10', () => {
  expect(1 - leadTimeBound(0.5, 1e7) / leadTimeFactor(0.5, 1e7)).toBeCloseTo(0.134, 3);
  expect(1 - traditionalFactor(10) / leadTimeFactor(1, 10)).toBeCloseTo(0.84, 2);
});

test('√h ≤ g ≤ f, and Holt’s factor with a fixed slope is f', () => {
  const property = fc.property(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.integer({ min: 1, max: 60 }),
    (alpha, h) => {
      expect(traditionalFactor(h)).toBeLessThanOrEqual(leadTimeBound(alpha, h));
      expect(leadTimeBound(alpha, h)).toBeLessThanOrEqual(leadTimeFactor(alpha, h) + 1e-12);
      expect(holtLeadTimeFactor(alpha, 0, h)).toBeCloseTo(leadTimeFactor(alpha, h), 9);
    },
  );
  fc.assert(property, { seed: 1998 });
});

test('Holt’s factor over three periods', () => {
  // An error adds 0.6 of itself to the next demand and 0.7 to the one after, so the three weigh 1, 1.6 and 2.3.
  expect(holtLeadTimeFactor(0.5, 0.1, 3)).toBeCloseTo(Math.sqrt(8.85), 12);
});

test('the order-up-to level is R’s qnorm(0.95, 100, 20)', () => {
  expect(orderUpToLevel(100, 20, 0.95)).toBeCloseTo(132.8970725, 6);
});
