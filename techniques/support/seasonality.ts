import { type Parameter, parameter } from '../parameters.ts';
import type { ConfiguredTechnique, Forecaster, ItemContext, Reason } from '../technique.ts';
import { refitting, replay } from './refitting.ts';
import { average } from './series.ts';
import { emptyVector, vector } from './vector.ts';

export const NO_SEASON: Reason = 'undated or yearly periods have no seasonal cycle';
export const NOT_POSITIVE: Reason = 'multiplicative seasonality needs demand above zero in every period';

/** How a seasonal index combines with the trend. */
export interface Seasonality {
  /** The index that changes nothing. */
  readonly neutral: number;
  remove(value: number, part: number): number;
  restore(value: number, part: number): number;
}

export const MULTIPLICATIVE: Seasonality = {
  neutral: 1,
  remove: (value, part) => value / part,
  restore: (value, part) => value * part,
};

export const ADDITIVE: Seasonality = {
  neutral: 0,
  remove: (value, part) => value - part,
  restore: (value, part) => value + part,
};

const word = parameter.choice('Whether the season scales the trend or adds to it.', ['multiplicative', 'additive']);

export const seasonality: Parameter<Seasonality> = {
  ...word,
  read(value, configure) {
    const given = word.read(value, configure);
    return given && (given === 'additive' ? ADDITIVE : MULTIPLICATIVE);
  },
};

/** The moving average over one cycle, centred on each period. NaN for the half cycle at each end. */
export function centredAverage(values: readonly number[], season: number): number[] {
  const half = season >> 1;
  const averages = emptyVector();
  for (let period = 0; period < values.length; period++) averages.push(NaN);
  for (let period = half; period + half < values.length; period++) {
    let total = 0;
    for (let at = period - half; at <= period + half; at++) total += values[at];
    const overlap = season % 2 === 0 ? (values[period - half] + values[period + half]) / 2 : 0;
    averages[period] = (total - overlap) / season;
  }
  return averages;
}

/** Each value with the part of the same period removed. */
export function without(values: readonly number[], parts: readonly number[], form: Seasonality): number[] {
  const left = emptyVector();
  for (let period = 0; period < values.length; period++) left.push(form.remove(values[period], parts[period]));
  return left;
}

/** Each value with its centred average removed, leaving season and noise. */
export function detrend(values: readonly number[], season: number, form: Seasonality): number[] {
  return without(values, centredAverage(values, season), form);
}

/** The mean for each place in the cycle, leaving out NaN. */
export function meansByPlace(values: readonly number[], season: number): number[] {
  const means = emptyVector();
  for (let place = 0; place < season; place++) {
    let total = 0;
    let count = 0;
    for (let period = place; period < values.length; period += season) {
      if (Number.isNaN(values[period])) continue;
      total += values[period];
      count++;
    }
    means.push(total / count);
  }
  return means;
}

/** The sum of squares about the mean for each place in the cycle, leaving out NaN. */
export function squaresWithinPlaces(values: readonly number[], means: readonly number[]): number {
  let total = 0;
  for (let period = 0; period < values.length; period++) {
    if (!Number.isNaN(values[period])) total += (values[period] - means[period % means.length]) ** 2;
  }
  return total;
}

/** Indices whose mean is neutral. */
export function normalise(indices: readonly number[], form: Seasonality): number[] {
  const mean = average(indices);
  return vector(indices.length, (place) => form.remove(indices[place], mean));
}

/** One index for each place in the cycle, by classical decomposition. */
export function classicalIndices(values: readonly number[], season: number, form: Seasonality): number[] {
  return normalise(meansByPlace(detrend(values, season, form), season), form);
}

/** The seasonal index of any period, past or future, counted from 0. */
export type IndexOf = (period: number) => number;

export const repeating =
  (indices: readonly number[]): IndexOf =>
  (period) =>
    indices[period % indices.length];

/** At each origin: estimates the season, forecasts the history without it, and puts it back. */
export function seasonallyAdjusted(
  { of, seasonality: form }: { readonly of: ConfiguredTechnique; readonly seasonality: Seasonality },
  item: ItemContext,
  estimate: (history: readonly number[]) => IndexOf | Reason,
): Forecaster | Reason {
  if (item.season < 2) return NO_SEASON;
  return refitting((history, horizon) => {
    if (form === MULTIPLICATIVE && history.some((demand) => demand <= 0)) return NOT_POSITIVE;
    const indexOf = estimate(history);
    if (typeof indexOf === 'string') return indexOf;
    const inner = of.start(item);
    if (typeof inner === 'string') return inner;
    const adjusted = vector(history.length, (period) => form.remove(history[period], indexOf(period)));
    const forecast = replay(inner, adjusted).forecast(horizon);
    if (typeof forecast === 'string') return forecast;
    for (let step = 0; step < forecast.length; step++) {
      forecast[step] = form.restore(forecast[step], indexOf(history.length + step));
    }
    return forecast;
  });
}
