import { describe, expect, test } from 'vitest';
import { configure, estimates, expectClose, forecast, outcome, series } from './support.ts';

// Unless a source is named, the expected value is worked out in the comment beside it.

describe('averages and trends', () => {
  test('zero', () => expect(forecast('zero', [4, 9], { horizon: 2 })).toEqual([0, 0]));

  test('a double moving average', () => {
    // The last three means are 262/3, 249/3 and 267/3, so S′ = 89, S″ = 778/9, and F = 3S′ - 2S″.
    expectClose(forecast('double-moving-average(window=3)', [60, 70, 85, 60, 88, 68, 106, 75, 86]), [847 / 9]);
  });

  test('a moving average of fractions returns to exactly 0', () => {
    expect(forecast('moving-average(window=3)', [0.1, 0.2, 0.7, 1e9, 0, 0, 0])).toEqual([0]);
  });

  test('Brown’s quadratic is exact on a parabola once the start has worn off', () => {
    const parabola = series(123, (period) => 5 + 2 * period + 0.3 * period ** 2);
    expectClose(forecast('brown-quadratic(alpha=0.4)', parabola.slice(0, 120), { horizon: 3 }), parabola.slice(120));
  });

  test.each(['linear-regression', 'holt(alpha=1, beta=1)', 'brown-linear(init=fit)'])('%s does not clip', (spec) => {
    expectClose(forecast(spec, [9, 6, 3, 0], { horizon: 2 }), [-3, -6]);
  });

  test('a combination', () => {
    // The members forecast 9, 4, 0 and 5.
    const of = 'of=[naive, mean, zero, moving-average(window=2)]';
    expect(forecast(`combination(${of})`, [2, 1, 9])).toEqual([4.5]);
    expect(forecast('combination(of=[naive, zero, mean], by=median)', [2, 1, 9])).toEqual([4]);
    expect(forecast('combination(of=[naive, zero, mean, naive], by=median)', [2, 1, 9])).toEqual([6.5]);
  });
});

describe('intermittent demand', () => {
  test('Croston on zeros is 0', () => expect(forecast('croston', [0, 0, 0, 0])).toEqual([0]));
  test('one demand of 2 in the fifth period is 2/5', () =>
    expectClose(forecast('croston', [0, 0, 0, 0, 2, 0, 0]), [0.4]));
  test('7 7 7 6 6 smooths to 6.9, then 6.81', () =>
    expectClose(forecast('croston(alpha=0.1)', [7, 7, 7, 6, 6]), [6.81]));

  test('Croston from a given size and interval', () => {
    // (4, 3) at the first demand; the next makes them 5 and 2.5.
    expectClose(forecast('croston(alpha=0.5, size=4, interval=3)', [9, 0, 6]), [2]);
  });

  // Hyndman 2006, Foresight 4, Table 1: the MASE of product C, in and out of sample.
  test.each([
    ['mean', 1, '0.86', '0.44'],
    ['naive', 1, '1.00', '0.20'],
    ['ses(alpha=0.1, init=zero)', 1, '0.78', '0.33'],
    ['croston(alpha=0.1, size=2, interval=2)', 2, '0.79', '0.45'],
  ])('%s on product C', (spec, firstOrigin, inSample, outOfSample) => {
    const fit = [0, 2, 0, 1, 0, 11, 0, 0, 0, 0, 2, 0, 6, 3, 0, 0, 0, 0, 0, 7, 0, 0, 0, 0];
    const held = [0, 0, 0, 3, 1, 0, 0, 1, 0, 1, 0, 0];
    const mase = (errors: number[]) =>
      (errors.reduce((total, error) => total + Math.abs(error), 0) / errors.length / (58 / 23)).toFixed(2);
    const oneStep = fit
      .slice(firstOrigin)
      .map((demand, at) => demand - forecast(spec, fit.slice(0, firstOrigin + at))[0]);
    expect(mase(oneStep)).toBe(inSample);
    expect(mase(forecast(spec, fit, { horizon: 12 }).map((value, step) => held[step] - value))).toBe(outOfSample);
  });
});

describe('adaptive smoothing', () => {
  test('Trigg and Leach’s rate, at once', () => {
    // Error 4: 2/2, so the level is 14. Error -6: 2/4, so 11. Error 2: 0/3, so it stays.
    expectClose(forecast('adaptive-ses(gamma=0.5, lag=0)', [10, 14, 8, 13]), [11]);
  });

  test('Trigg and Leach’s rate, a period late', () => {
    // Error 4 at the first rate of 0.25: 11. Error -3 at 2/2: 8. Error 5 at 0.5/2.5: 9.
    expectClose(forecast('adaptive-ses(gamma=0.5, lag=1, alpha=0.25)', [10, 14, 8, 13]), [9]);
  });

  test.each([
    // Error 4 at rate 1 leaves level 13 and slope 3. Error -6 at rate 1/2 leaves 11.5 and 3 - 6·0.75/3.
    ['slope', [10, 14, 10], [13, 14.5]],
    // Level 13 and slope 4. Error -6 at rate 1/2 leaves 12.5 and 4 - 6/4.
    ['slope-gain', [10, 14, 11], [15, 17.5]],
    // Level 14 and slope 1. Error -6 at rate 1/2 leaves 15 - 6·0.75 and 1 - 6/4.
    ['level', [10, 14, 9], [10, 9.5]],
  ])('double smoothing that adapts its %s', (adapts, history, expected) => {
    const spec = `adaptive-brown-linear(alpha=0.5, gamma=0.5, lag=0, adapts=${adapts})`;
    expectClose(forecast(spec, history, { horizon: 2 }), expected);
  });

  test('Chow moves to the neighbour that did better', () => {
    // After 10 and 20, a constant α forecasts 10 + 20α: 19, 20 and 21. Then 30 favours 0.55, whose error is 9,
    // so the level is 21 + 0.7975·9 and the slope 0.3025·(10 + 9).
    expectClose(forecast('chow(alpha=0.5)', [10, 20, 30]), [28.1775 + 5.7475]);
    expectClose([estimates('chow(alpha=0.5)', [10, 20, 30]).alpha], [0.55]);
    expectClose([estimates('chow(alpha=0.5)', [10, 20, 12]).alpha], [0.45]);
  });

  test('Chow stays within its bounds', () => {
    expect(estimates('chow(alpha=0.95)', [10, 20, 90]).alpha).toBe(0.95);
    expect(estimates('chow(alpha=0.05)', [10, 20, 0]).alpha).toBe(0.05);
  });
});

describe('the tracking signal', () => {
  // At α = 0.5 the limit is 2 · 0.884 · √(1.5/0.75) = 2.50. Each error is 4, so the signal runs 1, 2, 3.
  const rising = [10, 14, 16, 18];
  const spec = (more: string) => `tracked(of=ses(alpha=0.5), ${more})`;

  test('trips past its limit and not before', () => {
    expect(estimates(spec('limit=2'), rising.slice(0, 3)).resets).toBe(0);
    expect(estimates(spec('limit=2'), rising).resets).toBe(1);
    // 3 is 2.3997 deviations for single smoothing, and 3 / (0.884 · √1.6) = 2.683 for double.
    const resets = ['limit=2.39', 'limit=2.41', 'limit=2.68, order=2', 'limit=2.69, order=2'].map(
      (more) => estimates(spec(more), rising).resets,
    );
    expect(resets).toEqual([1, 0, 1, 0]);
  });

  test.each([
    ['reset=signal', 16],
    ['reset=latest', 18],
    ['reset=mean', 14.5],
    ['reset=mean, window=2', 17],
    ['reset=replay, window=3', 16.5],
  ])('%s', (more, expected) => expectClose(forecast(spec(more), rising), [expected]));

  test('starts its sum again after a reset', () => {
    expect(estimates(spec('reset=signal'), [...rising, 20, 22]).resets).toBe(1);
    expect(estimates(spec('reset=signal'), [...rising, 20, 22, 24]).resets).toBe(2);
  });

  test('keeps a restarted technique in step with its driver', () => {
    // The first error trips a limit of 0. The restart sees 12 units in 4 hours, and 10 hours are planned.
    const restarted = 'tracked(of=issue-rate(driver=hours), alpha=0.5, limit=0, reset=latest)';
    expectClose(forecast(restarted, [2, 12], { drivers: { hours: [1, 4, 10] } }), [30]);
  });

  test('needs an alpha from somewhere', () => expect(outcome('tracked(of=mean)', [1])).toMatch(/no alpha/));
});

describe('focus forecasting', () => {
  const year = [5, 9, 14, 30, 2, 8, 11, 3, 25, 6, 1, 17];
  const times = (factor: number, values: number[]) => values.map((value) => value * factor);

  test.each([
    ['the mean of 3, the only rule that can be tried', [9, 9, 9, 1, 2, 6], [3, 3]],
    // On trial the means of 3 and 6 give totals of 24 and 15, against 15.
    ['the mean of 6', [2, 2, 2, 8, 8, 8, 5, 5, 5], [6.5, 6.5]],
    ['last year', [...year, 5, 9, 14], [30, 2]],
    ['110% of last year', [...year, ...times(1.1, year.slice(0, 3))], [33, 2.2]],
    ['last year, scaled', [...year, ...times(2, year.slice(0, 6))], [22, 6]],
  ])('chooses %s', (_, history, expected) => expectClose(forecast('focus', history, { horizon: 2 }), expected));

  test('leaves out the yearly rules where there is no season', () => {
    // The means of 3 and 6 give totals of 24 and 31.5, against 28.
    expectClose(forecast('focus', [...year, 5, 9, 14], { season: 1 }), [52 / 6]);
  });
});

describe('drivers', () => {
  const drivers = { hours: [10, 30, 20, 50, 100], requisitions: [1, 2, 3] };
  const history = [2, 3, 7];
  const planned = { drivers, horizon: 2 };

  test.each([
    ['issue-rate(driver=hours)', [10, 20]], // 12/60
    ['issue-rate(driver=hours, window=1)', [17.5, 35]], // 7/20
    ['issue-rate(driver=hours, window=9)', [10, 20]],
    ['per-driver(of=ses(alpha=0.5), driver=hours)', [12.5, 25]], // 0.2, 0.1 and 0.35 smooth to 0.25
    ['by-requisition(of=naive)', [6, 6]], // 3 · 12/6
    ['gamma-poisson(driver=hours, shape=3, exposure=40)', [7.5, 15]], // 15/100
    ['gamma-poisson(shape=1.5, discount=0.5)', [6, 6]], // (1.5 + 9)/1.75
  ])('%s', (spec, expected) => expectClose(forecast(spec, history, planned), expected));

  test('demand in an idle period counts towards the next rate', () => {
    expectClose(forecast('per-driver(of=naive, driver=hours)', history, { drivers: { hours: [10, 0, 20, 4] } }), [2]);
  });

  const driven = [
    'issue-rate(driver=hours)',
    'per-driver(driver=hours)',
    'gamma-poisson(driver=hours)',
    'multiple-regression(drivers=[hours])',
    'stepwise-regression(drivers=[hours])',
  ];
  test.each(driven)('%s says what is wrong with its driver', (spec) => {
    const given = (hours: number[]) => outcome(spec, [1, 2, 3, 4], { drivers: { hours } });
    expect(outcome(spec, [1, 2, 3, 4])).toBe('the data has no driver named "hours"');
    expect(given([1, 2, 3, 4])).toMatch(/periods to forecast/);
    expect(given([1, NaN, 3, 4, 5])).toMatch(/missing or negative/);
    expect(given([1, -2, 3, 4, 5])).toMatch(/missing or negative/);
    expect(configure(spec).needsEveryPeriod).toBe(true);
  });

  test.each(driven.slice(0, 3))('%s has no rate without activity', (spec) => {
    expect(outcome(spec, [0, 1], { drivers: { hours: [0, 0, 5] } })).toMatch(/too little activity/);
  });

  test('drivers that repeat each other are refused, or passed over', () => {
    const twice = { drivers: { hours: [1, 2, 4, 3, 7, 5], minutes: [60, 120, 240, 180, 420, 300] } };
    const demand = [3, 5, 9, 7, 15];
    expect(outcome('multiple-regression(drivers=[hours, minutes])', demand, twice)).toMatch(/follows from/);
    expectClose(forecast('stepwise-regression(drivers=[hours, minutes])', demand, twice), [11]);
  });

  test('demand with no requisition has no size', () => {
    const none = { drivers: { requisitions: [0, 0] } };
    expect(outcome('by-requisition', [0, 0], none)).toEqual([0]);
    expect(outcome('by-requisition', [0, 3], none)).toMatch(/no requisition/);
    expect(outcome('by-requisition', [0, 3])).toMatch(/no driver named "requisitions"/);
  });
});

describe('seasons', () => {
  const withZero = series(48, (period) => (period === 40 ? 0 : 10 + (period % 12)));

  test.each([
    'winters',
    'winters(warmup=24)',
    'harrison',
    'decomposition',
    'census-ii',
    'combination(of=[ses, winters])',
  ])('%s does not apply to a series with a zero', (spec) =>
    expect(outcome(spec, withZero)).toMatch(/multiplicative seasonality/),
  );

  test.each([
    'seasonal-naive',
    'winters',
    'harrison',
    'decomposition',
    'census-ii',
    'multiple-regression',
    'arima(seasonal=[0, 1, 1])',
  ])('%s does not apply without a season', (spec) => {
    expect(outcome(spec, withZero, { season: 1 })).toMatch(/no seasonal cycle/);
  });

  test.each([
    ['winters', 18],
    ['winters(warmup=30)', 30],
    ['decomposition', 24],
    ['census-ii', 36],
    ['double-moving-average(window=4)', 7],
    ['brown-quadratic(init=fit)', 3],
    ['ses(init=mean, warmup=7)', 7],
  ])('%s needs %i months', (spec, months) => expect(configure(spec).minimumHistory(12)).toBe(months));

  test('multiplicative Winters can be told to take a period of no demand', () => {
    // By hand, in cycles of two from a level of 4 and indices of 1. The zero halves the level and its own index. The 4
    // then lifts the level to 3, and its index to (1 + 4 / 3) / 2.
    const spec = 'winters(alpha=0.5, beta=0, gamma=0.5, warmup=4, zeros=allow)';
    expectClose(forecast(spec, [4, 4, 4, 4, 0, 4], { season: 2, horizon: 2 }), [1.5, 3.5]);
  });

  test.each([[[0, 0, 0, 0, 0, 3, 0]], [[0, 5, 0, 7, 0, 0, 2, 0, 4]]])(
    'and then has a forecast for %j, at any constants',
    (history) => {
      for (const constant of [0, 0.7, 1]) {
        const spec = `winters(alpha=${constant}, beta=${constant}, gamma=${constant}, warmup=4, zeros=allow)`;
        expect(forecast(spec, history, { season: 2, horizon: 2 }).every(Number.isFinite)).toBe(true);
      }
    },
  );

  test('Winters starts on a ramp so steep that its straight line would begin below zero', () => {
    const ramp = series(18, (period) => 1 + period ** 2);
    for (const value of forecast('winters', ramp, { horizon: 12 })) {
      expect(value).toBeGreaterThan(0);
      expect(value).toBeLessThan(1000);
    }
  });
});

test('adida passes over a lesser minimum at alpha = 0.1, as SciPy’s bounded search does', () => {
  const history = [9, 10, 7, 4, 3, 4, 5, 2, 14, 10, 8, 10, 6, 9, 6, 16, 9, 10];
  expectClose(forecast('adida', history), [9.51313], 1e-4);
});

test('adida takes the highest alpha where all fit equally, as SciPy’s bounded search does for statsforecast', () => {
  expectClose(forecast('adida(bucket=2)', [0, 0, 0, 0, 0, 10]), [(0.3 * 10) / 2]);
});

test('adida and imapa round a mean interval of 2.5 to 2, as statsforecast and R do', () => {
  const history = [0, 4, 0, 0, 6, 0];
  const inBuckets = (bucket: number) => forecast(`adida(bucket=${bucket})`, history)[0];
  expect(forecast('adida', history)).toEqual([inBuckets(2)]);
  expectClose(forecast('imapa', history), [(inBuckets(1) + inBuckets(2)) / 2]);
});

test('ARIMA keeps its orders between searches, and fits them afresh', () => {
  const history = series(39, (period) => (period < 30 ? (period * 7) % 5 : 10 * period));
  const orders = (spec: string, periods: number) => {
    const { p, d, q } = estimates(spec, history.slice(0, periods), { season: 1 });
    return [p, d, q];
  };
  expect(orders('arima(reselect=20)', 39)).toEqual(orders('arima', 20));
  expect(orders('arima', 39)).not.toEqual(orders('arima', 20));
});
