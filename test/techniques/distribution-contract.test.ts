/** What is asked of our own distributions, beyond the contract that every technique keeps. */

import { expect, test } from 'vitest';
import { techniques } from '../../techniques/registry.ts';
import { configure, distributions, expectClose, forecast, itemOf, quantiles, series } from './support.ts';

const LEVELS = [0.001, 0.1, 0.5, 0.9, 0.99, 0.999];
const HORIZON = 14;
const steady = series(40, (period) => 20 + period + ((period * 29) % 17));
const offering = techniques.map(({ name }) => name).filter((name) => configure(name).start(itemOf({})).distribution);

test.each([
  ...offering,
  'empirical(window=5, quantiles=rounded)',
  'hurdle(alpha=1, beta=1)',
  'hurdle(alpha=0, beta=0)',
])('%s expects no demand after none', (spec) => {
  const { period, total } = distributions(
    spec,
    series(40, () => 0),
  );
  const found = [period(1), period(HORIZON), total(HORIZON)].flatMap((each) => quantiles(each, LEVELS));
  expect(found.filter((value) => !(Math.abs(value) < 1e-9))).toEqual([]);
});

test.each(['pooled', 'auto'])(
  '%s, with no lesson, has a total that agrees with its forecasts and its quantiles',
  (spec) => {
    const lumpy = series(40, (period) => (period % 3 === 0 ? 1 + ((period * 7) % 11) : 0));
    const sum = (values) => values.reduce((total, value) => total + value);
    for (const history of [lumpy, steady]) {
      const { total } = distributions(spec, history);
      expectClose([total(HORIZON).mean], [sum(forecast(spec, history, { horizon: HORIZON }))], 0.1);
    }
    const total = distributions(spec, lumpy).total(3);
    expectClose(
      [
        sum(
          quantiles(
            total,
            series(2000, (index) => (index + 0.5) / 2000),
          ),
        ) / 2000,
      ],
      [total.mean],
      0.1,
    );
  },
);

test.each(['poisson', 'negative-binomial', 'hurdle'])('%s has no distribution for demand in litres', (spec) => {
  expect(distributions(spec, [1, 0, 2.5]).period(1)).toMatch(/whole units/);
});

test('the bootstrap draws differently under another seed', () => {
  const totals = (seed: number) => quantiles(distributions(`willemain(seed=${seed})`, steady).total(6), LEVELS);
  expect(totals(2)).not.toEqual(totals(1));
});

test('the bootstrap expects exactly nothing after a demand, if none ever followed another', () => {
  expect(forecast('willemain', [0, 10, 0, 0, 10, 0, 0, 10])).toEqual([0]);
});
