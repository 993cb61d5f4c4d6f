/** The loop of `Feed` in the usual case: origins one period apart, no missing period, and one forecaster for them all. */

import { runInThisContext } from 'node:vm';
import type { Forecaster, Reason } from '../../techniques/technique.ts';

/** Observes the series from `next` on, and fills a horizon at each origin from `first` on. It may use nothing outside itself. */
function straightPass(
  forecaster: Forecaster,
  series: Float64Array,
  next: number,
  first: number,
  horizons: readonly Float64Array[],
): Reason | undefined {
  let period = next;
  for (let index = 0; index < horizons.length; index++) {
    for (; period < first + index; period++) forecaster.observe(series[period]);
    const horizon = horizons[index];
    const made = forecaster.forecast(horizon);
    if (typeof made === 'string') return made;
    if (made !== horizon) for (let step = 0; step < horizon.length; step++) horizon[step] = made[step];
  }
  return undefined;
}

const copies: WeakMap<object, typeof straightPass> = new WeakMap();
let copiesMade = 0;

/**
 * V8 inlines a call only where it has met at most four classes. So each class of forecaster gets its own copy of the
 * loop, which is then twice as fast. The copies have different names, or V8 would see that they are one.
 */
export function straightPassFor({ constructor: kind = Object }: Forecaster): typeof straightPass {
  let copy = copies.get(kind);
  if (!copy) {
    copy = runInThisContext(`(${straightPass})`, `straight-pass-${copiesMade++}`) as typeof straightPass;
    copies.set(kind, copy);
  }
  return copy;
}
