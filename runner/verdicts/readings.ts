/** How conclusions fare under every combination of the readings that they depend on. */

import type { Claim, ReadingResult } from '../results/study-results.ts';
import { type Choices, combinations } from '../study/file/readings.ts';
import type { Scenario } from '../study/scenario.ts';
import type { Request } from './draws.ts';
import { keyText, type Outcomes, outcomesOf } from './outcomes.ts';

/** A reading of a surrogate is decided by most of this many replicates. */
export const READING_REPLICATES = 11;

type Combination = ReadingResult['combinations'][number];

/** One for each combination of the readings that reach a conclusion. None for a number, or where none reaches it. */
export function readingRequests({ spec, context }: Scenario, claim: number): Request[] {
  const names = spec.claims[claim].conclusion === undefined ? [] : context.study.readingsOfClaim(claim);
  if (names.length === 0) return [];
  return combinations(names, spec.readings).map((choices) => ({ claim, choices, until: READING_REPLICATES }));
}

/** `replicates` has the outcomes of the requests that were drawn. Any other is computed here, once. */
export async function readingResults(
  scenario: Scenario,
  requests: readonly Request[],
  replicates: ReadonlyMap<Request, Outcomes[]>,
  claims: readonly Claim[],
): Promise<ReadingResult[]> {
  if (requests.length === 0) return [];
  const draws: Outcomes[][] = [];
  for (const request of requests) {
    const { claim, choices } = request;
    draws.push(replicates.get(request) ?? [await outcomesOf(scenario.under(choices), claim, { brief: true })]);
  }
  const { by = [] } = scenario.spec.claims[requests[0].claim].computed ?? {};
  const tested = claims.filter(({ verdict }) => verdict !== 'not-run' && verdict !== 'untestable');
  return tested.map(({ id, key = {} }) => {
    const text = keyText(by.map((name) => key[name] ?? ''));
    const all = requests.map(({ choices }, place) => combine(choices, draws[place], text));
    return { claim: id, combinations: all, flippedBy: Object.keys(all[0].choices).filter((name) => flips(name, all)) };
  });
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
