import { randomNormal } from 'd3-random';
import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { expectNear, SEEDED, score } from './support.ts';

const attributes = (leadTime) => ({ 'lead-time': leadTime, price: 10 });

// Worked by hand. At a service of 0.5 there is no safety stock, so the level is 2 · 2 = 4.
//   period      1  2   3  4  5
//   order       0  3   3  1  0
//   available   4  1   1  3  4
//   demand      3  3   1  0  5
//   net stock   1 -2   0  3 -1
const byHand = { training: [1, 3], actual: [3, 3, 1, 0, 5], forecast: [2, 2, 2, 2, 2], attributes: attributes(1) };

test.each([
  ['units-demanded', 9, 12],
  ['units-filled', 6, 9],
  ['fill-rate', 600 / 9, 75],
  ['stock-value', 30 / 4, 40 / 5],
])('%s follows the ledger', (name, afterWarmUp, throughout) => {
  expectNear(score(`${name}(service=0.5)`, byHand), afterWarmUp);
  expectNear(score(`${name}(service=0.5, warm-up=none)`, byHand), throughout);
  expectNear(score(`${name}(service=0.5)`, { ...byHand, attributes: attributes(0.2) }), afterWarmUp);
});

test('safety stock starts from the training variance, and then takes in each error', () => {
  // Variances of 2 and then (2 + 16) / 2, with z = 1.644854 from normal tables. Demand empties the shelf both times.
  const given = { training: [1, 3], actual: [6, 50], forecast: [2, 2], attributes: attributes(0) };
  expectNear(score('units-filled', given), 4 + 1.644854 * (Math.SQRT2 + 3), 1e-6);
});

test.each([0, 3])('normal demand with a lead time of %i meets the textbook shortage and stock', (leadTime) => {
  const draw = randomNormal.source(seedrandom.alea('stock'))(100, 20);
  const [training, actual] = [1000, 400_000].map((length) => Array.from({ length }, () => draw()));
  const given = { training, actual, forecast: actual.map(() => 100), attributes: attributes(leadTime) };
  // At a service of 0.8, z = 0.8416 and the unit normal loss is 0.1116.
  const deviation = 20 * Math.sqrt(leadTime + 1);
  expectNear(100 - Number(score('fill-rate(service=0.8)', given)), deviation * 0.1116, 0.02);
  expectNear(score('stock-value(service=0.8)', given), 10 * deviation * (0.8416 + 0.1116), 0.01);
});

test.each([
  [{ attributes: {} }, 'no lead time'],
  [{ attributes: attributes(-1) }, 'a negative lead time'],
  [{ attributes: attributes(5) }, 'outlasts'],
  [{ steps: 5 }, 'one-step'],
  [{ span: 3 }, 'one-step'],
  [{ lastSeen: [3, 7, 7, 7, 7] }, 'consecutive'],
  [{ training: [4, Number.NaN] }, 'too few periods'],
  [{ actual: [3, 0, 0, 0, 0] }, 'no demand'],
])('the fill rate is undefined with %j', (change, reason) => {
  expect(score('fill-rate', { ...byHand, ...change })).toContain(reason);
});

const histories = fc
  .tuple(fc.array(fc.tuple(fc.nat(20), fc.nat(12)), { minLength: 5 }), fc.nat(3))
  .map(([periods, leadTime]) => ({
    training: [0, 4, 1],
    actual: periods.map(([demand]) => demand),
    forecast: periods.map(([, forecast]) => forecast),
    attributes: attributes(leadTime),
  }));

test('a higher service never fills less or holds less', () => {
  fc.assert(
    fc.property(histories, fc.constantFrom('units-filled', 'stock-value'), (given, name) => {
      const [low, high] = [0.7, 0.99].map((service) => Number(score(`${name}(service=${service})`, given)));
      expect(high).toBeGreaterThanOrEqual(low - 1e-9);
    }),
    SEEDED,
  );
});

test('the stock that meets a demand does not depend on that demand', () => {
  fc.assert(
    fc.property(histories, (given) => {
      const endingIn = (demand) => score('units-filled', { ...given, actual: given.actual.with(-1, demand) });
      expect(endingIn(1e6)).toBe(endingIn(1e3));
    }),
    SEEDED,
  );
});
