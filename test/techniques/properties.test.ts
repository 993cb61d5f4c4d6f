import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimiseBetween } from '../../techniques/support/minimise.ts';
import { estimates, expectClose, forecast, series } from './support.ts';

const runs = { seed: 1998, numRuns: 60 };
const counts = (min: number, minLength: number) =>
  fc.array(fc.integer({ min, max: 200 }), { minLength, maxLength: 50, size: 'max' });
const fraction = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
const horizon = { horizon: 4 };

test.each([
  'moving-average',
  'double-moving-average',
  'ses(init=mean)',
  'brown-quadratic(init=fit)',
  'damped-trend',
  'adaptive-ses',
  'adaptive-brown-linear',
  'tracked',
  'chow',
  'winters',
  'harrison',
  'census-ii',
  'theta',
  'stepwise-regression',
  'croston',
  'tsb',
  'imapa',
  'focus',
])('%s does not depend on the unit of demand', (spec) => {
  const property = fc.property(counts(100, 36), fc.constantFrom(2 ** -20, 2 ** 20), (history, unit) => {
    const scaled = history.map((demand) => demand * unit);
    const restored = forecast(spec, scaled, horizon).map((value) => value / unit);
    expectClose(restored, forecast(spec, history, horizon));
  });
  fc.assert(property, { ...runs, numRuns: 20 });
});

test.each<[string, (alpha: number) => [string, string]]>([
  ['Croston is SES where every period has demand', (alpha) => [`croston(alpha=${alpha})`, `ses(alpha=${alpha})`]],
  ['Holt with no slope is SES', (alpha) => [`holt(alpha=${alpha}, beta=0)`, `ses(alpha=${alpha})`]],
  ['no damping is Holt', (alpha) => [`damped-trend(alpha=${alpha}, phi=1)`, `holt(alpha=${alpha}, beta=0.1)`]],
  [
    'Brown’s linear method is a case of Holt’s',
    (alpha) => [`brown-linear(alpha=${alpha})`, `holt(alpha=${alpha * (2 - alpha)}, beta=${alpha / (2 - alpha)})`],
  ],
  [
    'a mean seed by linearity is a mean seed by replay',
    (alpha) => [`ses(alpha=${alpha}, init=mean)`, `holt(alpha=${alpha}, beta=0, init=mean)`],
  ],
  ...['slope', 'slope-gain', 'level'].map((adapts): [string, (alpha: number) => [string, string]] => [
    `a rate that never adapts the ${adapts} is Brown’s`,
    (alpha) => [`adaptive-brown-linear(alpha=${alpha}, gamma=0, adapts=${adapts})`, `brown-linear(alpha=${alpha})`],
  ]),
  [
    'a signal alone changes nothing',
    (alpha) => [`tracked(of=ses(alpha=${alpha}), reset=signal)`, `ses(alpha=${alpha})`],
  ],
  [
    'calendar time as the driver changes nothing',
    (alpha) => [`per-driver(of=holt(alpha=${alpha}))`, `holt(alpha=${alpha})`],
  ],
])('%s', (_, specs) => {
  const property = fc.property(counts(1, 1), fraction, (history, alpha) => {
    const [one, other] = specs(alpha);
    expectClose(forecast(one, history, horizon), forecast(other, history, horizon));
  });
  fc.assert(property, runs);
});

test.each([
  ['ses(alpha=1)', 'naive'],
  ['ses(alpha=0, init=mean)', 'mean'],
  ['issue-rate', 'mean'],
  ['gamma-poisson(shape=0)', 'mean'],
  ['issue-rate(window=9)', 'moving-average(window=9)'],
  ['weighted-moving-average(weights=[2, 2, 2])', 'moving-average(window=3)'],
  ['brown-linear(alpha=0, init=fit)', 'linear-regression'],
  ['stepwise-regression(level=0)', 'mean'],
  ['arima(order=[0, 1, 0])', 'naive'],
  ['arima(order=[0, 0, 0], seasonal=[0, 1, 0])', 'seasonal-naive'],
  ['arima(order=[0, 2, 0])', 'brown-linear(alpha=1)'],
])('%s is %s', (one, other) => {
  const property = fc.property(counts(0, 15), (history) =>
    expectClose(forecast(one, history, horizon), forecast(other, history, horizon)),
  );
  fc.assert(property, runs);
});

test('no alpha on a fine grid, with its best seed, beats fitted smoothing', () => {
  const squares = (history: number[], alpha: number, seed: number) => {
    let level = seed;
    return history.reduce((total, demand) => {
      const error = demand - level;
      level += alpha * error;
      return total + error * error;
    }, 0);
  };
  // The sum of squares is a parabola in the seed, so three points give its lowest.
  const lowest = (history: number[], alpha: number) => {
    const [below, at, above] = [-100, 0, 100].map((seed) => squares(history, alpha, seed));
    return at - (above - below) ** 2 / (8 * (above - 2 * at + below));
  };
  const drifting = counts(0, 3).map((noise) => noise.map((value, period) => value + 60 * Math.floor(period / 9)));
  const property = fc.property(fc.oneof(counts(0, 3), drifting), (history) => {
    const { alpha, seed, sigma } = estimates('ses-fitted', history);
    const fitted = squares(history, alpha, seed);
    expectClose([sigma], [Math.sqrt(fitted / history.length)], 1e-6);
    const best = Math.min(...series(499, (step) => lowest(history, (step + 1) / 500)));
    expect(fitted).toBeLessThanOrEqual(best * (1 + 1e-8) + 1e-6);
  });
  fc.assert(property, { ...runs, numRuns: 150 });
});

test('the line search finds a minimum inside its bounds or at either end', () => {
  const property = fc.property(fc.integer({ min: -50, max: 150 }), fraction, (percent, guess) => {
    const target = percent / 100;
    const found = minimiseBetween((x) => Math.abs(x - target) ** 1.5, 0, 1, guess);
    expectClose([found], [Math.max(0, Math.min(1, target))], 1e-5);
  });
  fc.assert(property, runs);
});

test.each([
  'double-moving-average',
  'brown-linear(init=fit)',
  'brown-quadratic(init=fit)',
  'holt(init=fit, warmup=2)',
  'chow(init=fit)',
  'winters',
  'decomposition',
  'harrison',
  'multiple-regression',
  'stepwise-regression',
  'arima',
])('%s continues a straight line', (spec) => {
  const property = fc.property(
    fc.integer({ min: 300, max: 900 }),
    fc.integer({ min: -50, max: 50 }),
    (level, tenths) => {
      const values = series(44, (period) => level + (tenths / 10) * period);
      expectClose(forecast(spec, values.slice(0, 40), horizon), values.slice(40), 1e-7);
    },
  );
  fc.assert(property, { ...runs, numRuns: 15 });
});

test.each(['seasonal-naive', 'winters', 'decomposition', 'harrison', 'census-ii', 'multiple-regression', 'arima'])(
  '%s continues a pure season, from any place in the cycle',
  (spec) => {
    const cycle = fc.array(fc.integer({ min: 10, max: 99 }), { minLength: 2, maxLength: 12 });
    const property = fc.property(cycle, fc.integer({ min: 36, max: 47 }), (pattern, length) => {
      const values = series(length + 15, (period) => pattern[period % pattern.length]);
      const result = forecast(spec, values.slice(0, length), { season: pattern.length, horizon: 15 });
      expectClose(result, values.slice(length), 1e-7);
    });
    fc.assert(property, { ...runs, numRuns: 25 });
  },
);
