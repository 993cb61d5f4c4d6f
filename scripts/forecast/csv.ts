import { periodsAfter } from '../../datasets/calendar.ts';
import type { Panel } from '../../datasets/panel.ts';
import type { ItemForecast } from '../../runner/advice/forecast/forecast.ts';
import { csvLine } from '../../runner/results/csv.ts';
import { roundNumber } from '../../runner/results/precision.ts';
import type { Cell } from '../../runner/results/study-results.ts';

const COLUMNS = [
  'item',
  'from',
  'forecast',
  'lead_time',
  'lead_time_demand',
  'lead_time_deviation',
  'deviation_method',
  'order_up_to',
  'note',
];

/** A row for each item. Scripts read the columns by place, so a new one goes last. */
export function* levelLines(rows: Iterable<ItemForecast>, horizon: number): Generator<string> {
  yield csvLine([
    ...COLUMNS,
    ...Array.from({ length: horizon }, (_, step) => `step_${step + 1}`),
    'stock',
    'technique',
  ]);
  for (const row of rows) {
    const { item, from = null, method = null, note = null } = row;
    const numbers = [row.forecast, row.leadTime, row.leadTimeDemand, row.deviation].map(roundNumber);
    const cells: Cell[] = [item, from, ...numbers, method, roundNumber(row.orderUpTo), note];
    for (let step = 0; step < horizon; step++) cells.push(roundNumber(row.steps[step]));
    cells.push(roundNumber(row.stock), row.technique);
    yield csvLine(cells);
  }
}

/** A row for each item and period. An item that has no forecast has empty rows for the periods after the panel's. */
export function* quantileLines(
  rows: Iterable<ItemForecast>,
  panel: Panel,
  horizon: number,
  levels: readonly number[],
): Generator<string> {
  const labels = [...panel.periods, ...periodsAfter(panel, panel.periods.length - 1, horizon)];
  const places = new Map<string | undefined, number>(labels.map((label, place) => [label, place]));
  yield csvLine(['item', 'period', 'mean', ...levels]);
  for (const { item, from, steps, quantiles = [] } of rows) {
    const next = places.get(from) ?? panel.periods.length;
    for (let step = 0; step < horizon; step++) {
      const cells: Cell[] = [item, labels[next + step], roundNumber(steps[step])];
      for (const values of quantiles) cells.push(roundNumber(values[step]));
      yield csvLine(cells);
    }
  }
}
