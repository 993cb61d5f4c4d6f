import type { ParameterSet, Settings } from '../techniques/parameters.ts';
import type { Reason } from '../techniques/technique.ts';

/** One technique's forecasts for one item, at one or more origins. The arrays are reused: keep none. */
export interface Forecasts {
  /** The item's name, for messages. No score may depend on it. */
  readonly id?: string;
  /** Origin by origin, `steps` values each. */
  readonly forecast: Float64Array;
  /** Laid out like `forecast`. Never missing. */
  readonly actual: Float64Array;
  /** Values at each origin: the horizon, or 1 where the protocol scores totals over the horizon. */
  readonly steps: number;
  /** Periods that one value covers: 1, or the horizon where the protocol scores totals. */
  readonly span: number;
  /** For each origin, the no-change forecast of one value: the demand of the last `span` periods before it. */
  readonly lastSeen: Float64Array;
  /** Demand before the first origin, for scaling. NaN is a missing period. */
  readonly training: Float64Array;
  /** Periods in a seasonal cycle; 1 where there is none. */
  readonly season: number;
  /** A numeric attribute of the item, such as `price`; NaN where it has none. */
  attribute(name: string): number;
  /**
   * The forecast quantiles at one of the metric's `levels`, laid out like `forecast`. They come from the technique's own
   * distribution, or else from its earlier errors. The runner always offers it.
   */
  quantiles?(level: number): Float64Array | Reason;
}

export interface Metric<P extends ParameterSet = ParameterSet> {
  readonly name: string;
  readonly summary: string;
  readonly equation?: string;
  /** Set where no primary source was at hand: says which part is our own reading. */
  readonly reconstruction?: string;
  /** Which scores are good: low ones, high ones, those near a target, or none (a plain description). */
  readonly best: 'lowest' | 'highest' | { readonly nearest: number } | 'none';
  readonly parameters: P;
  /** The levels of the quantiles that it scores, so that all are made in one pass. */
  levels?(settings: Settings<P>): readonly number[];
  /** The score, or the reason why it is undefined. Never an epsilon, a zero or NaN in its place. */
  score(forecasts: Forecasts, settings: Settings<P>): number | Reason;
  /** The least that the score can be, from the forecasts at the first `origins` alone. Tuning may then give up early. */
  leastPossible?(forecasts: Forecasts, origins: number, settings: Settings<P>): number;
}

export function defineMetric<P extends ParameterSet>(metric: Metric<P>): Metric<P> {
  return metric;
}

export function quantilesOf(forecasts: Forecasts, level: number): Float64Array | Reason {
  return forecasts.quantiles?.(level) ?? 'there are no quantile forecasts';
}

/** A score turned so that less is better. */
export function lossOf(best: Metric['best'], score: number): number {
  if (typeof best === 'object') return Math.abs(score - best.nearest);
  return best === 'highest' ? -score : score;
}
