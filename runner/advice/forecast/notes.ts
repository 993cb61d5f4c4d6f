import { counted } from '../../../datasets/read/wording.ts';
import { isOpeningOrder } from '../../../techniques/support/opening-order.ts';
import { periodsIn } from './deviation.ts';
import { totalOver } from './planner.ts';

/** A run of empty periods is remarked on once it is this long, and this unlikely at the item's rate of demand. */
const LEAST_RUN = 6;
const UNLIKELY = 0.005;

/** What a planner should know of a history before trusting its forecast. `noun` names a period. */
export function historyNotes(history: Float64Array, noun: string): string[] {
  let [known, demands, before, after, first] = [0, 0, 0, 0, -1];
  for (let at = 0; at < history.length; at++) {
    if (Number.isNaN(history[at])) continue;
    known++;
    if (history[at] <= 0) after++;
    else {
      if (demands++ === 0) [before, first] = [after, at];
      after = 0;
    }
  }
  if (demands === 0) return ['no demand in the history'];
  // By Laplace's rule, from the periods between the first demand and the last.
  const idle = 1 - (demands - 1) / (known - before - after + 1);
  const isUnlikely = (run: number): boolean => run >= LEAST_RUN && run * Math.log(idle) < Math.log(UNLIKELY);
  const notes: string[] = [];
  if (isUnlikely(before)) {
    const run = counted(before, noun);
    notes.push(`no demand in its first ${run}, as if not yet launched (--item-start first-demand leaves them out)`);
  }
  if (isOpeningOrder(history, first)) notes.push('its first demand is an outlier, as if to fill a shelf');
  if (isUnlikely(after)) notes.push(`no demand for ${counted(after, noun)}`);
  return notes;
}

const LOOK_BACK = 48;
const LEAST_MISSES = 3;
/** Stock-outs up to this many times those promised are put down to chance. */
export const TOLERANCE = 1.6;

/** Whether a level, had it been held all along, would have run out too often in the latest lead times. */
export function missesTarget(history: Float64Array, level: number, leadTime: number, serviceLevel: number): boolean {
  const periods = periodsIn(leadTime);
  let [trials, misses] = [0, 0];
  for (let from = history.length - periods; from >= Math.max(0, history.length - LOOK_BACK); from -= periods) {
    const demand = totalOver(history, from, leadTime);
    if (!Number.isNaN(demand)) trials++;
    if (runsOut(level, demand)) misses++;
  }
  return misses >= LEAST_MISSES && misses > TOLERANCE * (1 - serviceLevel) * trials;
}

/** By more than the rounding of a sum. */
export const runsOut = (level: number, demand: number): boolean => demand - level > 1e-9 * demand;
