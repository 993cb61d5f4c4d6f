/** How conclusions fare under every combination of the readings that they depend on. */

import type { Claim, ReadingResult } from '../results.ts';
import { type Choices, combinations } from '../study/readings.ts';
import type { World } from '../world.ts';
import { drawOutcomes } from './draws.ts';
import { keyText, type Outcomes, outcomesOf } from './outcomes.ts';

/** A reading of a surrogate is decided by most of this many replicates. */
export const READING_REPLICATES = 11;

type Combination = ReadingResult['combinations'][number];

export async function readingResults(world: World, claims: readonly Claim[]): Promise<ReadingResult[]> {
  const groups = world.spec.claims.flatMap(({ id, conclusion }, index) => {
    const names = world.setting.study.readingsOfClaim(index);
    const tested = claims.filter(({ group, verdict }) => group === id && !['not-run', 'untestable'].includes(verdict));
    if (conclusion === undefined || names.length === 0 || tested.length === 0) return [];
    const requests = combinations(names, world.spec.readings).map((choices) => ({ claim: index, choices }));
    return [{ names, tested, requests }];
  });
  const replicated = groups.flatMap(({ tested, requests }) => (tested[0].evidence === 'surrogate' ? requests : []));
  const replicates = await drawOutcomes(world, 'replicate', READING_REPLICATES, replicated);
  const results: ReadingResult[] = [];
  for (const { names, tested, requests } of groups) {
    const draws: Outcomes[][] = [];
    for (const request of requests) {
      const { claim, choices } = request;
      draws.push(
        replicates[replicated.indexOf(request)] ?? [await outcomesOf(world.under(choices), claim, { brief: true })],
      );
    }
    const { by = [] } = world.spec.claims[requests[0].claim].computed ?? {};
    for (const { id, key = {} } of tested) {
      const text = keyText(by.map((name) => key[name]));
      const all = requests.map(({ choices }, place) => combine(choices, draws[place], text));
      results.push({ claim: id, combinations: all, flippedBy: names.filter((name) => flips(name, all)) });
    }
  }
  return results;
}

function combine(choices: Choices, draws: readonly Outcomes[], key: string): Combination {
  const outcomes = draws.map((draw) => draw.get(key));
  const mostly = (truth: boolean): boolean =>
    outcomes.filter((each) => each?.value === truth).length > draws.length / 2;
  const effects = outcomes.flatMap((each) => each?.effect ?? []).sort((a, b) => a - b);
  const otherwise = mostly(false) ? 'fails' : 'inconclusive';
  return { choices, outcome: mostly(true) ? 'holds' : otherwise, effect: effects[effects.length >> 1] };
}

/** Whether two combinations that differ in this reading alone have different outcomes. */
function flips(name: string, all: readonly Combination[]): boolean {
  const seen = new Map<string, string>();
  return all.some(({ choices, outcome }) => {
    const others = JSON.stringify({ ...choices, [name]: '' });
    if (!seen.has(others)) seen.set(others, outcome);
    return seen.get(others) !== outcome;
  });
}
