import type { Reason } from '../techniques/technique.ts';
import type { Forecasts } from './metric.ts';
import { mean } from './significance/samples.ts';
import { sum } from './sums.ts';

export const TOO_LITTLE_TRAINING: Reason = 'too few periods of training';

/** What has been worked out from the latest training demand. Every technique is scored on one item before the next. */
let latest: Float64Array | undefined;
let known: { readonly kind: number; readonly value: number }[] = [];

function knownOf(training: Float64Array, kind: number): number | undefined {
  if (training !== latest) [latest, known] = [training, []];
  for (let place = 0; place < known.length; place++) if (known[place].kind === kind) return known[place].value;
  return undefined;
}

function keep(kind: number, value: number): number {
  known.push({ kind, value });
  return value;
}

/** Over the periods that are not missing. */
export function meanDemand(training: Float64Array): number {
  return knownOf(training, 0) ?? keep(0, mean(observed(training)));
}

export function observed(training: Float64Array): Float64Array {
  return Number.isNaN(sum(training)) ? training.filter((demand) => !Number.isNaN(demand)) : training;
}

/**
 * The mean absolute (power 1) or squared (power 2) error of the no-change forecast in training, over the pairs with
 * no missing period; NaN where there are none. Where totals are scored, it compares totals that do not overlap.
 */
export function meanChange(forecasts: Forecasts, lag: number, power: 1 | 2): number {
  const { training, span } = forecasts;
  const distance = Math.ceil(span / lag) * lag;
  // No span exceeds its distance, so each combination has a number of its own.
  const kind = 2 * (distance * distance + span) + power;
  return knownOf(training, kind) ?? keep(kind, changeOver(trainingValues(forecasts), distance, power));
}

function changeOver(values: Float64Array, distance: number, power: 1 | 2): number {
  let total = 0;
  let count = 0;
  for (let period = distance; period < values.length; period++) {
    const change = values[period] - values[period - distance];
    if (Number.isNaN(change)) continue;
    total += power === 1 ? Math.abs(change) : change * change;
    count++;
  }
  return total / count;
}

export function whyNoScale(scale: number): Reason {
  return scale === 0 ? 'no change in training demand to scale by' : TOO_LITTLE_TRAINING;
}

/** Training demand in the terms of a forecast: moving totals, where totals are scored. */
export function trainingValues({ training, span }: Forecasts): Float64Array {
  return span === 1 ? training : training.subarray(span - 1).map((_, start) => sum(training, start, start + span));
}
