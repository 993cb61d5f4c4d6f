import { descend } from '../support/descend.ts';
import { ADDITIVE, classicalIndices, MULTIPLICATIVE } from '../support/seasonality.ts';
import { average, fitPolynomial, isConstant } from '../support/series.ts';
import { vector } from '../support/vector.ts';
import { Filter } from './filter.ts';
import { type Fit, type Form, type Model, unknowns } from './model.ts';

// The bounds of R's forecast::ets. Beta also lies below alpha, and gamma below 1 - alpha.
const GAIN = { low: 0.0001, span: 0.9998 };
const DAMPING = { low: 0.8, span: 0.18 };
/** Where the search starts: the shares of their ranges that alpha, beta, gamma and phi take. */
const SHARES = [0.2, 0.1, 0.05, 0.9];
/** In log likelihood. */
const TOLERANCE = 1e-3;
const [ALPHA, BETA, GAMMA, PHI, LEVEL, SLOPE, INDICES] = [0, 1, 2, 3, 4, 5, 6];

/** A first guess at the starting state: classical indices, and a line through the first periods without them. */
function firstGuess(history: readonly number[], form: Form, season: number): Model {
  const seasonal = form.seasonality !== 'none';
  const kind = form.seasonality === 'multiplicative' ? MULTIPLICATIVE : ADDITIVE;
  const indices = seasonal ? classicalIndices(history, season, kind) : vector(1, () => 0);
  const early = Math.min(history.length, Math.max(10, 2 * indices.length));
  const adjusted = vector(early, (period) => kind.remove(history[period], indices[period % indices.length]));
  const line = fitPolynomial(adjusted, form.trend === 'none' ? 0 : 1);
  const { level, slope } = line.level > 0 ? line : { level: average(adjusted), slope: 0 };
  return { alpha: 0, beta: 0, gamma: 0, phi: 1, level, slope, indices };
}

/**
 * The starting model of greatest likelihood. The search is free of bounds: a gain is the squared sine of its coordinate,
 * and the state moves from the first guess in units that make the cost curve about equally in every direction.
 */
function search(filter: Filter, form: Form, guess: Model, periods: number): Model {
  const trended = form.trend === 'none' ? 0 : 1;
  const damped = form.trend === 'damped' ? 1 : 0;
  const seasonal = form.seasonality === 'none' ? 0 : 1;
  const places = guess.indices.length;
  const model = { ...guess, indices: guess.indices.slice() };
  const unit = { level: 0, slope: 0, index: 0 };
  const share = (angle: number): number => Math.sin(angle) ** 2;

  const cost = (point: readonly number[]): number => {
    model.alpha = GAIN.low + GAIN.span * share(point[ALPHA]);
    model.beta = trended * (GAIN.low + (model.alpha - GAIN.low) * share(point[BETA]));
    model.gamma = seasonal * (GAIN.low + (1 - model.alpha - GAIN.low) * share(point[GAMMA]));
    model.phi = damped ? DAMPING.low + DAMPING.span * share(point[PHI]) : 1;
    model.level = guess.level + unit.level * point[LEVEL];
    model.slope = guess.slope + unit.slope * point[SLOPE];
    for (let place = 0; seasonal && place < places; place++) {
      model.indices[place] = guess.indices[place] + unit.index * point[INDICES + place];
    }
    return filter.cost(model);
  };
  const gradient = (point: readonly number[]): number[] => {
    const by = filter.gradient();
    const byAlpha = by.alpha + trended * by.beta * share(point[BETA]) - seasonal * by.gamma * share(point[GAMMA]);
    const slopes = [
      byAlpha * GAIN.span * Math.sin(2 * point[ALPHA]),
      trended * by.beta * (model.alpha - GAIN.low) * Math.sin(2 * point[BETA]),
      seasonal * by.gamma * (1 - model.alpha - GAIN.low) * Math.sin(2 * point[GAMMA]),
      damped * by.phi * DAMPING.span * Math.sin(2 * point[PHI]),
      by.level * unit.level,
      by.slope * unit.slope,
    ];
    for (let place = 0; seasonal && place < places; place++) slopes.push(by.indices[place] * unit.index);
    return slopes;
  };

  const start = vector(INDICES + seasonal * places, (at) => (at < LEVEL ? Math.asin(Math.sqrt(SHARES[at])) : 0));
  if (cost(start) === Infinity) return model;
  const sigma = Math.sqrt(filter.squares / periods);
  const size = form.error === 'additive' ? sigma : sigma * guess.level;
  unit.level = size * Math.sqrt(periods / 4);
  unit.slope = (trended * unit.level) / 10;
  unit.index = (form.seasonality === 'multiplicative' ? size / guess.level : size) * Math.sqrt(places);
  cost(descend(cost, start, TOLERANCE / periods, gradient));
  return model;
}

/** Fits one form by maximum likelihood. Undefined where it forecasts nothing or less, and its errors are relative. */
export function fitForm(history: readonly number[], form: Form, season: number): Fit | undefined {
  const periods = history.length;
  const scale = average(history.map(Math.abs)) || 1;
  const scaled = vector(periods, (period) => history[period] / scale);
  const guess = firstGuess(scaled, form, season);
  const filter = new Filter(scaled, form, guess.indices.length);
  const cost = filter.cost(search(filter, form, guess, periods));
  if (!Number.isFinite(cost)) return undefined;

  const { end } = filter;
  const indices = form.seasonality === 'additive' ? end.indices.map((index) => index * scale) : end.indices;
  const estimated = unknowns(form, season);
  const sigma = isConstant(history) ? 0 : Math.sqrt(filter.squares / (periods - estimated));
  return {
    form,
    model: { ...end, level: end.level * scale, slope: end.slope * scale, indices },
    periods,
    sigma: form.error === 'additive' ? sigma * scale : sigma,
    aicc: 2 * periods * (cost + Math.log(scale) + (estimated + 1) / (periods - estimated - 2)),
  };
}
