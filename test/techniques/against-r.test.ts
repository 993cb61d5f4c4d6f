import { expect, test } from 'vitest';
import { techniques } from '../../techniques/registry.ts';
import { parseSpec } from '../../techniques/spec.ts';
import { distributions, estimates, expectClose, fixture, forecast, quantiles } from './support.ts';

interface Case {
  spec: string;
  series: string;
  season: number;
  source: string;
  tolerance: number;
  forecast: number[];
  estimates?: Record<string, number>;
  /** Quantiles of the first and last periods forecast, and of the total over three. */
  first?: number[];
  last?: number[];
  total?: number[];
}

const { series, drivers } = fixture('inputs');
const cases: Case[] = [...fixture('forecasts'), ...fixture('distributions')];

test('every registered technique has a value from R, unless R has no such technique', () => {
  // pooled.test.ts holds these to known distributions and to cases worked by hand.
  const ours = ['pooled', 'auto'];
  const checked = new Set(cases.map(({ spec }) => parseSpec(spec).name));
  expect(techniques.map(({ name }) => name).filter((name) => !checked.has(name))).toEqual(ours);
});

for (const each of cases) {
  test(`${each.spec} on the ${each.series} series agrees with ${each.source}`, () => {
    const setting = { season: each.season, drivers, horizon: each.forecast.length };
    expectClose(forecast(each.spec, series[each.series], setting), each.forecast, each.tolerance);
    const { period, total } = distributions(each.spec, series[each.series], setting);
    if (each.first) expectClose(quantiles(period(1)), each.first, each.tolerance);
    if (each.last) expectClose(quantiles(period(setting.horizon)), each.last, each.tolerance);
    if (each.total) expectClose(quantiles(total(3)), each.total, each.tolerance);
    if (!each.estimates) return;
    const found = estimates(each.spec, series[each.series], setting);
    const values = Object.keys(each.estimates).map((name) => found[name]);
    expectClose(values, Object.values(each.estimates), each.tolerance);
  });
}
