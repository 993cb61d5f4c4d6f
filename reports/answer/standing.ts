/** The five words that a reader needs, and how any set of claims comes to one of them. */

import { agrees, disagrees } from '../../runner/results/counting.ts';
import type { Claim, ClaimGroup, StudyResults } from '../../runner/results/study-results.ts';
import { groupBy } from '../group-by.ts';

export type WordId = 'holds' | 'mixed' | 'fails' | 'unclear' | 'untested';

export interface Word {
  readonly id: WordId;
  readonly label: string;
  /** As the verb of one conclusion, and of several. */
  readonly verbs: readonly [string, string];
  readonly meaning: string;
}

export const WORDS: Readonly<Record<WordId, Word>> = {
  holds: {
    id: 'holds',
    label: 'holds',
    verbs: ['holds', 'hold'],
    meaning: 'At least half of the tests bear it out, and none goes against it.',
  },
  mixed: {
    id: 'mixed',
    label: 'mixed',
    verbs: ['is mixed', 'are mixed'],
    meaning: 'Some tests bear it out, and some go against it.',
  },
  fails: {
    id: 'fails',
    label: 'fails',
    verbs: ['fails', 'fail'],
    meaning: 'At least half of the tests go against it, and none bears it out.',
  },
  unclear: {
    id: 'unclear',
    label: 'unclear',
    verbs: ['is unclear', 'are unclear'],
    meaning: 'Most of the tests are too weak to settle it.',
  },
  untested: {
    id: 'untested',
    label: 'not tested',
    verbs: ['was not tested', 'were not tested'],
    meaning: 'Nothing available can test it, the check could go only one way, or its data is missing.',
  },
};

/** One entry of a study's claims, with its cells. */
export interface Entry {
  readonly group: ClaimGroup;
  readonly claims: readonly Claim[];
}

export function entriesOf({ claimGroups, claims }: StudyResults): Entry[] {
  const claimsOf = groupBy(claims, (claim) => claim.group);
  return claimGroups
    .map((group) => ({ group, claims: claimsOf.get(group.id) ?? [] }))
    .filter(({ claims }) => claims[0]);
}

export function isOurs({ claims }: Entry): boolean {
  return claims.every((claim) => claim.ours);
}

export function wordOf({ verdict, weak, foregone }: Claim): WordId {
  if (foregone || verdict === 'untestable' || verdict === 'not-run') return 'untested';
  if (disagrees(verdict)) return 'fails';
  return !weak && (agrees(verdict) || verdict === 'explained') ? 'holds' : 'unclear';
}

export function isTested(claim: Claim): boolean {
  return wordOf(claim) !== 'untested';
}

/** The tests that decide. Our own questions decide only where there is nothing else. */
export function decidingTests(claims: readonly Claim[]): Claim[] {
  const authors = claims.filter(({ ours }) => !ours);
  return (authors.length > 0 ? authors : claims).filter(isTested);
}

export interface Standing {
  readonly word: Word;
  readonly tests: readonly Claim[];
  readonly holds: number;
  readonly fails: number;
  /** Such as "8 of 9", where the tests are not all alike. */
  readonly score?: string;
}

function wordFor(holds: number, fails: number, tests: number): WordId {
  if (tests === 0) return 'untested';
  if (holds > 0 && fails > 0) return 'mixed';
  if (2 * (holds + fails) < tests) return 'unclear';
  return holds > 0 ? 'holds' : 'fails';
}

export function standingOf(claims: readonly Claim[]): Standing {
  const tests = decidingTests(claims);
  const [holds, fails] = ['holds', 'fails'].map((id) => tests.filter((claim) => wordOf(claim) === id).length);
  const id = wordFor(holds, fails, tests.length);
  const decided = holds || fails;
  const verb =
    id === 'mixed' || id === 'unclear' ? ` ${WORDS[holds ? 'holds' : 'fails'].verbs[decided > 1 ? 1 : 0]}` : '';
  const score = decided > 0 && decided < tests.length ? `${decided} of ${tests.length}${verb}` : undefined;
  return { word: WORDS[id], tests, holds, fails, score };
}
