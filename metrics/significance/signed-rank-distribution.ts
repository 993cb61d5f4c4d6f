/**
 * The exact null distribution of a sum of whole scores, each counted with probability one half. The scores ascend, so
 * that the sums reached stay few for longest.
 */

/** P(sum ≤ index), for every sum. */
export function signedRankCdf(scores: readonly number[]): Float64Array {
  const last = scores.reduce((sum, score) => sum + score, 0);
  const chances = fillChances(new Float64Array(last + 1), scores, last);
  for (let sum = 1; sum <= last; sum++) chances[sum] += chances[sum - 1];
  return chances;
}

/** A study may run the test on every resample, so its working space is kept. */
let space = new Float64Array(0);

/** P(sum ≤ last). */
export function signedRankTail(scores: readonly number[], last: number): number {
  if (space.length <= last) space = new Float64Array(2 * last + 1);
  const chances = fillChances(space.fill(0, 0, last + 1), scores, last);
  let tail = 0;
  for (let sum = 0; sum <= last; sum++) tail += chances[sum];
  return tail;
}

function fillChances(chances: Float64Array, scores: readonly number[], last: number): Float64Array {
  chances[0] = 2 ** -scores.length;
  let reach = 0;
  for (const each of scores) {
    // A rank is held as a float, which makes a slow index.
    const score = each | 0;
    reach = Math.min(last, reach + score) | 0;
    for (let sum = reach; sum >= score; sum--) chances[sum] += chances[sum - score];
  }
  return chances;
}
