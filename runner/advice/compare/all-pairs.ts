import { holm } from '../../../metrics/significance/holm.ts';
import type { Engine } from '../../backtest/engine.ts';
import { shareOut } from '../../parallel/share-out.ts';
import { allPairs, PAIRED_TESTS, type TestName, testPairs } from '../../tables/pair-tests.ts';
import { type Evaluation, lossesOf, type MetricScores } from './evaluation.ts';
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

/** Every pair of a measure's techniques, with the item as the unit, or the origin where there is only one item. */
export async function testAllPairs(evaluation: Evaluation, measure: MetricScores, engine: Engine): Promise<TestRow[]> {
  const { entries, items, metric } = measure;
  if (items.length === 0) return [];
  const tests = items.length === 1 ? (['diebold-mariano'] as const) : PAIRED_TESTS;
  const samples =
    items.length === 1 ? originLosses(evaluation, measure) : entries.map((entry) => lossesOf(measure, entry, items));
  const pairs = allPairs(entries.length);
  const rows: Omit<TestRow, 'pAdjusted'>[] = [];
  function here(from: number, to: number): void {
    // Only numbers are kept, since each result holds on to all of its differences.
    for (const { test, a, b, result } of testPairs(samples, pairs.slice(from, to), tests, evaluation.plan.horizon)) {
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
