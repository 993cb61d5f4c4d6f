/** Forecasts that stand in the demand file itself. They are read as drivers are: a figure for each item and period. */

import { InputError } from '../input-error.ts';
import { sharedNumbers } from '../panel.ts';
import type { ReadOptions } from '../read/options.ts';
import type { DemandFile } from '../read/read-demand.ts';
import { quoteAll } from '../read/wording.ts';
import { pick, type SuppliedForecasts } from './supplied.ts';

/** Reads a demand file with some of its columns as forecasts, each made one period ahead. */
export async function readWithForecastColumns<File extends DemandFile>(
  headings: readonly string[],
  options: ReadOptions,
  read: (options: ReadOptions) => Promise<File>,
): Promise<File & { forecasts: SuppliedForecasts }> {
  const own = options.driverColumn ?? [];
  const file = await read({ ...options, driverColumn: [...headings, ...own] }).catch((error) => {
    if (error instanceof InputError && own.length === 0) error.message = asOfForecasts(error.message);
    throw error;
  });
  const { panel } = file;
  const columns = [...panel.drivers];
  const [taken, drivers] = [columns.slice(0, headings.length), columns.slice(headings.length)];
  if (taken.length === 0)
    throw new InputError(
      `The file has no column ${quoteAll(headings)} with a figure for each period. Give a long table.`,
    );
  const rows: number[] = [];
  const offsets = new Uint32Array(panel.offsets.length);
  const origins = sharedNumbers(panel.values.length);
  for (let item = 0; item < panel.ids.length; item++) {
    for (let at = panel.offsets[item] + 1; at < panel.offsets[item + 1]; at++) {
      origins[rows.push(at) - 1] = at - panel.offsets[item];
    }
    offsets[item + 1] = rows.length;
  }
  const sources = taken.map(([name, values]) => ({
    name,
    points: pick(values, rows),
    levels: [],
    quantiles: [],
    isRunning: true,
  }));
  const text = `Forecasts made one period ahead are in ${quoteAll(sources.map(({ name }) => name))}.`;
  const decisions = [
    ...file.decisions.filter(({ option }) => option !== 'driver-column'),
    { text, option: 'forecast-column', value: headings.join(',') },
  ];
  const forecasts = { offsets, origins, steps: sharedNumbers(rows.length).fill(1), sources };
  return { ...file, panel: { ...panel, drivers: new Map(drivers) }, decisions, forecasts };
}

function asOfForecasts(message: string): string {
  return message
    .replace(/,? or pass --driver-column none/i, '')
    .replaceAll('--driver-column', '--forecast-column')
    .replace('A driver has', 'A column of forecasts has');
}
