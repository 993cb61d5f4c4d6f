import { describe, expect, test } from 'vitest';
import { Backtest } from '../../runner/backtest/backtest.ts';
import { Feed } from '../../runner/backtest/feed.ts';
import { techniqueContract } from '../../techniques/contract/contract.ts';
import { techniques } from '../../techniques/registry.ts';
import { configure, expectClose, forecast, itemOf, type Setting, series } from './support.ts';

const VARIANTS = [
  'ses(init=mean)',
  'ses(init=mean, warmup=5)',
  'brown-linear(alpha=1, init=fit, warmup=4)',
  'brown-quadratic(alpha=0, init=fit)',
  'brown-quadratic(alpha=1, init=mean)',
  'holt(alpha=1, beta=0, init=fit)',
  'winters(seasonality=additive)',
  'winters(alpha=0.7, beta=0.7, gamma=0.7, warmup=18)',
  'winters(alpha=0, beta=0, gamma=0)',
  'adaptive-ses(lag=0, init=mean)',
  'adaptive-brown-linear(adapts=level)',
  'tracked(of=brown-linear(init=fit, warmup=4), order=2, reset=replay)',
  'tracked(of=issue-rate(driver=hours), alpha=0.3, reset=latest)',
  'tracked(of=ses(alpha=0))',
  'harrison(seasonality=additive)',
  'decomposition(seasonality=additive)',
  'census-ii(seasonality=additive)',
  'multiple-regression(drivers=[hours, fleet])',
  'stepwise-regression(drivers=[hours, fleet])',
  'arima(order=[1, 0, 1])',
  'arima(order=[0, 1, 1], seasonal=[0, 1, 1])',
  'arima(reselect=6)',
  'arima(search=approximate)',
  'adida(bucket=3)',
  'ets(error=additive, trend=damped, seasonality=additive)',
  'iets(occurrence=direct)',
  'per-driver(of=service-life(life=5), driver=hours)',
  'issue-rate(driver=hours, window=9)',
  'per-driver(of=moving-average(window=3), driver=hours)',
  'gamma-poisson(driver=hours, discount=0.9)',
  'combination(of=[naive, seasonal-naive, mean], by=median)',
  'empirical(window=5, quantiles=rounded)',
  'hurdle(alpha=1, beta=1)',
  'hurdle(alpha=0, beta=0)',
];

const ALLOWANCES = {
  // It divides a demand by one index and multiplies it by another, as R does: see the jolted series.
  'winters(alpha=0.7, beta=0.7, gamma=0.7, warmup=18)': { ceiling: 100 * 500 },
  // Likewise: on demand of 0.1 or 40, one index can be 400 times another.
  decomposition: { ceiling: 400 },
  // The mean of the bootstrap's 1,000 futures has a standard error of about 3% here.
  willemain: { tolerance: 0.08 },
  // These learn a total directly and not from its periods, and take a mean from eight of its quantiles.
  // Taught on 14 unlike items, their total over 14 periods is 36% above the sum of their forecasts.
  pooled: { tolerance: 0.4 },
  auto: { tolerance: 0.4 },
};

const LENGTH = 40;
const HORIZON = 3;
const drivers = {
  hours: series(LENGTH + HORIZON, (period) => 100 + ((period * 37) % 23)),
  fleet: series(LENGTH + HORIZON, (period) => 10 + ((period * 5) % 7)),
  requisitions: series(LENGTH + HORIZON, (period) => 1 + (period % 3)),
};
const setting = { drivers, horizon: HORIZON };
const varied = series(LENGTH, (period) => 20 + period + ((period * 29) % 17) + (period % 12 === 5 ? 15 : 0));

/** The outcome at each origin, from one forecaster. */
function outcomes(spec: string, history: number[], given: Setting) {
  const technique = configure(spec);
  const item = itemOf(given);
  const forecaster = technique.start(item);
  if (typeof forecaster === 'string') return [forecaster];
  return history.flatMap((demand, period) => {
    forecaster.observe(demand);
    if (period + 1 < technique.minimumHistory(item.season)) return [];
    const result = forecaster.forecast(new Float64Array(HORIZON).fill(NaN));
    return [typeof result === 'string' ? result : [...result]];
  });
}

/** What the runner gets from the first `train` periods of a series that goes on beyond them. */
function tried(spec: string, demand: number[], train: number, requisitions = drivers.requisitions) {
  const known = Object.entries({ ...drivers, requisitions });
  const panel = {
    values: Float64Array.from(demand),
    offsets: Uint32Array.of(0, demand.length),
    starts: Uint32Array.of(0),
    frequency: 'monthly' as const,
    attributes: new Map(),
    drivers: new Map(known.map(([name, values]) => [name, Float64Array.from(values)])),
  };
  const backtest = new Backtest(new Feed(panel), { train, origins: 1, horizon: HORIZON });
  return backtest.prepare(0) ?? backtest.run(configure(spec), 'expanding') ?? [...backtest.forecast];
}

test('names are unique and can be typed, and every technique and parameter is described', () => {
  expect(new Set(techniques.map(({ name }) => name)).size).toBe(techniques.length);
  for (const { name, summary, parameters } of techniques) {
    expect(name).toMatch(/^[a-z]+(-[a-z]+)*$/);
    for (const text of [summary, ...Object.values(parameters).map((each) => each.summary)]) expect(text).toMatch(/\.$/);
  }
});

describe.each([...techniques.map(({ name }) => name), ...VARIANTS])('%s', (spec) => {
  const hasPrior = spec.startsWith('gamma-poisson');

  test.each(techniqueContract(configure(spec).parts[0], { spec, ...ALLOWANCES[spec] }))('$name', ({ check }) =>
    check(),
  );

  // What follows is asked of our own techniques, and not of everybody's.
  test('forecasts nothing from zeros, or says why it cannot', () => {
    const zeros = series(LENGTH, () => 0);
    const results = outcomes(spec, zeros, setting);
    if (hasPrior) return;
    for (const result of results) {
      if (typeof result === 'string') expect(result).toMatch(/multiplicative/);
      else expectClose(result, [0, 0, 0]);
    }
  });

  test('continues a constant', () => {
    const steady = series(LENGTH + HORIZON, () => 2);
    const given = spec.startsWith('multiple') ? drivers : { hours: steady, fleet: steady, requisitions: steady };
    const expected = { zero: 0, sba: 0.95 * 7.3, combination: (2.95 * 7.3) / 3 }[spec] ?? 7.3;
    const history = series(LENGTH, () => 7.3);
    const result = forecast(spec, history, { drivers: given, horizon: HORIZON });
    expectClose(result, [expected, expected, expected], hasPrior ? 0.01 : 1e-9);
  });

  test('is refused, with the reason, one period short of its least history', () => {
    const least = configure(spec).minimumHistory(12);
    expect(tried(spec, varied, least - 1)).toMatch(least > 1 ? `needs ${least} periods` : 'too short');
  });

  test('changes no forecast when the future changes', () => {
    const rewritten = (values: number[]) => values.map((value, period) => (period < 37 ? value : 999));
    const before = tried(spec, varied, 37);
    expect(before).toHaveLength(HORIZON);
    expect(tried(spec, rewritten(varied), 37, rewritten(drivers.requisitions))).toEqual(before);
  });
});
