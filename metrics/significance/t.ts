import { tCdf, tQuantile } from './distributions.ts';
import { NO_INTERVAL, type TestResult, withLazyEffect } from './result.ts';
import { checkedSize, mean, passingDifferences, sumOfSquares, tied } from './samples.ts';

interface Estimate {
  readonly n: number;
  readonly difference: number;
  readonly standardError: number;
  readonly df: number;
}

interface Summary {
  readonly n: number;
  readonly centre: number;
  readonly squares: number;
}

/** The effect is the mean less `mu`. */
export function oneSampleT(x: ArrayLike<number>, mu: number): TestResult {
  return studentTest('one-sample t-test', estimateMean(passingDifferences(x, new Float64Array(x.length).fill(mu))));
}

export function pairedT(a: ArrayLike<number>, b: ArrayLike<number>): TestResult {
  return studentTest('paired t-test', estimateMean(passingDifferences(a, b)));
}

export function pooledT(a: ArrayLike<number>, b: ArrayLike<number>): TestResult {
  const [first, second] = [summarise(a), summarise(b)];
  const n = first.n + second.n;
  const variance = (first.squares + second.squares) / (n - 2);
  const standardError = Math.sqrt(variance * (1 / first.n + 1 / second.n));
  return studentTest('pooled t-test', { n, difference: gap(first, second), standardError, df: n - 2 });
}

export function welchT(a: ArrayLike<number>, b: ArrayLike<number>): TestResult {
  const [first, second] = [summarise(a), summarise(b)];
  const [u, v] = [first, second].map(({ n, squares }) => squares / (n - 1) / n);
  return studentTest("Welch's t-test", {
    n: first.n + second.n,
    difference: gap(first, second),
    standardError: Math.sqrt(u + v),
    df: (u + v) ** 2 / (u ** 2 / (first.n - 1) + v ** 2 / (second.n - 1)),
  });
}

/** Refers a difference to Student's distribution. A standard error of NaN means too few values to test. */
export function studentTest(method: string, { n, difference, standardError, df }: Estimate): TestResult {
  const effect = { name: 'mean difference', value: difference };
  if (Number.isNaN(standardError) || Number.isNaN(difference)) {
    return { n: 0, statistic: 0, p: 1, method: `${method} (too few values)`, effect: { ...effect, ...NO_INTERVAL } };
  }
  if (standardError === 0) {
    const limit = difference === 0 ? { n: 0, statistic: 0, p: 1 } : { n, statistic: difference / 0, p: 0 };
    return { ...limit, method: `${method} (no variation)`, effect: { ...effect, low: difference, high: difference } };
  }
  const statistic = difference / standardError;
  return withLazyEffect({ n, statistic, p: 2 * tCdf(-Math.abs(statistic), df), method }, () => {
    const margin = tQuantile(0.975, df) * standardError;
    return { ...effect, low: difference - margin, high: difference + margin };
  });
}

function estimateMean(values: Float64Array): Estimate {
  const n = values.length;
  const difference = mean(values);
  return { n, difference, standardError: Math.sqrt(sumOfSquares(values, difference) / (n - 1) / n), df: n - 1 };
}

function summarise(values: ArrayLike<number>): Summary {
  checkedSize(values);
  const centre = mean(values);
  return { n: values.length, centre, squares: sumOfSquares(values, centre) };
}

function gap(first: Summary, second: Summary): number {
  return tied(first.centre, second.centre) ? 0 : first.centre - second.centre;
}
