import { holm } from '../../metrics/significance/holm.ts';
import type { Engine } from '../engine.ts';
import { allPairs, PAIRED_TESTS, type TestName, testPairs } from '../table/pair-tests.ts';
import { shareOut } from '../workers/share-out.ts';
import { type Contest, lossesOf, type Round } from './contest.ts';
import { originLosses } from './origin-losses.ts';

export interface TestRow {
  readonly test: TestName;
  readonly metric: string;
  readonly a: string;
  readonly b: string;
  readonly n: number;
  readonly statistic: number;
  /** Two-sided. */
  readonly p: number;
  /** By Holm's method, over the pairs of this test and metric. */
  readonly pAdjusted: number;
}

/** Every pair of a round's techniques, with the item as the unit, or the origin where there is only one item. */
export async function testRound(contest: Contest, round: Round, engine: Engine): Promise<TestRow[]> {
  const { entries, items, metric } = round;
  if (items.length === 0) return [];
  const tests = items.length === 1 ? (['diebold-mariano'] as const) : PAIRED_TESTS;
  const samples =
    items.length === 1 ? originLosses(contest, round) : entries.map((entry) => lossesOf(round, entry, items));
  const pairs = allPairs(entries.length);
  const rows: Omit<TestRow, 'pAdjusted'>[] = [];
  function here(from: number, to: number): void {
    // Only numbers are kept, since each result holds on to all of its differences.
    for (const { test, a, b, result } of testPairs(samples, pairs.slice(from, to), tests, contest.plan.horizon)) {
      const { n, statistic, p } = result;
      rows.push({ test, metric, a: entries[a].technique, b: entries[b].technique, n, statistic, p });
    }
  }
  await shareOut({ label: `Testing ${metric}`, units: pairs.length, here }, engine);
  return tests.flatMap((test) => {
    const family = rows.filter((row) => row.test === test);
    const adjusted = holm(family.map(({ p }) => p));
    return family.map((row, pair) => ({ ...row, pAdjusted: adjusted[pair] }));
  });
}
