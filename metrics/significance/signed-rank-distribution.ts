/**
 * The exact null distribution of a sum of whole scores, each counted with probability one half: P(sum ≤ index), for
 * every index up to `last`.
 */
export function signedRankCdf(
  scores: readonly number[],
  last: number = scores.reduce((sum, score) => sum + score, 0),
): Float64Array {
  const chances = new Float64Array(last + 1);
  chances[0] = 2 ** -scores.length;
  let reach = 0;
  // Small scores first, so that the sums reached stay few for longest.
  for (const score of Int32Array.from(scores).sort()) {
    reach = Math.min(last, reach + score);
    for (let sum = reach; sum >= score; sum--) chances[sum] += chances[sum - score];
  }
  for (let sum = 1; sum < chances.length; sum++) chances[sum] += chances[sum - 1];
  return chances;
}
