import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lossOf } from '../../metrics/metric.ts';
import { metrics } from '../../metrics/registry.ts';
import { expectNear, fromR, SEEDED, score } from './support.ts';

describe('against R', () => {
  const [r] = fromR('measures');

  test.each(Object.entries(r.scores))('%s', (spec, value) => {
    expectNear(score(spec, { ...r, steps: 9, season: 12, lastSeen: [r.training.at(-1)] }), value);
  });

  test("Theil's U, for which R leaves out the first period", () => {
    const later = { training: r.actual.slice(0, 1), actual: r.actual.slice(1), forecast: r.forecast.slice(1) };
    expectNear(score('theil-u', later), r.theilU);
    expectNear(score('forecasting-index', later), 400 - 100 * r.theilU);
  });

  test.each([1, 7])('Durbin-Watson, with %i steps an origin', (steps) => {
    expectNear(score('durbin-watson', { actual: r.centred, forecast: new Array(7).fill(0), steps }), r.durbinWatson);
  });
});

describe('worked by hand', () => {
  // Two origins of two steps. The errors are -2, 3 and 4, 1; the totals are 10 against 9, and 15 against 10.
  const example = {
    training: [2, 6, 3, 5],
    actual: [2, 8, 8, 7],
    forecast: [4, 5, 4, 6],
    steps: 2,
    lastSeen: [5, 2],
    attributes: { price: 4 },
  };

  test.each([
    ['sse', 30],
    ['mse', 7.5],
    ['bias', (100 * 1.5) / 4],
    ['percentage-error', 24],
    ['wape', 40],
    ['smape', 50 * (2 / 6 + 3 / 13 + 4 / 12 + 1 / 13)],
    ['aape', 25 * (2 / 4 + 3 / 5 + 4 / 4 + 1 / 6)],
    ['mase', 2.5 / 3],
    ['msse', 7.5 / (29 / 3)],
    ['rmsse', Math.sqrt(7.5 / (29 / 3))],
    ['periods-in-stock', (2 - 1 + (-4 - 5)) / 2],
    ['theil-u(changes=absolute)', Math.sqrt(30 / (9 + 9 + 36 + 25))],
    ['theil-u', Math.sqrt((13 / 25 + 17 / 4) / (18 / 25 + 61 / 4))],
    ['theil-u-confer', Math.sqrt((4 / 2 + 9 / 8 + 16 / 8 + 1 / 7) / (9 / 2 + 9 / 8 + 36 / 8 + 25 / 7))],
    ['durbin-watson', (36 + 4) / 30],
    ['ame', -1.5],
    ['mad', 2.5],
    ['re', (-1 / 10 - 5 / 15) / 2],
    ['rms', (Math.sqrt(6.5) + Math.sqrt(8.5)) / 2],
    ['eoq-loss', 3 + 10 / 3 - 2 * Math.sqrt(10) + (Math.sqrt(10) + 15 / Math.sqrt(10) - 2 * Math.sqrt(15))],
    ['cycle-error', -3],
    ['cycle-deviation', Math.sqrt(26)],
    ['cycle-cv', Math.sqrt(26) / 12.5],
    ['cycle-re', -6 / 25],
    ['cycle-re(cycles=averaged)', (-1 / 10 - 5 / 15) / 2],
    ['acceptable-forecast', 50],
    ['cost-error', -24],
    ['forecast-cost', 38],
    ['demand-cost', 50],
  ])('%s', (spec, value) => expectNear(score(spec, example), value));

  test("RAND's loss takes a forecast of 0 as 1, and scales with its constants", () => {
    const given = { actual: [9], forecast: [0], attributes: { price: 25 } };
    expectNear(score('eoq-loss', given), 5 * (1 + 9 - 6));
    expectNear(score('eoq-loss(interest=0.18, order-cost=100)', given), 3 * 5 * (1 + 9 - 6));
  });

  test('three forecasts of 1 against no demand spend 6 periods in stock', () => {
    expect(score('periods-in-stock', { actual: [0, 0, 0], forecast: [1, 1, 1], steps: 3 })).toBe(6);
  });

  test.each([
    ['mase', { training: [5, 5, 5] }, 'no change in training'],
    ['rmsse', { training: [5, 5, 5] }, 'no change in training'],
    ['rmsse', { training: [5] }, 'too few periods'],
    ['bias', { training: [0, 0] }, 'no demand in training'],
    ['mape', { actual: [3, 0] }, 'a period with no demand'],
    ['mpe', { actual: [3, 0] }, 'a period with no demand'],
    ['theil-u', { actual: [0, 3] }, 'a period with no demand'],
    ['theil-u-confer', { actual: [3, 0] }, 'a period with no demand'],
    ['theil-u', { actual: [2, 2] }, 'no-change forecast has no error'],
    ['smape', { actual: [3, 0], forecast: [1, 0] }, 'a forecast of zero'],
    ['aape', { forecast: [1, 0] }, 'a forecast of zero'],
    ['wape', { actual: [0, 0] }, 'no demand'],
    ['re', { actual: [3, 0] }, 'a horizon with no demand'],
    ['cycle-cv', { steps: 2 }, 'fewer than two cycles'],
    ['periods-in-stock', { span: 3 }, 'not totals'],
    ['eoq-loss', {}, 'no price'],
    ['demand-cost', { attributes: { price: -1 } }, 'a negative price'],
  ])('%s is undefined with %j', (spec, change, reason) => {
    expect(score(spec, { training: [1, 2], actual: [3, 4], forecast: [1, 1], ...change })).toContain(reason);
  });
});

describe('the scale of MASE', () => {
  test("gives Hyndman's 0.44 and 0.20 for product C (Foresight 4, 2006, Table 1)", () => {
    const training = [0, 2, 0, 1, 0, 11, 0, 0, 0, 0, 2, 0, 6, 3, 0, 0, 0, 0, 0, 7, 0, 0, 0, 0];
    const actual = [0, 0, 0, 3, 1, 0, 0, 1, 0, 1, 0, 0];
    const ofFlat = (level) => score('mase', { training, actual, forecast: actual.map(() => level), steps: 12 });
    expect(ofFlat(32 / 24)).toBeCloseTo(0.44, 2);
    expect(ofFlat(0)).toBeCloseTo(0.2, 2);
  });

  test('falls back to lag 1 at 0/0 and on short training, but not where there is an error', () => {
    const repeating = { training: [1, 3, 1, 3], actual: [1], season: 2 };
    expect(score('mase(lag=season)', { ...repeating, forecast: [1] })).toBe(0);
    expect(score('mase(lag=season)', { ...repeating, forecast: [2] })).toContain('no change');
    expect(score('mase(lag=12)', { ...repeating, forecast: [2] })).toBe(0.5);
  });

  test('skips pairs with a missing period', () => {
    expect(score('mase', { training: [1, 3, Number.NaN, 50, 54], actual: [6], forecast: [0] })).toBe(2);
  });

  test('compares totals with totals', () => {
    // The two-period totals 3, 6, 12, 9 change by 9 and 3 over two periods.
    expect(score('mase', { training: [1, 2, 4, 8, 1], actual: [10], forecast: [7], span: 2 })).toBe(0.5);
  });
});

describe('every metric', () => {
  const demand = fc.oneof(fc.constant(0), fc.integer({ min: -2, max: 30 }));
  const cases = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 5 })).chain(([steps, origins]) => {
    const values = fc.array(demand, { minLength: steps * origins, maxLength: steps * origins });
    return fc.record({
      steps: fc.constant(steps),
      span: fc.constantFrom(1, 1, steps === 1 ? 3 : 1),
      actual: values,
      forecast: values,
      training: fc.array(fc.oneof({ arbitrary: demand, weight: 5 }, fc.constant(Number.NaN))),
      attributes: fc.constantFrom({}, { price: 0, 'lead-time': 0 }, { price: 2.5, 'lead-time': 2 }),
    });
  });

  test('has a name of its own', () => {
    expect(new Set(metrics.map(({ name }) => name)).size).toBe(metrics.length);
  });

  test.each(metrics)('$name gives a finite score or a reason', ({ name }) => {
    fc.assert(
      fc.property(cases, (given) => {
        const result = score(name, given);
        return typeof result === 'string' ? result.length > 0 : Number.isFinite(result);
      }),
      SEEDED,
    );
  });

  // Stock rewards forecasting high or low by design, and Durbin-Watson is undefined without errors.
  const ofAccuracy = metrics.filter(({ name, best }) => best !== 'none' && !/fill|stock-value|durbin/.test(name));

  test.each(ofAccuracy)('$name finds nothing better than a perfect forecast', ({ name, best }) => {
    let compared = 0;
    fc.assert(
      fc.property(cases, (given) => {
        const actual = given.actual.map((value) => Math.abs(value) + 1);
        const [perfect, other] = [actual, given.forecast].map((forecast) =>
          score(name, { ...given, actual, forecast }),
        );
        if (typeof perfect === 'string' || typeof other === 'string') return true;
        compared++;
        return lossOf(best, perfect) <= lossOf(best, other);
      }),
      SEEDED,
    );
    expect(compared).toBeGreaterThan(10);
  });

  test.each(['mase', 'rmsse', 'bias', 'wape', 'smape', 'theil-u', 'theil-u-confer', 'cycle-cv', 'durbin-watson'])(
    '%s does not depend on the unit of demand',
    (name) => {
      fc.assert(
        fc.property(cases, (given) => {
          const [actual, forecast, training] = [given.actual, given.forecast, given.training].map((values) =>
            values.map((value) => value * 4),
          );
          expect(score(name, { ...given, actual, forecast, training })).toBe(score(name, given));
        }),
        SEEDED,
      );
    },
  );
});
