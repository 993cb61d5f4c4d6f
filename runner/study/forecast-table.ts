import { InputError } from '../../datasets/input-error.ts';
import type { Panel } from '../../datasets/panel.ts';
import { counted } from '../../datasets/read/wording.ts';
import { Backtest } from '../backtest/backtest.ts';
import type { Engine } from '../backtest/engine.ts';
import { Feed } from '../backtest/feed.ts';
import { techniqueOf } from '../backtest/methods.ts';
import { shareOut } from '../parallel/share-out.ts';
import type { Cell } from '../results/study-results.ts';
import { toCell } from '../tables/formula/values.ts';
import { type NamedColumn, Table } from '../tables/table.ts';
import { itemTable } from './data/items.ts';
import type { ExperimentSpec } from './file/data-schema.ts';
import { CLIPPED, candidatesOf, type ExperimentOutput } from './score-table.ts';

const MOST_ROWS = 5_000_000;

type Estimates = Readonly<Record<string, number>> | undefined;

/** Counts the forecasts without making any. */
export function checkForecastCount(panel: Panel, { protocol, techniques }: ExperimentSpec): void {
  const backtest = new Backtest(new Feed(panel), protocol);
  let rows = 0;
  for (let item = 0; item < panel.ids.length; item++) {
    if (backtest.prepare(item) === undefined) rows += backtest.forecast.length * Object.keys(techniques).length;
  }
  if (rows <= MOST_ROWS) return;
  throw new InputError(
    `This makes ${counted(rows, 'forecast')}, over the limit of ${counted(MOST_ROWS, 'forecast')}. Use fewer origins or items.`,
  );
}

/** A row for each item, technique, origin and step, with what the technique had estimated at that origin. */
export async function forecastTable(
  panel: Panel,
  experiment: ExperimentSpec,
  label: string,
  engine: Engine,
): Promise<ExperimentOutput> {
  checkForecastCount(panel, experiment);
  const labels = Object.keys(experiment.techniques);
  const candidates = candidatesOf(experiment).map(({ spec, window = experiment.protocol.window }) => ({
    technique: techniqueOf(spec, engine.methods),
    window,
  }));
  const backtest = new Backtest(new Feed(panel), experiment.protocol);
  const items: number[] = [];
  const estimates: Estimates[] = [];
  const cells: Record<string, Cell[]> = { technique: [], origin: [], step: [], forecast: [], actual: [] };
  const counts = new Map<string, { technique: string; metric: string; count: number; what: string }>();
  let atOrigins: Estimates[] = [];
  backtest.onOrigin = (forecaster) => atOrigins.push(forecaster.estimates?.());

  function tally(technique: string, what: string, count: number): void {
    const key = `${technique} ${what}`;
    counts.set(key, { technique, metric: 'all', count: count + (counts.get(key)?.count ?? 0), what });
  }

  function forecastItem(item: number): void {
    const unfit = backtest.prepare(item);
    for (const [candidate, { technique, window }] of candidates.entries()) {
      atOrigins = [];
      const failed = unfit ?? backtest.run(technique, window);
      if (failed !== undefined) {
        tally(labels[candidate], `items left out: ${failed}`, 1);
        continue;
      }
      if (backtest.clipped > 0) tally(labels[candidate], CLIPPED, backtest.clipped);
      for (let place = 0; place < backtest.forecast.length; place++) {
        const origin = Math.floor(place / backtest.steps);
        items.push(item);
        estimates.push(atOrigins[origin]);
        cells.technique.push(labels[candidate]);
        cells.origin.push(backtest.origins[origin]);
        cells.step.push((place % backtest.steps) + 1);
        cells.forecast.push(backtest.forecast[place]);
        cells.actual.push(backtest.actual[place]);
      }
    }
  }

  function here(from: number, to: number): void {
    for (let item = from; item < to; item++) forecastItem(item);
  }
  await shareOut({ label, units: panel.ids.length, here }, engine);
  const names = new Set<string>();
  for (const each of estimates) for (const name in each) names.add(name);
  const estimated = [...names].map(
    (name): NamedColumn => [`estimated ${name}`, () => estimates.map((each) => toCell(each?.[name] ?? Number.NaN))],
  );
  return {
    table: itemTable(panel)
      .take(items)
      .with([...Object.entries(cells), ...estimated]),
    exclusions: () => Table.fromRows([...counts.values()]),
  };
}
