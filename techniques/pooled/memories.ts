/** The weight that a value keeps when another follows it: four memories, from a couple of values to some dozens. */
const DISCOUNTS = [0.5, 0.75, 0.89, 0.97];
export const MEMORIES = DISCOUNTS.length;
const ERROR_DISCOUNT = 0.95;
/** At 0.5, a memory's credit would be its likelihood. Less keeps a lucky one from taking all. */
const TEMPER = 0.2;

/** Discounted means of a series, weighed by how well each has foretold the next value. */
export interface Memories {
  readonly means: readonly number[];
  /** The mean of them all, each by its credit. */
  readonly level: number;
  /** The share of an error that stays in the level. */
  readonly gain: number;
  /** The discounted sum of squared errors, and the discounted count of them. */
  readonly squares: number;
  readonly errors: number;
}

/** Of `values` from 0 up to `count`, after a `first` that counts as `firstWeight` values. */
export function memoriesOf(first: number, firstWeight: number, values: readonly number[], count: number): Memories {
  const means = [0.5, 0.5, 0.5, 0.5];
  const records = [0.5, 0.5, 0.5, 0.5];
  const fading = ERROR_DISCOUNT;
  let errors = 0;
  for (let at = 0; at < count; at++) errors = fading * errors + 1;
  // Two memories at a time keep the processor busy while each waits on its last step.
  for (let memory = 0; memory < MEMORIES; memory += 2) {
    const [short, long] = [DISCOUNTS[memory], DISCOUNTS[memory + 1]];
    let shortMean = first;
    let longMean = first;
    let shortWeight = firstWeight;
    let longWeight = firstWeight;
    let shortRecord = 0;
    let longRecord = 0;
    for (let at = 0; at < count; at++) {
      const shortError = values[at] - shortMean;
      const longError = values[at] - longMean;
      shortRecord = fading * shortRecord + shortError * shortError;
      longRecord = fading * longRecord + longError * longError;
      shortWeight = short * shortWeight + 1;
      longWeight = long * longWeight + 1;
      shortMean += shortError * (1 / shortWeight);
      longMean += longError * (1 / longWeight);
    }
    means[memory] = shortMean;
    means[memory + 1] = longMean;
    records[memory] = shortRecord + 1e-12;
    records[memory + 1] = longRecord + 1e-12;
  }

  const least = Math.min(records[0], records[1], records[2], records[3]);
  let credits = 0;
  let level = 0;
  let gain = 0;
  let squares = 0;
  for (let memory = 0; memory < MEMORIES; memory++) {
    // With nothing to tell them apart, a longer memory has more credit.
    const credit = (memory + 1) * Math.exp(-TEMPER * errors * Math.log(records[memory] / least));
    credits += credit;
    level += credit * means[memory];
    gain += credit * (1 - DISCOUNTS[memory]);
    squares += credit * records[memory];
  }
  return { means, level: level / credits, gain: gain / credits, squares: squares / credits, errors };
}
