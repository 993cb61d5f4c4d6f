/** The steps that count on how many units each technique is the preferred one. */

import { signTestOfCounts } from '../../metrics/significance/sign.ts';
import { type Pairing, pairsOf, pairUp, type Samples } from './samples.ts';
import { Table } from './table.ts';

interface Preference extends Pairing {
  /** The column that tells a unit's contests apart, such as `origin`. */
  readonly sets?: string;
  /** What settles a tie in contests won: nothing, or the least total value. */
  readonly ties: 'none' | 'total';
}

const NO_PREFERENCE = 'no preference';

/** For each unit, its places in the samples: one for each of its contests. */
function contestsByUnit(table: Table, samples: Samples, unit: string): number[][] {
  return table.take(samples.rows).groups([unit]);
}

/** Values that agree to nine digits tie. */
function isLeast(value: number, least: number): boolean {
  return value - least <= 1e-9 * Math.max(1, Math.abs(least));
}

function leastOf(candidates: readonly number[], measure: (level: number) => number): number[] {
  const least = Math.min(...candidates.map(measure));
  return candidates.filter((level) => isLeast(measure(level), least));
}

/** The level that has the least value in the most contests. All that tie in a contest win it. */
function preferred(
  { values }: Samples,
  candidates: readonly number[],
  contests: readonly number[],
  ties: Preference['ties'],
): number | undefined {
  const wins = values.map(() => 0);
  for (const place of contests) {
    let least = Infinity;
    for (const level of candidates) least = Math.min(least, values[level][place]);
    for (const level of candidates) if (isLeast(values[level][place], least)) wins[level]++;
  }
  let leaders = leastOf(candidates, (level) => -wins[level]);
  if (ties === 'total') {
    leaders = leastOf(leaders, (level) => contests.reduce((total, place) => total + values[level][place], 0));
  }
  return leaders.length === 1 ? leaders[0] : undefined;
}

/** One row for each unit: its first row in the table, and its preferred level. */
export function prefer(table: Table, options: Preference): Table {
  const samples = pairUp(table, options, options.sets);
  const units = contestsByUnit(table, samples, options.unit);
  const all = [...samples.levels.keys()];
  const choices = units.map((contests) => {
    const level = preferred(samples, all, contests, options.ties);
    return level === undefined ? NO_PREFERENCE : samples.levels[level];
  });
  return table
    .only([options.unit])
    .take(units.map((contests) => samples.rows[contests[0]]))
    .with([['preferred', choices]]);
}

/** Each pair on its own. A pair is in a cycle where the loser beats the winner by way of others. */
export function duel(table: Table, options: Preference): Table {
  const samples = pairUp(table, options, options.sets);
  const units = contestsByUnit(table, samples, options.unit);
  const duels = pairsOf(samples.levels).map(([a, b]) => {
    const choices = units.map((contests) => preferred(samples, [a, b], contests, options.ties));
    const [wins, losses] = [a, b].map((level) => choices.filter((choice) => choice === level).length);
    const [winner, loser] = wins > losses ? [a, b] : [b, a];
    return { a, b, wins, losses, winner, loser };
  });
  const decided = duels.filter(({ wins, losses }) => wins !== losses);
  function leadsTo(from: number, to: number): boolean {
    const reached = new Set([from]);
    for (const level of reached) for (const { winner, loser } of decided) if (winner === level) reached.add(loser);
    return reached.has(to);
  }
  return Table.fromRows(
    duels.map(({ a, b, wins, losses, winner, loser }) => ({
      a: samples.levels[a],
      b: samples.levels[b],
      wins,
      losses,
      undecided: units.length - wins - losses,
      p: signTestOfCounts(wins, losses).p,
      cycle: wins !== losses && leadsTo(loser, winner),
    })),
  );
}
