import { descend } from '../support/descend.ts';
import { average, isConstant, laggedProducts } from '../support/series.ts';
import { emptyVector, vector, zeros } from '../support/vector.ts';
import { leastSquares } from './least-squares.ts';
import { type Arma, deviance } from './likelihood.ts';
import { fromPartials, multiply, toPartials } from './polynomials.ts';

/** The terms of a model of the differenced series. */
export interface Terms {
  /** p, q, P and Q. */
  readonly counts: readonly number[];
  readonly constant: boolean;
}

export interface Fit {
  readonly terms: Terms;
  readonly model: Arma;
  readonly deviance: number;
  readonly aicc: number;
}

/** The gain in log-likelihood per period at which a descent stops. */
const TOLERANCE = { ranking: 1e-6, forecasting: 1e-10 };

/**
 * `approximate` keeps the least-squares coefficients, and `exact` goes on from them to the maximum of the likelihood.
 * `final` gets closer to it. `thorough` also starts from white noise, since there may be more than one maximum.
 */
type Effort = 'approximate' | 'exact' | 'final' | 'thorough';

export function fitArma(values: readonly number[], terms: Terms, season: number, effort: Effort): Fit {
  const centre = terms.constant ? average(values) : 0;
  if (isConstant(values, centre)) {
    return {
      terms,
      model: { ar: emptyVector(), ma: emptyVector(), mean: centre },
      deviance: -Infinity,
      aicc: -Infinity,
    };
  }
  const centred = vector(values.length, (period) => values[period] - centre);
  const spread = Math.sqrt(laggedProducts(centred, 0) / values.length);
  const [p, q, seasonalP, seasonalQ] = terms.counts;

  // The search is over partial autocorrelations. tanh keeps the autoregression stationary; sin keeps the moving
  // average invertible, yet lets it reach the unit root where its likelihood often peaks.
  function modelAt(point: readonly number[]): Arma {
    let at = 0;
    function take(count: number, squash: (value: number) => number): number[] {
      const partials = emptyVector();
      while (partials.length < count) partials.push(squash(point[at++]));
      return fromPartials(partials);
    }
    const ar = multiply(take(p, Math.tanh), take(seasonalP, Math.tanh), season);
    const ma = multiply(take(q, Math.sin), take(seasonalQ, Math.sin), season);
    return { ar, ma, mean: terms.constant ? centre + spread * point[at] : 0 };
  }

  const [ar, ma, seasonalAr, seasonalMa] = Array.from(leastSquares(centred, terms.counts, season), toPartials);
  const start = emptyVector();
  for (const partial of [...ar, ...seasonalAr]) start.push(Math.atanh(partial));
  for (const partial of [...ma, ...seasonalMa]) start.push(Math.asin(partial));
  if (terms.constant) start.push(0);
  const cost = (point: readonly number[]): number => deviance(modelAt(point), values) / (2 * values.length);
  const tolerance = effort === 'exact' ? TOLERANCE.ranking : TOLERANCE.forecasting;
  let best = effort === 'approximate' ? start : descend(cost, start, tolerance);
  if (effort === 'thorough') {
    const other = descend(cost, zeros(start.length), tolerance);
    if (!(cost(best) <= cost(other))) best = other;
  }
  const model = modelAt(best);
  const reached = deviance(model, values);
  const spare = values.length - start.length - 2;
  const aicc = spare > 0 ? reached + (2 * (start.length + 1) * values.length) / spare : Infinity;
  return { terms, model, deviance: reached, aicc };
}
