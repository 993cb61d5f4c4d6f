import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Backtest } from '../../runner/backtest/backtest.ts';
import { Feed } from '../../runner/backtest/feed.ts';
import { techniques } from '../../techniques/registry.ts';
import { configure, expectClose, forecast, itemOf, outcome, type Setting, series } from './support.ts';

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
];

const LENGTH = 40;
const HORIZON = 3;
const drivers = {
  hours: series(LENGTH + HORIZON, (period) => 100 + ((period * 37) % 23)),
  fleet: series(LENGTH + HORIZON, (period) => 10 + ((period * 5) % 7)),
  requisitions: series(LENGTH + HORIZON, (period) => 1 + (period % 3)),
};
const setting = { drivers, horizon: HORIZON };
const varied = series(LENGTH, (period) => 20 + period + ((period * 29) % 17) + (period % 12 === 5 ? 15 : 0));

/** The outcome at each origin that `asks` accepts, from one forecaster. */
function outcomes(spec: string, history: number[], given: Setting, asks = (_origin: number) => true) {
  const technique = configure(spec);
  const item = itemOf(given);
  const forecaster = technique.start(item);
  if (typeof forecaster === 'string') return [forecaster];
  return history.flatMap((demand, period) => {
    forecaster.observe(demand);
    if (period + 1 < technique.minimumHistory(item.season) || !asks(period + 1)) return [];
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

function expectSane(results: (string | number[])[], history: number[], stretch = 1) {
  const limit = 100 * stretch * Math.max(1, ...history);
  const isSane = (result: string | number[]) =>
    typeof result === 'string' ? /^[a-z]/.test(result) : result.every((value) => Math.abs(value) <= limit);
  expect(results.length).toBeGreaterThan(0);
  expect(results.filter((result) => !isSane(result))).toEqual([]);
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

  test('forecasts ordinary demand from its minimum history on', () => {
    const results = outcomes(spec, varied, setting);
    expect(results.filter((result) => typeof result === 'string')).toEqual([]);
    expectSane(results, varied);
  });

  test('forecasts nothing from zeros, or says why it cannot', () => {
    const zeros = series(LENGTH, () => 0);
    const results = outcomes(spec, zeros, setting);
    expectSane(results, zeros);
    if (hasPrior) return;
    for (const result of results) {
      if (typeof result === 'string') expect(result).toMatch(/multiplicative/);
      else expectClose(result, [0, 0, 0]);
    }
  });

  test('survives a single demand, wherever it falls', () => {
    for (const at of [0, 20, LENGTH - 1]) {
      const history = series(LENGTH, (period) => (period === at ? 9 : 0));
      expectSane(outcomes(spec, history, setting), history);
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

  test('forecasts or gives a reason from the least history, in any season, with or without drivers', () => {
    for (const season of [1, 2, 4, 7]) {
      const history = varied.slice(0, configure(spec).minimumHistory(season));
      expectSane([outcome(spec, history, { ...setting, season }), outcome(spec, history, { season })], history);
    }
  });

  test('gives at each origin what it would give had the data ended there, whatever was asked before', () => {
    const first = configure(spec).minimumHistory(12);
    const all = outcomes(spec, varied, setting);
    for (const origin of [first, 37, LENGTH]) {
      // Activity is planned through the horizon. Requisitions are not known past the origin.
      const known = {
        hours: drivers.hours.slice(0, origin + HORIZON),
        fleet: drivers.fleet.slice(0, origin + HORIZON),
        requisitions: drivers.requisitions.slice(0, origin),
      };
      expect(outcome(spec, varied.slice(0, origin), { drivers: known, horizon: HORIZON })).toEqual(all[origin - first]);
    }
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

  test('keeps items apart', () => {
    const technique = configure(spec);
    const [one, other] = [0, 1].map(() => technique.start(itemOf(setting)));
    if (typeof one === 'string' || typeof other === 'string') throw new Error('It should apply.');
    for (const demand of varied) {
      one.observe(demand);
      other.observe(100 - demand);
    }
    other.forecast(new Float64Array(HORIZON));
    expect([...one.forecast(new Float64Array(HORIZON))]).toEqual(forecast(spec, varied, setting));
  });

  test('gives the same first steps whatever the horizon', () => {
    expect(forecast(spec, varied.slice(0, 37), { drivers, horizon: 6 }).slice(0, 1)).toEqual(
      forecast(spec, varied.slice(0, 37), { drivers, horizon: 1 }),
    );
  });

  test('is never NaN or huge on arbitrary demand', () => {
    const size = { minLength: LENGTH, maxLength: LENGTH };
    const demand = fc.oneof(
      fc.array(fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat(500) }), size),
      fc.array(fc.integer({ min: 1, max: 500 }), size),
      fc.array(fc.constantFrom(0.1, 0.2, 40), size),
    );
    const property = fc.property(demand, (history) => {
      const results = outcomes(spec, history, setting, (origin) => origin % 13 === 1);
      // Winters divides a demand by one index and multiplies it by another, as R does: see the jolted series.
      const spread = Math.max(...history) / Math.min(...history);
      expectSane(results, history, spec.startsWith('winters(alpha=0.7') && spread < Infinity ? spread : 1);
    });
    fc.assert(property, { seed: 1964, numRuns: 25 });
  });
});
