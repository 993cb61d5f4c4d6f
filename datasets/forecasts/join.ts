/** Joins rows of forecasts to the demand by item and period, and refuses those that contradict it or each other. */

import type { Panel } from '../panel.ts';
import { fault, PERIOD_NOUNS, placeOf, quote } from '../read/wording.ts';
import { placePeriods } from './keys.ts';
import type { PlannedTable, Rows } from './rows.ts';
import { type ForecastSource, pick, type SuppliedForecasts } from './supplied.ts';

/** Wider than the rounding of a 32-bit number, in which data frames often keep demand. */
const TOLERANCE = 1e-5;

export function joinToDemand(rows: Rows, planned: PlannedTable, panel: Panel): SuppliedForecasts {
  const { table, plan, reading } = planned;
  const { lines, items, written } = rows;
  const places = placePeriods(written, panel, reading);
  const periods = rows.periods.map((label) => places[label]);
  const steps = rows.origins.map((origin, row) => (plan.isStep ? origin : periods[row] - places[origin]));
  const origins = periods.map((period, row) => period - steps[row] + 1 - panel.starts[items[row]]);
  const periodAt = (row: number): string => quote(written[rows.periods[row]].cell);
  const noun = PERIOD_NOUNS[panel.frequency];

  const early = steps.findIndex((step) => !(Number.isInteger(step) && step >= 1));
  if (early >= 0) {
    const cause = plan.isStep
      ? 'The step must be a whole number of periods ahead, where 1 is the period after the last one seen.'
      : `The origin ${quote(written[rows.origins[early]].cell)} is not in an earlier ${noun} than the period ${periodAt(early)}, so the forecast ` +
        `had seen its own outcome. Give the last ${noun} seen as the origin, or remove the row.`;
    throw fault(placeOf(table.name, lines[early], plan.origin), cause);
  }

  const order = Uint32Array.from(lines.keys());
  const byKey = (a: number, b: number): number => items[a] - items[b] || origins[a] - origins[b] || steps[a] - steps[b];
  if (order.some((row) => row > 0 && byKey(row - 1, row) >= 0)) order.sort((a, b) => byKey(a, b) || a - b);
  const repeat = order.findIndex((row, at) => at > 0 && byKey(order[at - 1], row) === 0);
  if (repeat >= 0) {
    const [first, second] = [order[repeat - 1], order[repeat]];
    const cure =
      rows.periods[first] === rows.periods[second]
        ? 'Keep one of them, and give each source of forecasts a column of its own.'
        : `${periodAt(first)} and ${periodAt(second)} fall in one ${noun}: sum the forecasts, or read the demand in shorter periods with --frequency.`;
    throw fault(
      placeOf(table.name, lines[second]),
      `Item ${quote(panel.ids[items[second]])} already has a forecast for ${periodAt(second)} from this origin, in line ${lines[first]}. ${cure}`,
    );
  }
  checkActuals(rows, periods, planned, panel);

  const offsets = new Uint32Array(panel.ids.length + 1);
  for (const item of items) offsets[item + 1]++;
  for (let item = 1; item < offsets.length; item++) offsets[item] += offsets[item - 1];
  const figuresIn = (column: number): Float64Array => pick(rows.figures.get(column) ?? [], order);
  const sources = plan.sources.map(
    ({ name, point, quantiles }): ForecastSource => ({
      name,
      points: figuresIn(point),
      levels: quantiles.map(({ level }) => level),
      quantiles: quantiles.map(({ column }) => figuresIn(column)),
    }),
  );
  return { offsets, origins: pick(origins, order), steps: pick(steps, order), sources };
}

function checkActuals(
  rows: Rows,
  periods: readonly number[],
  { table, header, plan }: PlannedTable,
  panel: Panel,
): void {
  if (plan.actual === undefined) return;
  for (const [row, stated] of (rows.figures.get(plan.actual) ?? []).entries()) {
    const item = rows.items[row];
    const at = panel.offsets[item] + periods[row] - panel.starts[item];
    const demand = at >= panel.offsets[item] && at < panel.offsets[item + 1] ? panel.values[at] : Number.NaN;
    if (!(Math.abs(stated - demand) > TOLERANCE * Math.max(1, Math.abs(demand)))) continue;
    const heading = quote(header.headings[plan.actual]);
    throw fault(
      placeOf(table.name, rows.lines[row], plan.actual),
      `${heading} is ${stated}, but the demand for item ${quote(panel.ids[item])} in ${panel.periods[periods[row]]} is ${demand}. ` +
        `Make the forecasts from this demand, or remove the column ${heading} to score them against it as they are.`,
    );
  }
}
