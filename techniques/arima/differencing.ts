import { ADDITIVE, detrend, meansByPlace, squaresWithinPlaces } from '../support/seasonality.ts';
import { deviations, isConstant, laggedProducts } from '../support/series.ts';
import { vector } from '../support/vector.ts';

/** The 5% point of the KPSS statistic for a constant level. */
const KPSS_CRITICAL = 0.463;
/** The share of detrended variance above which a season is differenced away, after Wang, Smith and Hyndman. */
const STRONG_SEASON = 0.64;

/** The series after a difference at each of the lags. */
export function difference(values: readonly number[], lags: readonly number[]): readonly number[] {
  return lags.reduce((series, lag) => vector(series.length - lag, (at) => series[at + lag] - series[at]), values);
}

/** Turns forecasts of the differenced series into forecasts of the series, in place. */
export function integrate(forecasts: Float64Array, values: readonly number[], lags: readonly number[]): Float64Array {
  for (let done = lags.length - 1; done >= 0; done--) {
    const series = difference(values, lags.slice(0, done));
    for (let step = 0; step < forecasts.length; step++) {
      const earlier = step - lags[done];
      forecasts[step] += earlier < 0 ? series[series.length + earlier] : forecasts[earlier];
    }
  }
  return forecasts;
}

/** Whether the KPSS test rejects a constant level. */
export function wanders(values: readonly number[]): boolean {
  if (isConstant(values)) return false;
  const centred = deviations(values);
  const lags = Math.floor((3 * Math.sqrt(values.length)) / 13);
  let longRun = laggedProducts(centred, 0);
  for (let lag = 1; lag <= lags; lag++) longRun += 2 * (1 - lag / (lags + 1)) * laggedProducts(centred, lag);
  let partial = 0;
  let squares = 0;
  for (const value of centred) {
    partial += value;
    squares += partial * partial;
  }
  return squares / (values.length * longRun) > KPSS_CRITICAL;
}

/** Whether the season explains most of the detrended variance, allowing for the indices fitted. Needs three cycles. */
export function hasStrongSeason(values: readonly number[], season: number): boolean {
  if (season < 2 || values.length < 3 * season || isConstant(difference(values, [1]))) return false;
  const detrended = detrend(values, season, ADDITIVE);
  const known = detrended.filter((value) => !Number.isNaN(value));
  const remainder = squaresWithinPlaces(detrended, meansByPlace(detrended, season)) / (known.length - season);
  return remainder < ((1 - STRONG_SEASON) * laggedProducts(deviations(known), 0)) / (known.length - 1);
}
