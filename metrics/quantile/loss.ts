import { parameter } from '../../techniques/parameters.ts';
import type { Parameter, Reason } from '../../techniques/technique.ts';
import { type Forecasts, quantilesOf } from '../metric.ts';

/** The level of a quantile. At 0 and 1 most distributions have none. */
export function levelParameter(summary: string, fallback?: number): Parameter<number> {
  return {
    summary,
    expects: 'a number above 0 and below 1',
    default: fallback,
    read: (value) => (typeof value === 'number' && value > 0 && value < 1 ? value : undefined),
  };
}

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const several = parameter.list(levelParameter('The levels of the quantiles to score, q.'), DECILES);

export const levels: Parameter<readonly number[]> = {
  ...several,
  expects: 'a number above 0 and below 1, or a list of them in square brackets',
  read: (value, configure) => several.read(typeof value === 'number' ? [value] : value, configure),
};

export const PINBALL = 'P = max(q · (actual - f), (q - 1) · (actual - f)) for the forecast quantile f';

export function pinballLoss(actual: number, quantile: number, level: number): number {
  return (actual - quantile) * (actual >= quantile ? level : level - 1);
}

/** The mean over the levels and over every forecast. */
export function meanPinball(forecasts: Forecasts, levels: readonly number[]): number | Reason {
  const { actual } = forecasts;
  let total = 0;
  for (const level of levels) {
    const quantiles = quantilesOf(forecasts, level);
    if (typeof quantiles === 'string') return quantiles;
    for (let index = 0; index < actual.length; index++) total += pinballLoss(actual[index], quantiles[index], level);
  }
  return total / (levels.length * actual.length);
}
