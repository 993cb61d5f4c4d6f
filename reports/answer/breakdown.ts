import { listed } from '../../datasets/read/wording.ts';
import type { Claim } from '../../runner/results/study-results.ts';
import { type EffectView, formatEffect } from '../format.ts';
import { distinct, groupBy } from '../group-by.ts';
import { WORDS, wordOf } from './standing.ts';

/** Beyond this, naming each case makes a worse sentence than counting them. */
const MOST_NAMED = 6;
const NAMES_DATA = /^(?:data|dataset|benchmark)$/;

/** The names in the keys of every claim, with the dataset first. */
export function keyNames(claims: readonly Claim[]): string[] {
  const shared = Object.keys(claims[0]?.key ?? {}).filter((name) => claims.every(({ key }) => key?.[name]));
  return shared.sort((a, b) => Number(b === 'dataset') - Number(a === 'dataset'));
}

/** A key whose value alone tells how a test came out. */
export function decidingKey(tests: readonly Claim[]): string | undefined {
  return keyNames(tests).find((name) => {
    const sets = [...groupBy(tests, ({ key }) => key?.[name]).values()];
    return sets.length <= MOST_NAMED && sets.every((set) => distinct(set.map(wordOf)).length === 1);
  });
}

/** Where some tests went which way: "holds on RAF" and "fails on car parts", or "holds in 3 of 6 tests" and "fails in 3". */
export function breakdown(tests: readonly Claim[]): string[] {
  const name = decidingKey(tests);
  const isEitherOr = distinct(tests.map(({ key }) => key?.[name ?? ''])).length === 2;
  return Object.values(WORDS)
    .map((word) => ({ word, matching: tests.filter((claim) => wordOf(claim) === word.id) }))
    .filter(({ matching }) => matching.length > 0)
    .map(({ word, matching }, index) => {
      if (name === undefined)
        return `${word.verbs[0]} in ${matching.length}${index ? '' : ` of ${tests.length} tests`}`;
      const values = listed(distinct(matching.map(({ key }) => key?.[name] ?? '')));
      if (NAMES_DATA.test(name)) return `${word.verbs[0]} on ${values}`;
      return `${word.verbs[0]} ${isEitherOr ? `with ${values} ${name}` : `for ${values}`}`;
    });
}

/** The whole range of some tests' effects, where they all measure one thing. */
export function effectRange(tests: readonly Claim[]): EffectView | undefined {
  const effects = tests.flatMap(({ effect }) => effect ?? []).sort((a, b) => a.value - b.value);
  if (distinct(effects.map(({ label }) => label)).length !== 1) return undefined;
  const [least, most] = [effects[0], effects[effects.length - 1]].map(formatEffect);
  return effects.length === 1 ? least : { label: least.label, value: distinct([least.value, most.value]).join(' to ') };
}
