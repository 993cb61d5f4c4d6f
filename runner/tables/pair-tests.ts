import { dieboldMariano } from '../../metrics/significance/diebold-mariano.ts';
import { holm } from '../../metrics/significance/holm.ts';
import type { TestResult } from '../../metrics/significance/result.ts';
import { signTest } from '../../metrics/significance/sign.ts';
import { pairedT, pooledT, welchT } from '../../metrics/significance/t.ts';
import { wilcoxonSignedRank } from '../../metrics/significance/wilcoxon.ts';
import { toCell } from './formula/values.ts';
import type { Row } from './table.ts';

const TESTS = {
  sign: signTest,
  t: pairedT,
  wilcoxon: wilcoxonSignedRank,
  'pooled-t': pooledT,
  'welch-t': welchT,
  'diebold-mariano': dieboldMariano,
} satisfies Record<string, (a: Float64Array, b: Float64Array, horizon: number) => TestResult>;

export type TestName = keyof typeof TESTS;
export const TEST_NAMES = Object.keys(TESTS) as [TestName, ...TestName[]];
export const PAIRED_TESTS = ['sign', 't', 'wilcoxon'] as const;

export interface PairTest {
  readonly test: TestName;
  readonly a: number;
  readonly b: number;
  readonly result: TestResult;
  /** By Holm's method, over the pairs of this test. */
  readonly adjusted: number;
}

export function testPairs(
  samples: readonly Float64Array[],
  pairs: readonly (readonly [number, number])[],
  tests: readonly TestName[],
  horizon: number = 1,
): PairTest[] {
  return tests.flatMap((test) => {
    const results = pairs.map(([a, b]) => TESTS[test](samples[a], samples[b], horizon));
    const adjusted = holm(results.map((result) => result.p));
    return pairs.map(([a, b], pair) => ({ test, a, b, result: results[pair], adjusted: adjusted[pair] }));
  });
}

export function testCells({ test, result, adjusted }: PairTest): Row {
  return { test, n: result.n, statistic: toCell(result.statistic), p: result.p, 'p adjusted': adjusted };
}

/** Apart from `testCells`, because an effect's interval can cost more than the test. */
export function effectCells({ effect, method }: TestResult): Row {
  const { name, value, low, high } = effect;
  return { effect: toCell(value), low: toCell(low), high: toCell(high), 'effect is': name, method };
}

export function allPairs(count: number): [number, number][] {
  const places = Array.from({ length: count }, (_, place) => place);
  return places.flatMap((a) => places.slice(a + 1).map((b): [number, number] => [a, b]));
}
