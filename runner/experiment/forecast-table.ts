import { InputError } from '../../datasets/input-error.ts';
import type { Panel } from '../../datasets/panel.ts';
import { itemTable } from '../data/items.ts';
import type { Engine } from '../engine.ts';
import { toCell } from '../formula/values.ts';
import type { Cell } from '../results.ts';
import type { ExperimentSpec } from '../study/data-schema.ts';
import { type NamedColumn, Table } from '../table/table.ts';
import { shareOut } from '../workers/share-out.ts';
import { techniqueOf } from './methods.ts';
import { CLIPPED, entrantsOf, type Findings } from './score-table.ts';
import { Trial } from './trial.ts';

const MOST_ROWS = 5_000_000;

type Estimates = Readonly<Record<string, number>> | undefined;

/** A row for each item, technique, origin and step, with what the technique had estimated at that origin. */
export async function forecastTable(
  panel: Panel,
  experiment: ExperimentSpec,
  label: string,
  engine: Engine,
): Promise<Findings> {
  const labels = Object.keys(experiment.techniques);
  const entrants = entrantsOf(experiment).map(({ spec, window = experiment.protocol.window }) => ({
    technique: techniqueOf(spec, engine.methods),
    window,
  }));
  const trial = new Trial(panel, experiment.protocol);
  const items: number[] = [];
  const estimates: Estimates[] = [];
  const cells: Record<string, Cell[]> = { technique: [], origin: [], step: [], forecast: [], actual: [] };
  const counts = new Map<string, { technique: string; metric: string; count: number; what: string }>();
  let atOrigins: Estimates[] = [];
  trial.onOrigin = (forecaster) => atOrigins.push(forecaster.estimates?.());

  function tally(technique: string, what: string, count: number): void {
    const key = `${technique} ${what}`;
    counts.set(key, { technique, metric: 'all', count: count + (counts.get(key)?.count ?? 0), what });
  }

  function forecastItem(item: number): void {
    const unfit = trial.prepare(item);
    for (const [entrant, { technique, window }] of entrants.entries()) {
      atOrigins = [];
      const failed = unfit ?? trial.run(technique, window);
      if (failed !== undefined) {
        tally(labels[entrant], `items left out: ${failed}`, 1);
        continue;
      }
      if (trial.clipped > 0) tally(labels[entrant], CLIPPED, trial.clipped);
      for (let place = 0; place < trial.forecast.length; place++) {
        const origin = Math.floor(place / trial.steps);
        items.push(item);
        estimates.push(atOrigins[origin]);
        cells.technique.push(labels[entrant]);
        cells.origin.push(trial.origins[origin]);
        cells.step.push((place % trial.steps) + 1);
        cells.forecast.push(trial.forecast[place]);
        cells.actual.push(trial.actual[place]);
      }
    }
    if (items.length > MOST_ROWS)
      throw new InputError(`This makes over ${MOST_ROWS} forecasts. Use fewer origins or items.`);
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
