import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Forecasts } from '../../metrics/metric.ts';
import { metrics } from '../../metrics/registry.ts';
import { readSettings } from '../../techniques/parameters.ts';
import { parseSpec } from '../../techniques/spec.ts';

export const SEEDED = { seed: 1964, numRuns: 200 };

/** R's values, written by scripts/fixtures/significance.R. */
export const fromR = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

/** Relative, so that a p of 1e-200 is not taken to agree with 0. */
export function expectNear(ours: unknown, expected: number, tolerance = 1e-10) {
  expect(ours).toBeTypeOf('number');
  expect(Math.abs(Number(ours) - expected), `${ours} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

export interface Case {
  actual: number[];
  forecast: number[];
  training?: number[];
  steps?: number;
  span?: number;
  season?: number;
  lastSeen?: number[];
  attributes?: Record<string, number>;
  /** Every quantile is the point forecast if absent. */
  quantiles?: (level: number) => number[] | string;
}

/** By default, one-step forecasts from consecutive origins. */
export function score(text: string, given: Case) {
  const { actual, forecast, training = [], steps = 1, span = 1, season = 1, attributes = {} } = given;
  const forecasts: Forecasts = {
    actual: Float64Array.from(actual),
    forecast: Float64Array.from(forecast),
    training: Float64Array.from(training),
    lastSeen: Float64Array.from(given.lastSeen ?? [training.at(-1) ?? Number.NaN, ...actual.slice(0, -1)]),
    steps,
    span,
    season,
    attribute: (name) => attributes[name] ?? Number.NaN,
    quantiles(level) {
      const values = given.quantiles?.(level) ?? forecast;
      return typeof values === 'string' ? values : Float64Array.from(values);
    },
  };
  const spec = parseSpec(text);
  const metric = metrics.find(({ name }) => name === spec.name);
  if (!metric) throw new Error(`No metric is named ${spec.name}.`);
  return metric.score(
    forecasts,
    readSettings(spec, metric.parameters, () => undefined),
  );
}
