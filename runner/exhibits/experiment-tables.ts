/** The tables that an experiment shows without being asked. */

import { protocolInWords } from '../claims/method.ts';
import { gridOf } from '../experiment/methods.ts';
import { entrantsOf } from '../experiment/score-table.ts';
import { summarise } from '../table/calculate.ts';
import { test } from '../table/comparisons.ts';
import { withinGroups } from '../table/steps.ts';
import type { NamedColumn, Table } from '../table/table.ts';
import type { World } from '../world.ts';
import type { Shown } from './shown.ts';

function means(scores: Table, metrics: readonly string[], by: readonly string[]): Table {
  const numbered = scores.with(metrics.map((name, place): NamedColumn => [`metric${place}`, scores.column(name)]));
  const formulas = Object.fromEntries(metrics.map((name, place) => [name, `mean(metric${place})`]));
  return summarise(numbered, { items: 'count(not isMissing(metric0))', ...formulas }, by);
}

/** A column that says the same in every row is left to the title. */
function withoutLoneDataset(table: Table, datasets: number): Table {
  return datasets > 1 ? table : table.only(table.names.filter((name) => name !== 'dataset'));
}

export async function experimentTables(world: World, name: string): Promise<Shown[]> {
  const spec = world.spec.experiments[name];
  const { title = name, protocol, tests, against } = spec;
  const { table: scores, exclusions } = await world.experiment(name);
  const metrics = Object.keys(spec.metrics ?? {});
  const within = ['dataset', ...(protocol.tuning.length > 1 ? ['tuning'] : [])];
  const shown: Shown[] = [];
  function show(part: string, section: Shown['section'], heading: string, caption: string, make: () => Table): void {
    const table = withoutLoneDataset(scores.size > 0 || part === 'exclusions' ? make() : scores, spec.dataset.length);
    if (part !== 'exclusions' || table.size > 0)
      shown.push({ id: `${name}.${part}`, title: heading, caption, section, table, inputs: [name] });
  }
  if (spec.summary && spec.output === 'scores') {
    const constants = entrantsOf(spec).flatMap((entrant) => gridOf(entrant.spec, world.engine.methods)[0].chosen);
    const swept = protocol.tuning[0] === 'sweep' ? new Set(constants.map(([constant]) => constant)) : [];
    const caption = `Means over the items that every technique scored; "items" counts them for ${metrics[0]}. Protocol: ${protocolInWords(protocol)}.`;
    show('summary', 'results', title, caption, () => means(scores, metrics, [...within, 'technique', ...swept]));
  }
  if (tests.length > 0) {
    const caption = `Paired tests of ${metrics[0]}, with the item as the unit. The effect is of a against b, with its 95% interval; p is two-sided, and adjusted by Holm's method over the pairs of each test.`;
    const pairing = { value: metrics[0], between: 'technique', unit: 'item', tests, of: against, horizon: 1 };
    show('tests', 'tests', `${title}: paired tests`, caption, () =>
      withinGroups(scores, within, (group) => test(group, pairing)),
    );
  }
  const caption =
    'An item that one technique cannot score is left out for all of them. A technique that scores no item sits out.';
  show('exclusions', 'inputs', `${title}: what was left out or adjusted`, caption, exclusions);
  return shown;
}
