import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { configureTechnique } from '../../techniques/configure.ts';
import type { Distribution } from '../../techniques/distribution.ts';
import { techniques } from '../../techniques/registry.ts';
import { parseSpec } from '../../techniques/spec.ts';
import type { ItemContext } from '../../techniques/technique.ts';

export interface Setting {
  readonly season?: number;
  readonly drivers?: Readonly<Record<string, readonly number[]>>;
  readonly horizon?: number;
}

export const configure = (spec: string) => configureTechnique(parseSpec(spec), techniques);

export const itemOf = ({ season = 12, drivers = {} }: Setting): ItemContext => ({
  season,
  driver: (name) => drivers[name] && Float64Array.from(drivers[name]),
});

function fed(spec: string, history: readonly number[], setting: Setting) {
  const forecaster = configure(spec).start(itemOf(setting));
  if (typeof forecaster !== 'string') for (const demand of history) forecaster.observe(demand);
  return forecaster;
}

/** The forecasts after the history, or the reason that there are none. */
export function outcome(spec: string, history: readonly number[], setting: Setting = {}) {
  const forecaster = fed(spec, history, setting);
  if (typeof forecaster === 'string') return forecaster;
  const result = forecaster.forecast(new Float64Array(setting.horizon ?? 1).fill(NaN));
  return typeof result === 'string' ? result : [...result];
}

export function forecast(spec: string, history: readonly number[], setting: Setting = {}) {
  const result = outcome(spec, history, setting);
  if (typeof result === 'string') throw new Error(`${spec} does not apply: ${result}`);
  return result;
}

/** What a technique expects of one period, or of the total over several, or the reason that it cannot say. */
export function distributions(spec: string, history: readonly number[], setting: Setting = {}) {
  const forecaster = fed(spec, history, setting);
  if (typeof forecaster === 'string') throw new Error(`${spec} does not apply: ${forecaster}`);
  return {
    period: (step: number) => forecaster.distribution?.(step) ?? 'none',
    total: (periods: number) => forecaster.leadTimeDistribution?.(periods) ?? 'none',
  };
}

export function quantiles(distribution: Distribution | string, levels = [0.1, 0.5, 0.9, 0.99]) {
  if (typeof distribution === 'string') throw new Error(`No distribution: ${distribution}`);
  return levels.map((level) => distribution.quantile(level));
}

/** A file that a script in scripts/fixtures wrote. */
export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

export function estimates(spec: string, history: readonly number[], setting: Setting = {}) {
  const forecaster = fed(spec, history, setting);
  if (typeof forecaster === 'string' || !forecaster.estimates) throw new Error(`${spec} has no estimates`);
  return forecaster.estimates();
}

/** The tolerance is relative, and absolute for values below 1. */
export function expectClose(actual: readonly number[], expected: readonly number[], tolerance = 1e-9) {
  const close = (value: number, index: number) =>
    Math.abs(value - expected[index]) <= tolerance * Math.max(1, Math.abs(expected[index]));
  expect(actual.map((value, index) => (close(value, index) ? expected[index] : value))).toEqual(expected);
}

export const series = (length: number, at: (period: number) => number) =>
  Array.from({ length }, (_, period) => at(period));
