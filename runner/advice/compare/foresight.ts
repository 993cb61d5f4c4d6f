import { listed, quoteAll } from '../../../datasets/read/wording.ts';
import { Feed } from '../../backtest/feed.ts';
import { type Evaluation, replay, type TechniqueScores } from './evaluation.ts';
import { code } from './wording.ts';

/** Drivers that remember which of them were asked for. */
class WatchedDrivers extends Map<string, Float64Array> {
  readonly asked = new Set<string>();

  override get(name: string): Float64Array | undefined {
    if (this.has(name)) this.asked.add(name);
    return super.get(name);
  }
}

/** Found by watching it forecast an item, so that a nested technique, or a user's own, is caught too. */
function driversUsed(evaluation: Evaluation, entry: TechniqueScores): string[] {
  const item = entry.scores.values[evaluation.decider?.index ?? 0].findIndex((score) => !Number.isNaN(score));
  const drivers = new WatchedDrivers(evaluation.panel.drivers);
  if (item >= 0) replay({ ...evaluation, feed: new Feed({ ...evaluation.setup.demand, drivers }) }, entry, item);
  return [...drivers.asked];
}

/** Says which techniques were told something about the periods that they forecast. */
export function foresightNotes(evaluation: Evaluation): string[] {
  if (evaluation.panel.drivers.size === 0) return [];
  const users = evaluation.entries
    .map((entry) => ({ technique: entry.technique, drivers: driversUsed(evaluation, entry) }))
    .filter(({ drivers }) => drivers.length > 0);
  if (users.length === 0) return [];
  const drivers = quoteAll([...new Set(users.flatMap((user) => user.drivers))]);
  return [
    `${listed(users.map(({ technique }) => code(technique)))} used the realised values of the driver ${drivers} in the ` +
      'periods forecast, as if they had been planned exactly. In use only a plan is known, so expect a worse score, ' +
      'and give forecast the planned values for the periods ahead.',
  ];
}
