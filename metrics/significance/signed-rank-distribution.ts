/** The exact null distribution of a sum of whole scores, each counted with probability one half: P(sum ≤ index). */
export function signedRankCdf(scores: readonly number[]): Float64Array {
  const chances = new Float64Array(scores.reduce((sum, score) => sum + score, 0) + 1);
  chances[0] = 2 ** -scores.length;
  let reach = 0;
  for (const score of scores) {
    reach += score;
    for (let sum = reach; sum >= score; sum--) chances[sum] += chances[sum - score];
  }
  for (let sum = 1; sum < chances.length; sum++) chances[sum] += chances[sum - 1];
  return chances;
}
