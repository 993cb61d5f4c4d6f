import { normal } from '../distributions/normal.ts';
import { leadTimeFactor, stepFactor } from '../lead-time.ts';
import { FittedSmoother } from '../support/fitted-smoother.ts';
import { modelling, type Prediction } from '../support/modelling.ts';
import { replay } from '../support/refitting.ts';
import { classicalIndices, MULTIPLICATIVE } from '../support/seasonality.ts';
import { average, fitPolynomial, isConstant, laggedProducts, sum } from '../support/series.ts';
import { vector } from '../support/vector.ts';
import { defineTechnique } from '../technique.ts';

/** The 95th percentile of the normal distribution. */
const CRITICAL_DEVIATE = 1.6448536269514722;
const SMALLEST_INDEX = 1e-4;

/** Whether the autocorrelation at one cycle is significant at 10%, by Bartlett's standard error. */
function isSeasonal(history: readonly number[], season: number): boolean {
  if (season < 2 || history.length <= 2 * season || isConstant(history)) return false;
  const mean = average(history);
  const squares = laggedProducts(history, 0, mean);
  const correlation = Math.abs(laggedProducts(history, season, mean) / squares);
  const isAbove = (variance: number): boolean => correlation > CRITICAL_DEVIATE * Math.sqrt(variance / history.length);
  let variance = 1;
  // Each lag only raises the bar, so most series are settled without any.
  for (let lag = 1; lag < season && isAbove(variance); lag++)
    variance += 2 * (laggedProducts(history, lag, mean) / squares) ** 2;
  return isAbove(variance);
}

/** Smoothing with drift, times the indices of any season. As in thetaf, they do not scale the deviation. */
function predict(smoother: FittedSmoother, indices: readonly number[] = [1]): Prediction {
  const { alpha, level, sigma } = smoother.estimates();
  const { length } = smoother.history;
  const drift = fitPolynomial(smoother.history, 1).slope / 2;
  const base = level + drift * ((1 - (1 - alpha) ** length) / alpha - 1);
  const deviation = sigma * Math.sqrt(length / (length - 2));
  const mean = (step: number): number => (base + drift * step) * indices[(length + step - 1) % indices.length];
  return {
    mean,
    distribution: (step) => normal(mean(step), deviation * stepFactor(alpha, step)),
    leadTimeDistribution: (periods) =>
      normal(sum(vector(periods, (step) => mean(step + 1))), deviation * leadTimeFactor(alpha, periods)),
  };
}

function predictInSeason(smoother: FittedSmoother, season: number): Prediction {
  const { history } = smoother;
  if (!isSeasonal(history, season)) return predict(smoother);
  const indices = classicalIndices(history, season, MULTIPLICATIVE);
  if (indices.some(Number.isNaN)) return predict(smoother);
  // With an index of 0, thetaf cannot take the season out of the history, yet still puts it into the forecast.
  if (indices.some((index) => index < SMALLEST_INDEX)) return predict(smoother, indices);
  const adjusted = vector(history.length, (period) => history[period] / indices[period % season]);
  return predict(replay(new FittedSmoother(), adjusted), indices);
}

export const theta = defineTechnique({
  name: 'theta',
  summary:
    'The Theta method, as in R’s forecast::thetaf: fitted single smoothing plus half the slope of a straight line. ' +
    'If the history tests as seasonal, the forecast is scaled by classical indices, and the history is first divided ' +
    'by them unless one is zero. Its distributions are normal, with the variance of the smoothing.',
  equation: 'F(t+m) = S(t) + (b/2) · (m - 1 + (1 - (1-α)^t) / α)',
  parameters: {},
  minimumHistory: () => 3,
  needsEveryPeriod: () => true,
  start(_, { season }) {
    const smoother = new FittedSmoother();
    return modelling((history) => predictInSeason(replay(smoother, history.slice(smoother.history.length)), season));
  },
});
