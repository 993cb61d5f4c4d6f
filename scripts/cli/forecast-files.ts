/** `compare`'s files of forecasts: those that it reads, and the one that it writes. */

import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { readWithForecastColumns } from '../../datasets/forecasts/forecast-columns.ts';
import { readForecasts, SHARED_OPTIONS } from '../../datasets/forecasts/read-forecasts.ts';
import { joinForecasts, type SuppliedForecasts } from '../../datasets/forecasts/supplied.ts';
import { InputError } from '../../datasets/input-error.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { type DemandFile, readSharing } from '../../datasets/read/read-demand.ts';
import type { Evaluation } from '../../runner/advice/compare/evaluation.ts';
import { forecastLines } from '../../runner/advice/compare/forecast-lines.ts';
import { publish } from '../../runner/results/publish.ts';
import { type DemandFlags, readAloud, readOptionsOf } from './demand-file.ts';
import { terminalProgress, withProgress } from './progress.ts';
import { notice } from './terminal.ts';

export interface ForecastFlags extends DemandFlags {
  readonly forecasts?: readonly string[];
  readonly forecastColumn?: readonly string[];
}

export interface DemandAndForecasts extends DemandFile {
  readonly leadTime?: number;
  readonly forecasts?: SuppliedForecasts;
  /** How the files of forecasts were read. */
  readonly remarks?: readonly string[];
}

/** Reads the demand and the forecasts made elsewhere, and says on standard error what had to be decided. */
export async function readWithForecasts(file: string, flags: ForecastFlags): Promise<DemandAndForecasts> {
  const demand: DemandAndForecasts = await readAloud(file, flags, (paths, options, shared, onProgress) => {
    const read = (given: ReadOptions): Promise<DemandFile> =>
      readSharing(paths, given, [...shared, ...SHARED_OPTIONS], onProgress);
    return flags.forecastColumn ? readWithForecastColumns(flags.forecastColumn, options, read) : read(options);
  });
  const onProgress = terminalProgress();
  const remarks: string[] = [];
  let { forecasts } = demand;
  for (const path of flags.forecasts ?? []) {
    const read = await readForecasts(path, demand, readOptionsOf(flags), (done) =>
      onProgress?.(`Reading ${path}`, done),
    );
    for (const note of read.notes) notice(note);
    remarks.push(...read.notes);
    forecasts = forecasts ? joinForecasts(forecasts, read.forecasts) : read.forecasts;
  }
  return { ...demand, forecasts, remarks };
}

/** Forecasts take long to make elsewhere, and nothing marks a CSV as ours, so no file is ever replaced. */
export function checkSavable(path: string): void {
  if (existsSync(path))
    throw new InputError(
      `${path}  This exists already, and will not be replaced. Remove it, or give --save-forecasts another name.`,
    );
}

export async function saveForecasts(path: string, evaluation: Evaluation): Promise<void> {
  const { panel, plan } = evaluation;
  const rows = panel.ids.length * plan.origins * plan.horizon;
  await publish(dirname(path), [
    { path, chunks: () => withProgress(forecastLines(evaluation), `Writing ${path}`, rows) },
  ]);
  terminalProgress()?.(`Writing ${path}`, 1);
  notice(`The forecasts that were scored are in ${path}.`);
}
