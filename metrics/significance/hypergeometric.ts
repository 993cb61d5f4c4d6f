import type { Interval } from './result.ts';

const TAIL = 0.025;

/**
 * The exact 95% interval for how many of a population are of some kind, where `found` of the `sampled` were: every
 * number under which neither so few nor so many would be drawn with a chance of 2.5% or less.
 */
export function countInterval(found: number, sampled: number, population: number): Interval {
  return {
    low: population - mostOfAKind(sampled - found, sampled, population),
    high: mostOfAKind(found, sampled, population),
  };
}

function mostOfAKind(found: number, sampled: number, population: number): number {
  let [possible, tooMany] = [found, population - (sampled - found) + 1];
  while (tooMany - possible > 1) {
    const middle = Math.floor((possible + tooMany) / 2);
    if (chanceOfAtMost(found, sampled, middle, population - middle) > TAIL) possible = middle;
    else tooMany = middle;
  }
  return possible;
}

/** Each term of the hypergeometric distribution follows from the one before, so no factorial is needed. */
function chanceOfAtMost(found: number, sampled: number, ofKind: number, others: number): number {
  const least = Math.max(0, sampled - others);
  const logs = [0];
  for (let count = least; count < Math.min(sampled, ofKind); count++) {
    const ratio = ((ofKind - count) * (sampled - count)) / ((count + 1) * (others - sampled + count + 1));
    logs.push(logs[count - least] + Math.log(ratio));
  }
  const peak = logs.reduce((a, b) => Math.max(a, b));
  const total = (terms: number[]): number => terms.reduce((sum, log) => sum + Math.exp(log - peak), 0);
  return total(logs.slice(0, found - least + 1)) / total(logs);
}
