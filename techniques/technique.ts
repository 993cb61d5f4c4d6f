import type { Distribution } from './distribution.ts';
import type { SpecValue } from './spec.ts';

/** What a technique may know about an item besides its past demand. */
export interface ItemContext {
  /** The item's name, for messages. No forecast may depend on it. */
  readonly id?: string;
  /** Periods in a seasonal cycle; 1 where there is none. */
  readonly season: number;
  /**
   * An activity series such as flying hours. Index 0 is the first period observed, and it runs on through the
   * periods to forecast where their activity is planned. Undefined where the data has no such driver.
   */
  driver(name: string): Float64Array | undefined;
  /** Where the first period observed falls in the calendar that all the items share; 0 if absent. */
  readonly firstPeriod?: number;
  /** For a wrapper to pass on. A technique gets its own lesson as the last argument of `start`. */
  readonly lessons?: Lessons;
}

/** All that was known of every item at one moment of the calendar. */
export interface Past {
  readonly season: number;
  readonly items: number;
  /** An item's demand until then, oldest first, to read and not to change. NaN is a missing period. It may be empty. */
  history(item: number): Float64Array;
  /** Where that history begins in the calendar. */
  firstPeriod(item: number): number;
}

/** What a technique, and each that it wraps, has learnt across items; by spec. */
export type Lessons = ReadonlyMap<string, unknown>;

/** Why a technique does not apply, or a score is undefined: a short phrase that names no particular item. */
export type Reason = string;

/** A technique at work on one item. It is fed one period at a time, so it cannot see the future. */
export interface Forecaster {
  observe(demand: number): void;
  /** A short cut, which may or may not be taken, for `observe` on each of some periods in turn. It must not change them. */
  observeAll?(demands: ArrayLike<number>): void;
  /** Called in place of `observe` for a missing period, for a technique that keeps count of the calendar. */
  observeMissing?(): void;
  /** Fills `horizon` with the forecasts for the next periods and returns it. Must not change later forecasts. */
  forecast(horizon: Float64Array): Float64Array | Reason;
  /** Demand in the one period that lies `step` ahead; 1 is the next. It is valid until the next `observe`. */
  distribution?(step: number): Distribution | Reason;
  /** Total demand over the next `periods`, a whole number. Its quantiles are not the sums of the periods' quantiles. */
  leadTimeDistribution?(periods: number): Distribution | Reason;
  /** What the technique has estimated from the periods so far, such as `alpha`, `level` and `sigma`. */
  estimates?(): Readonly<Record<string, number>>;
  /** For a technique that chooses among others: what made its latest forecast, in a few words. */
  describeChoice?(): string;
}

export interface Technique<P extends ParameterSet = ParameterSet, Lesson = unknown> {
  readonly name: string;
  readonly summary: string;
  readonly equation?: string;
  /** Set where no primary source was at hand: says which part is our own reading. Shown wherever the technique is. */
  readonly reconstruction?: string;
  readonly parameters: P;
  /** The fewest periods to observe before a forecast; 1 if absent. */
  minimumHistory?(settings: Settings<P>, season: number): number;
  /** True where a period's place matters (seasons, drivers), so that a missing period cannot be skipped. */
  needsEveryPeriod?(settings: Settings<P>): boolean;
  /** Learns across items. It is shown them as they stood at a moment no later than any origin that the lesson serves. */
  learn?(settings: Settings<P>, past: Past): Lesson;
  /** `lesson` is what `learn` returned. It serves every item, so it must not be changed. */
  start(settings: Settings<P>, item: ItemContext, lesson?: Lesson): Forecaster | Reason;
}

/** A technique with its settings fixed. */
export interface ConfiguredTechnique {
  /** The technique, then any that it wraps. */
  readonly parts: readonly Technique[];
  readonly needsEveryPeriod: boolean;
  minimumHistory(season: number): number;
  /** Absent unless one of the parts learns across items. */
  learn?(past: Past): Lessons;
  start(item: ItemContext): Forecaster | Reason;
}

/** Turns a nested spec, such as the `of` of a combination, into a technique. */
export type Configure = (value: SpecValue) => ConfiguredTechnique | undefined;

/** One setting of a technique or metric. */
export interface Parameter<T> {
  readonly summary: string;
  /** Completes "alpha must be …". */
  readonly expects: string;
  /** Used when the spec is silent. Without one, the parameter must be given, unless it is optional. */
  readonly default?: SpecValue;
  readonly optional?: boolean;
  /** The value, or undefined when it is not what the parameter expects. */
  read(value: SpecValue, configure: Configure): T | undefined;
}

export type ParameterSet = Readonly<Record<string, Parameter<unknown>>>;
export type Settings<P extends ParameterSet> = { readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never };

export function defineTechnique<P extends ParameterSet, Lesson = unknown>(
  technique: Technique<P, Lesson>,
): Technique<P, Lesson> {
  return technique;
}

/** Writes one value into every step. For a short horizon this is several times faster than `fill`. */
export function flat(horizon: Float64Array, value: number): Float64Array {
  for (let step = 0; step < horizon.length; step++) horizon[step] = value;
  return horizon;
}
