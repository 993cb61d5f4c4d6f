import { describe, expect, test } from 'vitest';
import { Filter } from '../../techniques/ets/filter.ts';
import { fitForm } from '../../techniques/ets/fit.ts';
import { Outlook } from '../../techniques/ets/outlook.ts';
import { estimates, expectClose, fixture, outcome, series as seriesOf } from './support.ts';

const { series } = fixture('inputs');
const ONE_DEVIATION = 0.8413447460685429;
const deviation = (distribution) => distribution.quantile(ONE_DEVIATION) - distribution.mean;

/**
 * The steps for which forecast 8.20's intervals should equal ours. Under a multiplicative season it keeps higher-order
 * terms after one cycle, and leaves out the first damping. With an additive season and no trend it applies gamma a step early.
 */
function exactSteps({ trend, seasonality }, season: number, all: number) {
  if (seasonality === 'multiplicative') return trend === 'damped' ? 0 : season;
  return seasonality === 'additive' && trend === 'none' ? season - 1 : all;
}

// Each is a model as R's forecast::ets fitted it.
describe.each(fixture('ets'))('$form.error errors, $form.trend trend, $form.seasonality season, on $series', (r) => {
  const history = series[r.series];
  const filter = new Filter(history, r.form, r.start.indices.length);
  const cost = filter.cost(r.start);
  const outlook = new Outlook({ ...r, model: structuredClone(filter.end), periods: history.length });

  test('from R’s estimates, gives R’s likelihood, forecasts and intervals', () => {
    const periods = seriesOf(r.mean.length, (step) => step).map((step) => outlook.total(step, step));
    const deviations = periods.map(deviation);
    const exact = exactSteps(r.form, r.season, periods.length);
    expect(-cost * history.length).toBeCloseTo(r.logLikelihood, 6);
    expectClose(
      periods.map(({ mean }) => mean),
      r.mean,
      1e-8,
    );
    expectClose(deviations.slice(0, exact), r.deviation.slice(0, exact), 1e-7);
    expectClose(deviations, r.deviation, 0.01);
  });

  test('has the gradient that small changes show', () => {
    filter.cost(r.start);
    const gradient = structuredClone(filter.gradient());
    const slopeOf = (nudged) =>
      (filter.cost({ ...r.start, ...nudged(1e-7) }) - filter.cost({ ...r.start, ...nudged(-1e-7) })) / 2e-7;
    const names = ['alpha', 'beta', 'gamma', 'phi', 'level', 'slope'];
    const measured = [
      ...names.map((name) => slopeOf((by) => ({ [name]: r.start[name] + by }))),
      ...r.start.indices.map((index, place) => slopeOf((by) => ({ indices: r.start.indices.with(place, index + by) }))),
    ];
    expectClose([...names.map((name) => gradient[name]), ...gradient.indices], measured, 1e-6);
  });

  if (r.totalDeviation) {
    test('spreads a total as 10,000 paths of R’s simulate do, to within three standard errors', () => {
      expectClose([deviation(outlook.total(0, r.mean.length - 1))], [r.totalDeviation], 3 / Math.sqrt(2 * 10_000));
    });
  } else {
    // Both searches are local. Ours ends 0.6 worse on one of these models, and up to 12 better on the rest.
    test('fits as well as R’s search, to one unit of AICc', () => {
      expect(fitForm(history, r.form, r.season).aicc).toBeLessThan(r.aicc + 1);
    });
  }
});

test('chooses a multiplicative season for demand that was made with one', () => {
  const asked = 'ets(seasonality=multiplicative)';
  expect(estimates('ets', series.seasonal)).toEqual(estimates(asked, series.seasonal));
});

test('a multiplicative model that is asked for does not apply to demand with zeros', () => {
  expect(outcome('ets(error=multiplicative)', series.sparse)).toMatch(/above zero/);
  expect(outcome('ets(seasonality=multiplicative)', series.sparse)).toMatch(/above zero/);
});
