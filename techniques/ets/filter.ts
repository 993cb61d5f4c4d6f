import { zeros } from '../support/vector.ts';
import type { Form, Model } from './model.ts';

/** Errors this small beside demand of about 1 are rounding, and a smaller error is no better a fit. */
const LEAST_SQUARE = 1e-18;

const blank = (places: number): Model => ({
  alpha: 0,
  beta: 0,
  gamma: 0,
  phi: 0,
  level: 0,
  slope: 0,
  indices: zeros(places),
});

/** Runs one form through one history, whose demand is about 1 in size, and back again for the gradient. */
export class Filter {
  /** The model of the latest `cost`, with its state after the last period. */
  readonly end: Model;
  /** Its sum of squared errors, which are relative if the form's are multiplicative. */
  squares = 0;
  private readonly history: readonly number[];
  private readonly relative: boolean;
  private readonly scaling: boolean;
  // What each period's forecast was made from.
  private readonly trends: number[];
  private readonly slopes: number[];
  private readonly indices: number[];
  private readonly slopesOfCost: Model;

  constructor(history: readonly number[], form: Form, places: number) {
    this.history = history;
    this.relative = form.error === 'multiplicative';
    this.scaling = form.seasonality === 'multiplicative';
    this.trends = zeros(history.length);
    this.slopes = zeros(history.length);
    this.indices = zeros(history.length);
    this.end = blank(places);
    this.slopesOfCost = blank(places);
  }

  /** The negative log likelihood for each period, less a constant. Infinite where the model is impossible. */
  cost(start: Model): number {
    const { history, relative, scaling, trends, slopes, indices, end } = this;
    const { alpha, beta, gamma, phi } = start;
    const cycle = end.indices;
    for (let place = 0; place < cycle.length; place++) cycle[place] = start.indices[place];
    let { level, slope } = start;
    let squares = LEAST_SQUARE * history.length;
    // A logarithm costs more than the rest of a period, so the forecasts are multiplied up first.
    let product = 1;
    let logs = 0;
    for (let period = 0, place = 0; period < history.length; period++) {
      const trend = level + phi * slope;
      const index = cycle[place];
      const forecast = scaling ? trend * index : trend + index;
      const error = history[period] - forecast;
      trends[period] = trend;
      slopes[period] = slope;
      indices[period] = index;
      if (relative) {
        if (!(forecast > 0) || (scaling && index < 0)) return Infinity;
        const share = error / forecast;
        squares += share * share;
        product *= forecast;
        if (product < 1e-100 || product > 1e100) {
          logs += Math.log(product);
          product = 1;
        }
      } else squares += error * error;
      const surprise = scaling ? error / index : error;
      level = trend + alpha * surprise;
      slope = phi * slope + beta * surprise;
      cycle[place] = index + gamma * (scaling ? error / trend : error);
      if (++place === cycle.length) place = 0;
    }
    end.alpha = alpha;
    end.beta = beta;
    end.gamma = gamma;
    end.phi = phi;
    end.level = level;
    end.slope = slope;
    this.squares = squares;
    return Math.log(squares) / 2 + (logs + Math.log(product)) / history.length;
  }

  /** How the latest cost changes with each part of its model, by the chain rule from the last period back. */
  gradient(): Model {
    const { history, relative, scaling, trends, slopes, indices, slopesOfCost: by } = this;
    const { alpha, beta, gamma, phi } = this.end;
    const cycle = by.indices.fill(0);
    const perSquare = 1 / this.squares;
    const perPeriod = 1 / history.length;
    by.alpha = by.beta = by.gamma = by.phi = 0;
    let byLevel = 0;
    let bySlope = 0;
    for (let period = history.length - 1, place = period % cycle.length; period >= 0; period--) {
      const trend = trends[period];
      const index = indices[period];
      const forecast = scaling ? trend * index : trend + index;
      const error = history[period] - forecast;
      const overIndex = scaling ? 1 / index : 1;
      const overTrend = scaling ? 1 / trend : 1;
      const bySurprise = (alpha * byLevel + beta * bySlope) * overIndex;
      const byRevision = gamma * cycle[place] * overTrend;
      const over = relative ? 1 / forecast : 1;
      const direct = relative
        ? (perPeriod - error * history[period] * over * over * perSquare) * over
        : -error * perSquare;
      const byForecast = direct - bySurprise - byRevision;
      by.alpha += byLevel * error * overIndex;
      by.beta += bySlope * error * overIndex;
      by.gamma += cycle[place] * error * overTrend;
      cycle[place] += scaling ? byForecast * trend - bySurprise * error * overIndex : byForecast;
      byLevel += scaling ? byForecast * index - byRevision * error * overTrend : byForecast;
      by.phi += (byLevel + bySlope) * slopes[period];
      bySlope = phi * (byLevel + bySlope);
      if (--place < 0) place = cycle.length - 1;
    }
    by.level = byLevel;
    by.slope = bySlope;
    return by;
  }
}
