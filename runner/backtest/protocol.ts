import { roundHalfEven } from '../../techniques/support/rounding.ts';

/** A number of periods, or the name of the attribute that gives it for each item. */
export type Length = number | string;

export const TUNINGS = ['honest', 'hindsight', 'sweep'] as const;
export type Tuning = (typeof TUNINGS)[number];

export const ROUNDINGS = ['none', 'half-up', 'half-even'] as const;

/** When forecasts are made, from what, and how they are treated before they are scored. */
export interface Protocol {
  readonly horizon: Length;
  /** Periods before the first origin. Without it, the last horizon ends with the item's data. */
  readonly train?: Length;
  /** Origins, one period apart. Without it: all that fit after `train`, or else one. */
  readonly origins?: number;
  /** The most history that a technique is given. */
  readonly window?: Length | 'expanding';
  /** Score the total over the horizon, not each period. */
  readonly totals?: boolean;
  /** Raise negative forecasts to zero, and count them. */
  readonly clip?: boolean;
  readonly round?: (typeof ROUNDINGS)[number];
  /** How a grid of constants is settled; `honest` if absent. */
  readonly tuning?: readonly Tuning[];
  /** The metric that tuning goes by; the first one if absent. */
  readonly tuneBy?: string;
  /** The most origins that honest tuning tries. */
  readonly trials?: number;
  /**
   * How many periods before the end a technique learns across items; at each item's first origin if absent. Where those
   * origins differ widely, one moment for all saves a lesson for each.
   */
  readonly learnsAt?: number;
}

export const DEFAULT_TRIALS = 12;

export function roundForecast(value: number, rule: Protocol['round']): number {
  return rule === 'half-even' ? roundHalfEven(value) : Math.round(value);
}

/** `forecasts` names any files of forecasts made elsewhere, which then give the origins. */
export function protocolInWords(protocol: Protocol, forecasts?: readonly string[]): string {
  const { horizon, train, origins, window, totals, clip, round = 'none' } = protocol;
  const count = origins ?? (train === undefined ? 1 : undefined);
  const times = count === 1 ? 'one origin' : `${count ?? 'all'} origins`;
  const parts = [
    `horizon ${horizon}${totals ? ', scored as a total' : ''}`,
    forecasts
      ? `${origins === undefined ? 'the origins' : `the last ${times}`} of ${forecasts.join(' and ')}`
      : `${times}${train === undefined ? ', ending with the data' : ` from period ${train}`}`,
    window !== undefined && window !== 'expanding' && `a sliding window of ${window}`,
    clip && 'negative forecasts raised to zero',
    round !== 'none' && `forecasts rounded ${round}`,
  ];
  return parts.filter(Boolean).join('; ');
}
