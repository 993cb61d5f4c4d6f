import { type Interval, NO_INTERVAL, Z_95 } from './result.ts';

/** Wilson's score interval for a proportion. */
export function wilsonInterval(successes: number, trials: number): Interval {
  if (trials === 0) return NO_INTERVAL;
  const square = Z_95 * Z_95;
  const centre = successes + square / 2;
  const margin = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + square / 4);
  return {
    low: successes === 0 ? 0 : (centre - margin) / (trials + square),
    high: successes === trials ? 1 : (centre + margin) / (trials + square),
  };
}
