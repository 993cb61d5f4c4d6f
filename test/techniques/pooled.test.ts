import { describe, expect, test } from 'vitest';
import { createPanel, type Panel } from '../../datasets/panel.ts';
import { randomStream } from '../../datasets/random.ts';
import { forecast } from '../../runner/advice/forecast/forecast.ts';
import { Backtest } from '../../runner/backtest/backtest.ts';
import { Feed } from '../../runner/backtest/feed.ts';
import { poisson } from '../../techniques/distributions/counts.ts';
import { INPUTS } from '../../techniques/pooled/inputs.ts';
import { Network, WEIGHTS } from '../../techniques/pooled/network.ts';
import { emptyKnots, LEVELS, lossSlopes, OUTPUTS, placeKnots } from '../../techniques/pooled/quantile-curve.ts';
import { credibleSeason } from '../../techniques/pooled/season.ts';
import { configure, series } from './support.ts';

type Recipe = (period: number, own: number, random: () => number) => number;

/** Synthetic series. `own` is a number from 0 to 1 that is fixed for each item. */
function drawn(items: number, periods: number, recipe: Recipe): number[][] {
  const random = randomStream('pooled test', items, periods);
  return Array.from({ length: items }, () => {
    const own = random();
    return series(periods, (period) => recipe(period, own, random));
  });
}

const panelOf = (rows: number[][], frequency: Panel['frequency'] = 'monthly') =>
  createPanel({ ...rows } as never, { frequency });
const total = (values: ArrayLike<number>) => Array.from(values).reduce((sum, value) => sum + value, 0);

const counts: Recipe = (_, own, random) => poisson(0.3 + 5 * own * own).quantile(random());
const lumps: Recipe = (_, own, random) => (random() < 0.1 + 0.3 * own ? Math.ceil(-20 * Math.log(random())) : 0);
const litres: Recipe = (period, own, random) => lumps(period, own, random) * 0.0137;
const growing: Recipe = (period, own, random) => 1e7 * (1 + 9 * own) * Math.exp(0.02 * own * period + 0.04 * random());

describe('the parts, by hand', () => {
  test('a season is trusted as far as it repeats', () => {
    const flat = [1, 1];
    expect(credibleSeason([1.5, 0.5, 1.5, 0.5], 0, flat).indices).toEqual([1.5, 0.5]);
    expect(credibleSeason([1.5, 0.5, 1.5, 0.5], 1, flat).indices).toEqual([0.5, 1.5]);
    expect(credibleSeason([1.5, 0.5, 0.5, 1.5], 0, flat).indices).toEqual(flat);
    expect(credibleSeason([1.5, 0.5, 1.5], 0, flat).indices).toEqual(flat);
  });

  test('the gradient is that of the loss, by finite differences', () => {
    const random = randomStream('gradient');
    const network = new Network(random);
    for (let at = 0; at < WEIGHTS; at++) network.weights[at] += (random() - 0.5) / 5;
    const inputs = Float32Array.from({ length: INPUTS }, () => random() - 0.5);
    const [odds, size] = [0.3, 0.9];
    function loss() {
      const outputs = network.run(inputs, 0);
      const pinballs = placeKnots(outputs, outputs[1], emptyKnots()).map((knot, at) => {
        const level = LEVELS[at];
        return (Math.max(level * (size - knot), (level - 1) * (size - knot)) / 8) * (level * (1 - level)) ** -0.5;
      });
      return Math.log(1 + Math.exp(-odds - outputs[0])) + total(pinballs);
    }
    const [slopes, gradient] = [new Float64Array(OUTPUTS), new Float64Array(WEIGHTS)];
    lossSlopes(network.run(inputs, 0), odds, size, slopes);
    network.addGradient(inputs, 0, slopes, gradient);
    const before = loss();
    for (let at = 0; at < WEIGHTS; at++) {
      network.weights[at] += 1e-7;
      expect(gradient[at]).toBeCloseTo((loss() - before) / 1e-7, 5);
      network.weights[at] -= 1e-7;
    }
  });
});

describe.each(['pooled', 'auto'])('%s', (technique) => {
  test("no forecast changes when any item's future does, on a ragged calendar", () => {
    const rows = drawn(30, 30, counts).map((row, item) => row.slice(0, item % 5 === 0 ? 24 : 30));
    const starts = Uint32Array.from(rows, (_, item) => [0, 0, 0, 7][item % 4]);
    /** The first item's forecasts, from period 22, once every period from `from` on has been rewritten. */
    function first(from: number) {
      const changed = rows.map((row, item) =>
        row.map((value, at) => (starts[item] + at < from || (item === 0 && at < 22) ? value : 99)),
      );
      const backtest = new Backtest(new Feed({ ...panelOf(changed), starts }), { horizon: 2 });
      return backtest.prepare(0) ?? backtest.run(configure(technique), 'expanding') ?? [...backtest.forecast];
    }
    expect(first(Infinity)).toHaveLength(2);
    expect(first(22)).toEqual(first(Infinity));
    // It does learn from the others' past, so the check above could have failed.
    expect(first(10)).not.toEqual(first(Infinity));
  });

  test('the order of the items does not matter', () => {
    const rows = drawn(40, 20, lumps);
    const steps = (of: number[][]) =>
      [...forecast(panelOf(of), { technique, horizon: 2 })].map((row) => [...row.steps]);
    expect(steps(rows.toReversed()).reverse()).toEqual(steps(rows));
  });
});

describe('auto', () => {
  test.each([
    ['counts', 24, counts],
    ['counts, from six periods', 6, counts],
    ['lumps', 36, lumps],
    ['fractions', 36, litres],
    ['large values that grow smoothly', 40, growing],
  ])('keeps its promise on %s, without overstocking', (_, periods, recipe) => {
    const rows = drawn(300, periods + 3, recipe).filter((row) => total(row.slice(0, periods)) > 0);
    const past = panelOf(rows.map((row) => row.slice(0, periods)));
    const levels = [...forecast(past, { horizon: 3, serviceLevel: 0.9 })];
    const rate = rows.filter((row, item) => total(row.slice(periods)) > levels[item].orderUpTo).length / rows.length;
    expect(rate).toBeLessThan(0.16);
    expect(rate).toBeGreaterThan(0.03);
  });

  test("comes near the true quantiles of Poisson demand (R's qpois(c(0.1, 0.5, 0.9), 6) is 3, 6, 9)", () => {
    const rows = drawn(200, 48, (_, __, random) => poisson(6).quantile(random()));
    const made = [...forecast(panelOf(rows), { horizon: 1, quantiles: [0.1, 0.5, 0.9] })];
    const means = [0, 1, 2].map((level) => total(made.map((row) => row.quantiles[level][0])) / rows.length);
    expect(means.map(Math.round)).toEqual([3, 6, 9]);
  });

  test.each(['monthly', 'unknown'] as const)('finds a season that %s items share, across a gap', (frequency) => {
    const rows = drawn(60, 46, (period, _, random) => poisson(period % 12 === 11 ? 12 : 3).quantile(random()));
    for (const row of rows.slice(0, 30)) row[40] = Number.NaN;
    const [{ steps }] = forecast(panelOf(rows, frequency), { horizon: 3 });
    expect(steps[1]).toBeGreaterThan(2 * Math.max(steps[0], steps[2]));
  });

  test.each([
    [1, 1],
    [1, 6],
    [1, 40],
    [12, 6],
    [12, 40],
  ])('gives ordered, whole quantiles and says what it chose, for %i items of %i periods', (items, periods) => {
    for (const recipe of [counts, lumps]) {
      for (const row of forecast(panelOf(drawn(items, periods, recipe)), {
        horizon: 2,
        quantiles: [0.01, 0.5, 0.999],
      })) {
        const values = [0, ...row.quantiles.map((each) => each[1])];
        expect(values).toEqual(values.filter(Number.isInteger).sort((a, b) => a - b));
        expect(Number.isInteger(row.orderUpTo)).toBe(true);
        expect(row.technique).toMatch(/pooled|empirical|ets/);
      }
    }
  });

  test('follows one growing item', () => {
    // The line 1000 + 20t goes on to 1600, 1620 and 1640.
    const [row] = forecast(panelOf([series(30, (period) => 1000 + 20 * period + (period % 2))]), { horizon: 3 });
    expect(row.leadTimeDemand / 4860).toBeCloseTo(1, 1);
    expect(row.orderUpTo).toBeGreaterThanOrEqual(4860);
  });

  test('gives weight to ets where only it fits the backtest', () => {
    const [row] = forecast(panelOf([series(40, (period) => 900 - 20 * period + (period % 2))]), { horizon: 1 });
    expect(Number(/([\d.]+) ets/.exec(row.technique)?.[1] ?? +(row.technique === 'ets'))).toBeGreaterThan(0.5);
  });
});
