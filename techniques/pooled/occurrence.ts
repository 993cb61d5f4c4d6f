import { zeros } from '../support/vector.ts';
import { Memories } from './memories.ts';

/** How often an item has had demand. */
export interface Occurrence {
  /** The chance of demand in a period: our best guess, then under each memory. None is 0 or 1. */
  readonly chance: number;
  readonly chances: readonly number[];
  /** By place in the cycle, how much more often there was demand than the shared season would have it. */
  readonly surplus: readonly number[];
}

const ADAPT = 0.5;

/**
 * From the periods of `history` that follow `from`, which has demand and so says nothing of its chance. `firstPeriod`
 * is the calendar place of `history[0]`, and `unborn` the periods before the item's first demand.
 */
export function occurrenceOf(
  history: ArrayLike<number>,
  from: number,
  unborn: number,
  firstPeriod: number,
  shared: readonly number[],
): Occurrence {
  const cycle = shared.length;
  const seen = zeros(cycle);
  const surplus = zeros(cycle);
  let known = 0;
  let demands = 0;
  for (let at = from, place = (firstPeriod + from) % cycle; at < history.length; at++) {
    if (!Number.isNaN(history[at])) {
      known++;
      seen[place]++;
    }
    if (history[at] > 0) {
      demands++;
      surplus[place]++;
    }
    if (++place === cycle) place = 0;
  }
  for (let place = 0; place < cycle; place++) {
    const expected = seen[place] * Math.min(1, (shared[place] * demands) / known);
    surplus[place] = (surplus[place] - expected) / (seen[place] + 2);
  }
  // The wait for the first demand may have been a wait for the launch, so it fades as demands come.
  const overall = (demands + 0.25) / (known + 0.5 + Math.min(unborn, 12) / demands);
  const memories = new Memories(overall, 0.5);
  for (let at = from + 1; at < history.length; at++) {
    if (!Number.isNaN(history[at])) memories.add(history[at] > 0 ? 1 : 0);
  }
  const inside = (chance: number): number => chance + (overall - chance) / 20;
  const { means, level } = memories.weigh();
  return { chance: inside(ADAPT * level + (1 - ADAPT) * means[3]), chances: means.map(inside), surplus };
}
