import type { Reason } from '../techniques/technique.ts';
import type { Forecasts } from './metric.ts';
import { sum } from './sums.ts';

export const TOO_LITTLE_TRAINING: Reason = 'too few periods of training';

export function observed(training: Float64Array): Float64Array {
  return Number.isNaN(sum(training)) ? training.filter((demand) => !Number.isNaN(demand)) : training;
}

/**
 * The mean absolute (power 1) or squared (power 2) error of the no-change forecast in training, over the pairs with
 * no missing period; NaN where there are none. Where totals are scored, it compares totals that do not overlap.
 */
export function meanChange({ training, span }: Forecasts, lag: number, power: 1 | 2): number {
  const values = span === 1 ? training : movingTotals(training, span);
  const distance = Math.ceil(span / lag) * lag;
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

function movingTotals(values: Float64Array, span: number): Float64Array {
  return values.subarray(span - 1).map((_, start) => sum(values, start, start + span));
}
