import { expect, test } from 'vitest';
import { compare, createPanel, defineMetric, defineTechnique, parameter } from '../../index.ts';
import { fromErrors } from '../../techniques/distributions/from-errors.ts';
import { demandCsv, rowsOf, run } from './support.ts';

const firstQuantile = defineMetric({
  name: 'first-quantile',
  summary: 'A quantile at the first origin.',
  best: 'lowest',
  parameters: { level: parameter.fraction('Its level.', 0.5), step: parameter.integer('Its step.', { default: 1 }) },
  levels: ({ level }) => [level],
  score(forecasts, { level, step }) {
    const quantiles = forecasts.quantiles(level);
    return typeof quantiles === 'string' ? quantiles : quantiles[step - 1];
  },
});

const uniform = (top) => ({ mean: top / 2, quantile: (level) => level * top });
const spread = defineTechnique({
  name: 'spread',
  summary: 'Uniform demand.',
  parameters: { top: parameter.number('The most demand in the next period.', { default: 10 }) },
  start: ({ top }) => ({
    observe() {},
    forecast: (horizon) => horizon.fill(top / 2),
    distribution: (step) => uniform(top * step),
    leadTimeDistribution: (periods) => uniform(100 * periods),
  }),
});
const own = { techniques: [spread], metrics: [firstQuantile] };

async function scored(demand, technique, metric, horizon) {
  const options = { ...own, horizon, origins: 1, candidates: [technique], scoreBy: [metric] };
  const { summary, exclusions } = await compare(createPanel({ part: demand }), options);
  return summary[0].value ?? exclusions[0].reason;
}

test("a point technique's quantiles come from its errors at the same step, and none from after the origin", async () => {
  // By hand. The last demand's errors on 1 3 2 7 are 2, -1 and 5, whose median 2 is added to the forecast of 7.
  expect(await scored([1, 3, 2, 7, 1000], 'moving-average(window=1)', 'first-quantile', 1)).toBe(9);
  // Two steps ahead, on 1 3 2 7 4, they are 1, 4 and 2. The largest of three has level 3/4, and the forecast is 4.
  expect(
    await scored([1, 3, 2, 7, 4, 1000, 1000], 'moving-average(window=1)', 'first-quantile(level=0.75, step=2)', 2),
  ).toBe(8);
  expect(await scored([1, 3, 2, 1000], 'moving-average(window=1)', 'first-quantile', 1)).toMatch(
    /too few earlier errors/,
  );
});

test('errors give the quantiles of R type 6, an exponential tail beyond them, and nothing below zero', () => {
  const distribution = fromErrors(2, [6, -4, 0, 2]);
  // R: quantile(c(6, -4, 0, 2), c(0.5, 0.7), type = 6) is 1 and 4.
  expect([0.5, 0.7].map(distribution.quantile)).toEqual([3, 6]);
  // By hand: the mean absolute deviation is 3, and 0.9 leaves half of the tail beyond the largest error.
  expect(distribution.quantile(0.9)).toBeCloseTo(2 + 6 + 3 * Math.log(2), 12);
  expect(distribution.quantile(0.2)).toBe(0);
});

test("a technique's own distribution is used, for each step and for a total, and a grid is tuned on it", async () => {
  expect(await scored([1, 2, 3], 'spread', 'first-quantile(level=0.9, step=2)', 2)).toBe(18);
  expect(await scored([1, 2, 3, 4], 'spread(top={8, 4, 6})', 'first-quantile', 1)).toBe(2);
  const experiment = {
    dataset: 'parts',
    protocol: { horizon: 2, totals: true },
    techniques: ['spread', 'ses(alpha=0, init=zero)'],
    metrics: ['first-quantile'],
  };
  const study = { datasets: { parts: { file: 'parts.csv' } }, experiments: { totals: experiment } };
  const { results } = await run(study, { 'parts.csv': demandCsv({ part: [9, 1, 2, 3, 5, 50, 50] }) }, own);
  // By hand: the errors of forecasting zero are the earlier totals 3, 5 and 8.
  expect(rowsOf(results, 'totals.summary').map((row) => row['first-quantile'])).toEqual([100, 5]);
});
