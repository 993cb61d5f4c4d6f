import { emptyVector, zeros } from '../support/vector.ts';
import { memoriesOf } from './memories.ts';

/** How often an item has had demand. */
export interface Occurrence {
  /** The chance of demand in a period: our best guess, then under each memory. None is 0 or 1. */
  readonly chance: number;
  readonly chances: readonly number[];
  /** By place in the cycle, how much more often there was demand than the shared season would have it. */
  readonly surplus: readonly number[];
}

/** The odds that an item was out of use in a run of empty periods, before the run's length is weighed. */
const DISUSE_ODDS = 0.002;
/** The demands that an item which has gone out of use will have in another run as long. */
const REVIVAL = 0.2;

/** The most periods before the first demand that count as periods without any. */
const LONGEST_WAIT = 12;
/** Serves item after item: 1 for a period with demand, and 0 for one without. */
const outcomes = emptyVector();

/** The chance that an item was out of use in a run, where a period in use is empty with chance `empty`. */
const disuse = (run: number, empty: number): number => DISUSE_ODDS / (DISUSE_ODDS + Math.exp(run * Math.log(empty)));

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
  let idle = 0;
  for (let at = from, place = (firstPeriod + from) % cycle; at < history.length; at++) {
    const demand = history[at];
    if (!Number.isNaN(demand)) {
      const outcome = demand > 0 ? 1 : 0;
      if (known > 0) outcomes[known - 1] = outcome;
      known++;
      idle = outcome ? 0 : idle + 1;
      demands += outcome;
      seen[place]++;
      surplus[place] += outcome;
    }
    if (++place === cycle) place = 0;
  }
  for (let place = 0; place < cycle; place++) {
    const expected = seen[place] * Math.min(1, (shared[place] * demands) / known);
    surplus[place] = (surplus[place] - expected) / (seen[place] + 2);
  }
  const emptyInUse = 1 - (demands - 1) / (known - idle + 1);
  // The wait for the first demand may have been a wait for the launch, so it fades as demands come.
  const wait = Math.min(unborn, LONGEST_WAIT);
  const waited = (wait * (1 - disuse(wait, emptyInUse))) / demands;
  const overall = (demands + 0.25) / (known + 0.5 + waited);
  const inside = (chance: number): number => chance + (overall - chance) / 20;
  const { means, level } = memoriesOf(overall, 0.5 + waited, outcomes, known - 1);
  const alive = inside((level + means[3]) / 2);
  const chance = idle > 1 ? alive + disuse(idle, emptyInUse) * Math.min(0, REVIVAL / idle - alive) : alive;
  return { chance, chances: means.map(inside), surplus };
}
