import { FittedSmoother } from '../support/fitted-smoother.ts';
import { replay } from '../support/refitting.ts';
import { classicalIndices, MULTIPLICATIVE } from '../support/seasonality.ts';
import { deviations, fitPolynomial, isConstant, laggedProducts, line } from '../support/series.ts';
import { vector } from '../support/vector.ts';
import { defineTechnique } from '../technique.ts';

/** The 95th percentile of the normal distribution. */
const CRITICAL_DEVIATE = 1.6448536269514722;
const SMALLEST_INDEX = 1e-4;

/** Whether the autocorrelation at one cycle is significant at 10%, by Bartlett's standard error. */
function isSeasonal(history: readonly number[], season: number): boolean {
  if (season < 2 || history.length <= 2 * season || isConstant(history)) return false;
  const centred = deviations(history);
  const squares = laggedProducts(centred, 0);
  let variance = 1;
  for (let lag = 1; lag < season; lag++) variance += 2 * (laggedProducts(centred, lag) / squares) ** 2;
  return Math.abs(laggedProducts(centred, season) / squares) > CRITICAL_DEVIATE * Math.sqrt(variance / history.length);
}

function smoothWithDrift(smoother: FittedSmoother, horizon: Float64Array): Float64Array {
  const { alpha, level } = smoother.estimates();
  const drift = fitPolynomial(smoother.history, 1).slope / 2;
  const lag = (1 - (1 - alpha) ** smoother.history.length) / alpha;
  return line(horizon, level + drift * (lag - 1), drift);
}

export const theta = defineTechnique({
  name: 'theta',
  summary:
    'The Theta method, as in R’s forecast::thetaf: fitted single smoothing plus half the slope of a straight line. ' +
    'If the history tests as seasonal, the forecast is scaled by classical indices, and the history is first divided ' +
    'by them unless one is zero.',
  equation: 'F(t+m) = S(t) + (b/2) · (m - 1 + (1 - (1-α)^t) / α)',
  parameters: {},
  minimumHistory: () => 3,
  needsEveryPeriod: () => true,
  start(_, { season }) {
    const smoother = new FittedSmoother();
    return {
      observe: (demand) => smoother.observe(demand),
      forecast(horizon: Float64Array): Float64Array {
        const { history } = smoother;
        if (!isSeasonal(history, season)) return smoothWithDrift(smoother, horizon);
        const indices = classicalIndices(history, season, MULTIPLICATIVE);
        if (indices.some(Number.isNaN)) return smoothWithDrift(smoother, horizon);
        // With an index of 0, thetaf cannot take the season out of the history, yet still puts it into the forecast.
        const adjustable = indices.every((index) => index >= SMALLEST_INDEX);
        const adjusted = adjustable && vector(history.length, (period) => history[period] / indices[period % season]);
        smoothWithDrift(adjusted ? replay(new FittedSmoother(), adjusted) : smoother, horizon);
        for (let step = 0; step < horizon.length; step++) horizon[step] *= indices[(history.length + step) % season];
        return horizon;
      },
    };
  },
});
