import { vector, zeros } from '../support/vector.ts';

/** The weight that a cycle keeps when another follows it. */
const CYCLE_DISCOUNT = 0.85;
/** An estimate of noise is itself noisy, so a pattern must outweigh it by this much. */
const CAUTION = 1.2;
const LEAST_INDEX = 0.05;

/** Each value over the mean of the cycle around it, of which there must be one. NaN is a value that is not known. */
export function seasonalRatios(values: readonly number[], cycle: number): number[] {
  const { length } = values;
  const means = zeros(length - cycle + 1);
  let total = 0;
  let count = 0;
  for (let at = 0; at < length; at++) {
    if (!Number.isNaN(values[at])) {
      total += values[at];
      count++;
    }
    if (at + 1 < cycle) continue;
    const first = at + 1 - cycle;
    means[first] = total / count;
    if (Number.isNaN(values[first])) continue;
    total -= values[first];
    count--;
  }
  const ratios = zeros(length);
  for (let at = 0; at < length; at++) {
    const early = Math.max(0, Math.min(length - cycle, at - (cycle >> 1)));
    const late = Math.max(0, Math.min(length - cycle, at - ((cycle - 1) >> 1)));
    ratios[at] = (2 * values[at]) / (means[early] + means[late]);
  }
  return ratios;
}

export interface Season {
  /** By place in the cycle, counted from the calendar's first period. */
  readonly indices: readonly number[];
  /** What the ratios show beyond the indices, which may be noise. */
  readonly doubted: readonly number[];
  /** The share of the ratios' pattern that the indices take up. */
  readonly trust: number;
}

/** Moves `prior` toward the ratios' own pattern, as far as that pattern repeats from cycle to cycle (James and Stein). */
export function credibleSeason(ratios: readonly number[], firstPeriod: number, prior: readonly number[]): Season {
  const cycle = prior.length;
  const means = zeros(cycle);
  let within = 0;
  let freedom = 0;
  let between = 0;
  let noise = 0;
  for (let back = 1; back <= Math.min(cycle, ratios.length); back++) {
    const place = (firstPeriod + ratios.length - back) % cycle;
    let weights = 0;
    let squaredWeights = 0;
    let total = 0;
    let squares = 0;
    for (let at = ratios.length - back, weight = 1; at >= 0; at -= cycle, weight *= CYCLE_DISCOUNT) {
      const excess = ratios[at] - prior[place];
      if (!Number.isFinite(excess)) continue;
      weights += weight;
      squaredWeights += weight * weight;
      total += weight * excess;
      squares += weight * excess * excess;
    }
    if (weights === 0) continue;
    means[place] = total / weights;
    within += squares - total * means[place];
    freedom += weights - squaredWeights / weights;
    between += means[place] * means[place];
    noise += squaredWeights / (weights * weights);
  }
  const doubt = CAUTION * (1 + 2 / freedom) * (within / freedom) * noise;
  // Most places must have been seen twice, or a pattern cannot be told from noise.
  const trust = freedom > (2 * cycle) / 3 && between > doubt ? 1 - doubt / between : 0;
  return {
    indices: vector(cycle, (place) => Math.max(LEAST_INDEX, prior[place] + trust * means[place])),
    doubted: vector(cycle, (place) => (1 - trust) * means[place]),
    trust,
  };
}

export const noSeason = (cycle: number): number[] => vector(cycle, () => 1);
