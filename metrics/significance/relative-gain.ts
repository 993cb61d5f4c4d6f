import { type Interval, NO_INTERVAL } from './result.ts';
import { differences, mean } from './samples.ts';
import { jackknifeInterval } from './skewed.ts';

/** The per cent by which a's mean loss is below b's. */
export function relativeGain(lossA: Float64Array, lossB: Float64Array): number {
  return percentOf(mean(differences(lossB, lossA)), mean(lossB));
}

/** Its 95% interval, with the pair as the unit. */
export function relativeGainInterval(lossA: Float64Array, lossB: Float64Array): Interval {
  const savings = differences(lossB, lossA);
  const n = savings.length;
  const [saved, base] = [n * mean(savings), n * mean(lossB)];
  if (n < 2 || base === 0) return NO_INTERVAL;
  if (savings.every((saving) => saving === 0)) {
    // So large a share of all items could differ, each by a whole loss, and none of them be among these.
    const margin = 100 * (1 - 0.025 ** (1 / n));
    return { low: -margin, high: margin };
  }
  const leftOut = savings.map((saving, item) => percentOf(saved - saving, base - lossB[item]));
  const { low, high } = jackknifeInterval(percentOf(saved, base), leftOut);
  const isCost = (loss: Float64Array): boolean => loss.every((each) => each >= 0);
  return { low, high: isCost(lossA) && isCost(lossB) ? Math.min(high, 100) : high };
}

/** The size of the base is used, as a score where high is good has a negative loss. */
function percentOf(saving: number, base: number): number {
  return saving === 0 ? 0 : (100 * saving) / Math.abs(base);
}
