/** The tables that an experiment shows without being asked. */

import { HINDSIGHT_CAVEAT } from '../../backtest/candidate.ts';
import { gridOf } from '../../backtest/methods.ts';
import { protocolInWords } from '../../backtest/protocol.ts';
import { summarise } from '../../tables/calculate.ts';
import { test } from '../../tables/comparisons.ts';
import { withinGroups } from '../../tables/steps.ts';
import type { NamedColumn, Table } from '../../tables/table.ts';
import type { Scenario } from '../scenario.ts';
import { candidatesOf } from '../score-table.ts';
import type { ReportedTable } from './captioned.ts';

function means(scores: Table, metrics: readonly string[], by: readonly string[]): Table {
  const numbered = scores.with(metrics.map((name, place): NamedColumn => [`metric${place}`, scores.column(name)]));
  const formulas = Object.fromEntries(metrics.map((name, place) => [name, `mean(metric${place})`]));
  return summarise(numbered, { items: 'count(not isMissing(metric0))', ...formulas }, by);
}

/** A column that says the same in every row is left to the title. */
function withoutLoneDataset(table: Table, datasets: number): Table {
  return datasets > 1 ? table : table.only(table.names.filter((name) => name !== 'dataset'));
}

export async function experimentTables(scenario: Scenario, name: string): Promise<ReportedTable[]> {
  const spec = scenario.spec.experiments[name];
  const { title = name, protocol, tests, against } = spec;
  const { table: scores, exclusions } = await scenario.experiment(name);
  const metrics = Object.keys(spec.metrics ?? {});
  const within = ['dataset', ...(protocol.tuning.length > 1 ? ['tuning'] : [])];
  const shown: ReportedTable[] = [];
  function show(
    part: string,
    section: ReportedTable['section'],
    heading: string,
    caption: string,
    make: () => Table,
  ): void {
    const table = withoutLoneDataset(scores.size > 0 || part === 'exclusions' ? make() : scores, spec.dataset.length);
    if (part !== 'exclusions' || table.size > 0)
      shown.push({ id: `${name}.${part}`, title: heading, caption, section, table, inputs: [name] });
  }
  if (spec.summary && spec.output === 'scores') {
    const constants = candidatesOf(spec).flatMap(
      (candidate) => gridOf(candidate.spec, scenario.engine.methods)[0].chosen,
    );
    const swept = protocol.tuning[0] === 'sweep' ? new Set(constants.map(([constant]) => constant)) : [];
    const caption = `Means over the items that every technique scored; "items" counts them for ${metrics[0]}. Protocol: ${protocolInWords(protocol, spec.forecasts)}.${spec.forecasts ? ` ${HINDSIGHT_CAVEAT}` : ''}`;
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
