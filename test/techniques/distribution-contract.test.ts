import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { techniques } from '../../techniques/registry.ts';
import { configure, distributions, expectClose, forecast, itemOf, quantiles, series } from './support.ts';

const LEVELS = [0.001, 0.1, 0.5, 0.9, 0.99, 0.999];
const HORIZON = 14;
const lumpy = series(40, (period) => (period % 3 === 0 ? 1 + ((period * 7) % 11) : 0));
const steady = series(40, (period) => 20 + period + ((period * 29) % 17));

const start = (spec: string) => configure(spec).start(itemOf({}));
const offering = techniques.map(({ name }) => name).filter((name) => start(name).distribution);

/** The quantiles of the first period, of the last, and of their total; or the reason for none. */
const described = ({ period, total }) =>
  [period(1), period(HORIZON), total(HORIZON)].map((each) =>
    typeof each === 'string' ? each : quantiles(each, LEVELS),
  );

function expectOrdered(spec: string, history: number[]) {
  for (const found of described(distributions(spec, history))) {
    if (typeof found === 'string') expect(found).toMatch(/^[a-z]/);
    else expect(found).toEqual(found.filter(Number.isFinite).sort((a, b) => a - b));
  }
}

describe.each([
  ...offering,
  'empirical(window=5, quantiles=rounded)',
  'hurdle(alpha=1, beta=1)',
  'hurdle(alpha=0, beta=0)',
])('%s', (spec) => {
  // These learn a total directly and not from its periods, and take a mean from eight of its quantiles.
  const slack = ['pooled', 'auto'].includes(spec) ? 0.1 : undefined;

  test('has the forecast as the mean of a period, and their sum as the mean of a total', () => {
    for (const history of [lumpy, steady]) {
      const { period, total } = distributions(spec, history);
      const means = forecast(spec, history, { horizon: HORIZON });
      expectClose(
        means.map((_, step) => period(step + 1).mean),
        means,
      );
      expectClose([total(HORIZON).mean], [means.reduce((sum, mean) => sum + mean)], slack);
    }
  });

  test('gives a lead time of one period the quantiles of the next period', () => {
    const { period, total } = distributions(spec, lumpy);
    expectClose(quantiles(total(1)), quantiles(period(1)));
  });

  // The mean of the bootstrap's 1,000 futures has a standard error of about 3% here.
  test('has quantiles that average to its mean', () => {
    const levels = series(2000, (index) => (index + 0.5) / 2000);
    const total = distributions(spec, lumpy).total(3);
    expectClose(
      [quantiles(total, levels).reduce((sum, value) => sum + value) / 2000],
      [total.mean],
      spec === 'willemain' ? 0.08 : (slack ?? 0.01),
    );
  });

  test('expects no demand after none', () => {
    const found = described(
      distributions(
        spec,
        series(40, () => 0),
      ),
    ).flat();
    expect(found.filter((value) => !(Math.abs(value) < 1e-9))).toEqual([]);
  });

  test('gives what it would have given had nothing been asked before', () => {
    const forecaster = start(spec);
    const asked = { period: (step) => forecaster.distribution(step), total: (n) => forecaster.leadTimeDistribution(n) };
    for (const [index, demand] of lumpy.entries()) {
      forecaster.observe(demand);
      if (index >= 36) described(asked);
    }
    expect(described(asked)).toEqual(described(distributions(spec, lumpy)));
    expect([...forecaster.forecast(new Float64Array(2))]).toEqual(forecast(spec, lumpy, { horizon: 2 }));
  });

  test('has finite quantiles that never fall, or a reason, on any demand of any length', () => {
    const size = { minLength: configure(spec).minimumHistory(12), maxLength: 30 };
    const demand = fc.oneof(
      fc.array(fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat(500) }), size),
      fc.array(fc.integer({ min: 1, max: 1e9 }), size),
      fc.array(fc.constantFrom(0, 0.1, 0.2, 40), size),
      fc.array(fc.integer({ min: -3, max: 5 }), size),
    );
    fc.assert(
      fc.property(demand, (history) => expectOrdered(spec, history)),
      { seed: 2004, numRuns: 30 },
    );
    expectOrdered(spec, steady.slice(0, size.minLength));
  });
});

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
