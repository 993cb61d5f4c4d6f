import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { configure, forecast, itemOf } from './support.ts';

const folder = process.env.HINDCAST_DATA_DIR;
const lines = (file: string) =>
  readFileSync(join(folder ?? '', file), 'latin1')
    .trim()
    .split(/\r?\n/);
const mean = (values: number[]) => values.reduce((total, value) => total + value, 0) / values.length;
const roundToEven = (value: number) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value));

describe.skipIf(!folder)('public data', () => {
  // statsforecast 2.1.1, over the last 24 origins at a horizon of 3.
  test.each([
    ['naive', 2.352403],
    ['mean', 2.463758],
    ['moving-average(window=6)', 2.311379],
    ['ses(alpha=0.1)', 2.339792],
    ['croston(alpha=0.1)', 2.820835],
    ['sba(alpha=0.1)', 2.739713],
    ['tsb(alpha=0.1, beta=0.1)', 2.381166],
  ])('the MAE of %s on the RAF parts is %f', (spec, expected) => {
    const technique = configure(spec);
    const horizon = new Float64Array(3);
    const errors: number[] = [];
    for (const line of lines('raf.csv').slice(1)) {
      const demand = line.split(',').map(Number);
      const forecaster = technique.start(itemOf({}));
      if (typeof forecaster === 'string') throw new Error(forecaster);
      for (let origin = 1; origin <= 81; origin++) {
        forecaster.observe(demand[origin - 1]);
        if (origin < 58) continue;
        forecaster.forecast(horizon);
        for (let step = 0; step < 3; step++) errors.push(Math.abs(horizon[step] - demand[origin + step]));
      }
    }
    expect(mean(errors)).toBeCloseTo(expected, 6);
  });

  // SES: an independent search for the global least squares. Theta: Godahewa et al. 2021, Table 2, but for the car
  // parts. Their 0.914 is R's thetaf, whose smoothing stops short of the least squares on 259 of the parts; the value
  // here is thetaf's when given the global least squares.
  test.each([
    ['ses-fitted', 'car_parts_dataset_without_missing_values', 12, 0.89656, 4],
    ['ses-fitted', 'hospital_dataset', 12, 0.81463, 4],
    ['ses-fitted', 'm3_monthly_dataset', 18, 1.09167, 4],
    ['theta', 'car_parts_dataset_without_missing_values', 12, 0.91708, 5],
    ['theta', 'hospital_dataset', 12, 0.761, 3],
    ['theta', 'm3_monthly_dataset', 18, 0.864, 3],
  ])('the mean MASE of %s on %s', (spec, name, horizon, expected, digits) => {
    const rows = lines(`${name}.tsf`);
    const round = name.startsWith('m3') ? Number : roundToEven;
    const scores = rows.slice(rows.indexOf('@data') + 1).map((row) => {
      const demand = row
        .slice(row.lastIndexOf(':') + 1)
        .split(',')
        .map(Number);
      const history = demand.slice(0, -horizon);
      const forecasts = forecast(spec, history, { horizon });
      const error = mean(forecasts.map((value, step) => Math.abs(round(value) - demand[history.length + step])));
      const scaled = (lag: number) =>
        error / mean(history.slice(lag).map((value, at) => Math.abs(value - history[at])));
      return Number.isNaN(scaled(12)) ? scaled(1) : scaled(12);
    });
    expect(mean(scores.filter(Number.isFinite))).toBeCloseTo(expected, digits);
  });
});
