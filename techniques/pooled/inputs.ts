import type { Guess } from './guess.ts';
import { MEMORIES } from './memories.ts';
import type { Profile } from './profile.ts';

/** A multiple of four, for the network's loops. */
export const INPUTS = 28;

export const logit = (chance: number): number => Math.log(chance / (1 - chance));
const bounded = (value: number): number => Math.max(-4, Math.min(4, value));

/**
 * What the network is told, written into `inputs` from `from` on. None has a unit, so that an item which sells tens of
 * thousands can teach one that sells tens. The constants only bring each near to a mean of 0 and a deviation of 1.
 */
export function writeInputs(profile: Profile, guess: Guess, inputs: Float32Array, from: number): void {
  const { occurrence, sizes, age, unborn } = profile;
  const { means, level, gain } = sizes.memories;
  const { spread, span, distance } = guess;
  const odds = logit(occurrence.chance);
  let at = from;
  inputs[at++] = bounded(odds / 2);
  inputs[at++] = bounded(Math.min(guess.odds, 6) / 2);
  for (let memory = 0; memory < MEMORIES; memory++) {
    inputs[at++] = (bounded(logit(occurrence.chances[memory]) - odds) * (memory + 1)) / 2;
    inputs[at++] = bounded((2 * (means[memory] - level)) / spread);
  }
  inputs[at++] = bounded((sizes.last - level) / spread);
  inputs[at++] = bounded((sizes.largest - level) / Math.sqrt(sizes.variance) / 2 - 0.7);
  inputs[at++] = bounded((sizes.mean - level) / spread);
  inputs[at++] = bounded((2 * sizes.slope * Math.min(distance + 1 / gain, 30)) / spread);
  inputs[at++] = bounded(Math.log(spread) + 1);
  inputs[at++] = bounded(Math.log(sizes.recentVariance / sizes.variance));
  inputs[at++] = 3 * Math.min(1, sizes.unit * Math.exp(-level)) - 1;
  inputs[at++] = 2 * sizes.ones - 0.5;
  inputs[at++] = 3 / Math.sqrt(sizes.count) - 1.2;
  inputs[at++] = 4 / Math.sqrt(age) - 1;
  inputs[at++] = Math.log(1 + profile.idle) - 1;
  inputs[at++] = (3 * unborn) / (unborn + age) - 0.5;
  inputs[at++] = bounded((2 * guess.season) / spread);
  inputs[at++] = bounded((2 * guess.doubted) / spread);
  inputs[at++] = bounded(6 * guess.surplus);
  inputs[at++] = Math.log(span) - 0.5;
  inputs[at++] = Math.log(distance) - 1.2;
  inputs[at] = span === 1 ? 0.5 : -0.5;
}
