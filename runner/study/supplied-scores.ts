/** An experiment that scores forecasts made elsewhere beside its techniques. */

import { forecastsOfItems, joinForecasts, type SuppliedForecasts } from '../../datasets/forecasts/supplied.ts';
import { InputError } from '../../datasets/input-error.ts';
import type { Panel } from '../../datasets/panel.ts';
import { suggest } from '../../datasets/suggest.ts';
import { labelBeside, sourceCandidates } from '../backtest/candidate.ts';
import type { Engine } from '../backtest/engine.ts';
import { scorePanel } from '../backtest/score-panel.ts';
import { type Coverage, scheduleOf, scoresQuantiles } from '../backtest/supplied-schedule.ts';
import { Table } from '../tables/table.ts';
import type { Inputs } from './data/inputs.ts';
import { type DatasetSpec, type ExperimentSpec, HORIZON_OF_FORECASTS } from './file/data-schema.ts';
import { candidatesOf, type ExperimentOutput, scoreTable } from './score-table.ts';

/** The experiment's forecasts for a dataset's items. They are checked against the whole file that it was made from. */
export async function forecastsFor(
  { dataset, forecasts = [] }: ExperimentSpec,
  datasets: Readonly<Record<string, DatasetSpec>>,
  { ids }: Panel,
  inputs: Inputs,
): Promise<SuppliedForecasts> {
  let spec = datasets[dataset[0]];
  for (; ; spec = datasets[spec.from]) {
    if (spec.generate || (spec.aggregate ?? 1) > 1 || spec.evidence === 'sample') {
      throw new InputError(
        'Forecasts cannot be joined to demand that is generated, aggregated or resampled. Give a dataset with a plain file.',
      );
    }
    if (spec.from === undefined) break;
  }
  const tables = [];
  for (const file of forecasts) tables.push(await inputs.forecastsFile(file, spec));
  const places = new Map((await inputs.demandFile(spec))?.panel.ids.map((id, item) => [id, item]));
  return forecastsOfItems(
    tables.reduce(joinForecasts),
    ids.map((id) => places.get(id) as number),
  );
}

function coverageTable({ missing, warmUp, unknown }: Coverage): Table {
  const rows: [string, number, string][] = [
    ...Object.entries(missing).map(([source, count]): [string, number, string] => [
      source,
      count,
      'forecasts missing, whose cells are left out for all',
    ]),
    ['all', warmUp, 'cells that only supply the errors for a distribution'],
    ['all', unknown, 'forecasts with no known demand, or no history before the origin'],
  ];
  return Table.fromRows(
    rows
      .filter(([, count]) => count > 0)
      .map(([technique, count, what]) => ({ technique, metric: 'all', count, what })),
  );
}

/** `table` belongs to `whole`. `panel` is that, or its first items where the study is only being validated. */
export async function suppliedScores(
  [whole, panel]: readonly [Panel, Panel],
  table: SuppliedForecasts,
  spec: ExperimentSpec,
  label: string,
  engine: Engine,
): Promise<ExperimentOutput> {
  const { protocol, against } = spec;
  const { horizon, origins, totals } = protocol;
  const metrics = Object.values(spec.metrics ?? {});
  const { forecasts, coverage } = scheduleOf(whole, table, {
    horizon: horizon === HORIZON_OF_FORECASTS ? undefined : horizon,
    origins,
    totals,
    quantiles: scoresQuantiles(metrics, engine.methods),
  });
  const techniques = Object.fromEntries([
    ...Object.entries(spec.techniques).map(([name, entry]) => [labelBeside(name, table), entry]),
    ...sourceCandidates(table).map((candidate) => [candidate.spec, candidate]),
  ]);
  if (against !== undefined && !Object.hasOwn(techniques, against)) {
    throw new InputError(
      `No technique or column of forecasts is called "${against}". ${suggest(against, Object.keys(techniques))}`,
    );
  }
  const experiment = { ...spec, techniques };
  const job = { protocol, candidates: candidatesOf(experiment), metrics };
  const scores = await scorePanel({ ...panel, supplied: forecasts }, job, label, engine);
  const output = scoreTable(panel, experiment, scores, engine.methods);
  return { ...output, exclusions: () => Table.stack([coverageTable(coverage), output.exclusions()]) };
}
