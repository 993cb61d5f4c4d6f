import { average, isConstant, laggedProducts } from '../support/series.ts';
import { descend } from './descend.ts';
import { type Arma, deviance } from './likelihood.ts';
import { fromPartials, multiply } from './polynomials.ts';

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

/** The gain in log-likelihood per period at which to stop: for the model that forecasts, and for ranking rivals. */
export const TOLERANCE = { final: 1e-10, search: 1e-6 };

/** Fits by exact maximum likelihood, starting from white noise. */
export function fitArma(values: readonly number[], terms: Terms, season: number, tolerance: number): Fit {
  const centre = terms.constant ? average(values) : 0;
  if (isConstant([centre, ...values])) {
    return { terms, model: { ar: [], ma: [], mean: centre }, deviance: -Infinity, aicc: -Infinity };
  }
  const centred = values.map((value) => value - centre);
  const spread = Math.sqrt(laggedProducts(centred, 0) / values.length);
  const [p, q, seasonalP, seasonalQ] = terms.counts;
  const size = p + q + seasonalP + seasonalQ + (terms.constant ? 1 : 0);

  // The search is over partial autocorrelations. tanh keeps the autoregression stationary; sin keeps the moving
  // average invertible, yet lets it reach the unit root where its likelihood often peaks.
  function modelAt(point: readonly number[]): Arma {
    let at = 0;
    function take(count: number, squash: (value: number) => number): number[] {
      const partials: number[] = [];
      while (partials.length < count) partials.push(squash(point[at++]));
      return fromPartials(partials);
    }
    const ar = multiply(take(p, Math.tanh), take(seasonalP, Math.tanh), season);
    const ma = multiply(take(q, Math.sin), take(seasonalQ, Math.sin), season);
    return { ar, ma, mean: terms.constant ? centre + spread * point[at] : 0 };
  }

  const cost = (point: readonly number[]): number => deviance(modelAt(point), values) / (2 * values.length);
  const model = modelAt(descend(cost, new Array<number>(size).fill(0), tolerance));
  const reached = deviance(model, values);
  const spare = values.length - size - 2;
  const aicc = spare > 0 ? reached + (2 * (size + 1) * values.length) / spare : Infinity;
  return { terms, model, deviance: reached, aicc };
}
