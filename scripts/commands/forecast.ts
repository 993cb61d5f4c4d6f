import type { ReadOptions } from '../../datasets/read/options.ts';
import { counted } from '../../datasets/read/wording.ts';
import {
  type ForecastOptions,
  forecast,
  type ItemForecast,
  planForecast,
} from '../../runner/advice/forecast/forecast.ts';
import { csvLine } from '../../runner/results/csv.ts';
import { gathered } from '../../runner/results/gathered.ts';
import { roundNumber } from '../../runner/results/precision.ts';
import { readAloud } from '../cli/demand-file.ts';
import { terminalProgress } from '../cli/progress.ts';
import { notice, printChunks } from '../cli/terminal.ts';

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

function* csvLines(rows: Iterable<ItemForecast>, horizon: number, notes: Map<string, number>): Generator<string> {
  yield csvLine([...COLUMNS, ...Array.from({ length: horizon }, (_, step) => `step_${step + 1}`)]);
  for (const row of rows) {
    const { item, from = null, method = null, note = null } = row;
    const numbers = [row.forecast, row.leadTime, row.leadTimeDemand, row.deviation].map(roundNumber);
    yield csvLine([
      item,
      from,
      ...numbers,
      method,
      roundNumber(row.orderUpTo),
      note,
      ...Array.from(row.steps, roundNumber),
    ]);
    if (note) notes.set(note, (notes.get(note) ?? 0) + 1);
  }
}

export async function forecastFile(file: string, flags: ReadOptions & ForecastOptions): Promise<void> {
  const { spec, horizon, serviceLevel } = planForecast(flags);
  const { panel, leadTime } = await readAloud(file, flags);
  const fallback = panel.attributes.has('lead-time') ? "the file's lead times" : 'the horizon as the lead time';
  const cover = leadTime === undefined ? fallback : `a lead time of ${counted(leadTime, 'period')}`;
  notice(`Forecasting by ${spec}, with ${cover} and a service level of ${serviceLevel}.`);
  const notes = new Map<string, number>();
  await printChunks(
    gathered(csvLines(forecast(panel, { ...flags, leadTime, onProgress: terminalProgress() }), horizon, notes)),
  );
  for (const [note, items] of notes) notice(`${counted(items, 'item')}: ${note}.`);
}
