import type { Reason } from '../../techniques/technique.ts';
import type { Forecasts } from '../metric.ts';
import { ZERO_DEMAND } from '../sums.ts';

/** The root of the ratio of squared errors to those of the no-change forecast, each square over its divisor. */
export function againstNoChange(
  { actual, forecast, lastSeen, steps }: Forecasts,
  divisorOf: (actual: number, last: number) => number,
): number | Reason {
  let ours = 0;
  let noChange = 0;
  for (let index = 0; index < actual.length; index++) {
    const last = lastSeen[Math.floor(index / steps)];
    if (Number.isNaN(last)) return 'demand before an origin is missing';
    const divisor = divisorOf(actual[index], last);
    if (divisor <= 0) return ZERO_DEMAND;
    ours += (actual[index] - forecast[index]) ** 2 / divisor;
    noChange += (actual[index] - last) ** 2 / divisor;
  }
  return noChange > 0 ? Math.sqrt(ours / noChange) : 'the no-change forecast has no error';
}
