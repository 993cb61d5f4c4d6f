import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { techniques } from '../../techniques/registry.ts';
import { parseSpec } from '../../techniques/spec.ts';
import { estimates, expectClose, forecast } from './support.ts';

interface Case {
  spec: string;
  series: string;
  season: number;
  source: string;
  tolerance: number;
  forecast: number[];
  estimates?: Record<string, number>;
}

// Written by scripts/fixtures/techniques.R.
const read = (name: string) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const { series, drivers } = read('inputs');
const cases: Case[] = read('forecasts');

test('every registered technique has a value from R', () => {
  const checked = new Set(cases.map(({ spec }) => parseSpec(spec).name));
  expect(techniques.map(({ name }) => name).filter((name) => !checked.has(name))).toEqual([]);
});

for (const each of cases) {
  test(`${each.spec} on the ${each.series} series agrees with ${each.source}`, () => {
    const setting = { season: each.season, drivers, horizon: each.forecast.length };
    expectClose(forecast(each.spec, series[each.series], setting), each.forecast, each.tolerance);
    if (!each.estimates) return;
    const found = estimates(each.spec, series[each.series], setting);
    const values = Object.keys(each.estimates).map((name) => found[name]);
    expectClose(values, Object.values(each.estimates), each.tolerance);
  });
}
