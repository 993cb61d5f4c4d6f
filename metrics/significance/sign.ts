import { InputError } from '../../datasets/input-error.ts';
import type { TestResult } from './result.ts';
import { countSigns, passingDifferences } from './samples.ts';
import { wilsonInterval } from './wilson.ts';

/** The statistic counts the pairs in which a is above b. Ties are left out. */
export function signTest(a: ArrayLike<number>, b: ArrayLike<number>): TestResult {
  const { positive, negative } = countSigns(passingDifferences(a, b));
  return signTestOfCounts(positive, negative);
}

export function signTestOfCounts(wins: number, losses: number): TestResult {
  if (![wins, losses].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    throw new InputError(`A sign test was given ${wins} against ${losses}. Give two whole counts of 0 or more.`);
  }
  const n = wins + losses;
  return {
    n,
    statistic: wins,
    p: Math.abs(wins - losses) <= 1 ? 1 : 2 * fairCoinCdf(Math.min(wins, losses), n),
    method: 'exact sign test',
    effect: { name: 'share of positive differences', value: wins / n, ...wilsonInterval(wins, n) },
  };
}

/** P(at most `heads` in `tosses`), for `heads` below half. */
function fairCoinCdf(heads: number, tosses: number): number {
  // The halvings are spread through the binomial coefficient, so that neither part leaves the range of a double.
  let term = 1;
  let halvings = tosses;
  for (let count = 1; count <= heads; count++) {
    term = (term * (tosses - heads + count)) / count;
    for (; term > 1; halvings--) term /= 2;
  }
  let total = 0;
  for (let count = heads; count >= 0 && total + term > total; count--) {
    total += term;
    term = (term * count) / (tosses - count + 1);
  }
  for (; halvings > 0 && total > 0; halvings--) total /= 2;
  return total;
}
