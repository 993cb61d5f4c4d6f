import { type Parameter, parameter, type Settings } from '../parameters.ts';
import { NO_SEASON } from '../support/seasonality.ts';
import { sum } from '../support/series.ts';
import { emptyVector } from '../support/vector.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';
import { difference, integrate } from './differencing.ts';
import { type Fit, fitArma } from './fit.ts';
import { deviance } from './likelihood.ts';
import { chooseOrders, fixedOrders, type Orders } from './orders.ts';

const NONE = [0, 0, 0];
/** The fewest periods, after seasonal differencing, from which orders are chosen. */
const FEWEST_TO_CHOOSE = 10;

function threeOrders(summary: string): Parameter<readonly number[] | undefined> {
  const list = parameter.list(parameter.integer(summary, { min: 0, max: 12 }));
  return parameter.optional({
    ...list,
    expects: 'three whole numbers from 0 to 12 in square brackets, such as [0, 1, 1]',
    read(value, configure) {
      const orders = list.read(value, configure);
      return orders?.length === 3 ? orders : undefined;
    },
  });
}

const parameters = {
  order: threeOrders('[p, d, q]; chosen from the history if absent.'),
  seasonal: threeOrders('[P, D, Q]. If absent: none where order is given, and otherwise chosen too.'),
  search: parameter.choice(
    'How rival orders are fitted: by maximum likelihood (exact), or by conditional least squares (approximate), ' +
      'which is several times faster. Either way they are ranked on the exact likelihood, and the winner is fitted by it.',
    ['exact', 'approximate'],
  ),
  reselect: parameter.integer(
    'The periods between searches for the orders. The coefficients are fitted at every origin.',
    { min: 1, default: 1 },
  ),
};

type ArimaSettings = Settings<typeof parameters>;

/** Enough to difference, to reach back to the longest seasonal lag, and to leave more periods than coefficients. */
function minimumHistory({ order, seasonal = NONE }: ArimaSettings, season: number): number {
  const [p, differences, q] = seasonal;
  return season * (differences + Math.max(p, q)) + p + q + (order ? sum(order) + 3 : FEWEST_TO_CHOOSE);
}

class Arima implements Forecaster {
  private readonly settings: ArimaSettings;
  private readonly season: number;
  private readonly history: number[] = emptyVector();
  private chosen: { readonly periods: number; readonly orders: Orders } | undefined;

  constructor(settings: ArimaSettings, season: number) {
    this.settings = settings;
    this.season = season;
  }

  observe(demand: number): void {
    this.history.push(demand);
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    const { lags, values, fit } = this.fit();
    if (!(deviance(fit.model, values, horizon) < Infinity)) return 'the likelihood of these orders cannot be computed';
    return integrate(horizon, this.history, lags);
  }

  estimates(): Readonly<Record<string, number>> {
    const { lags, fit } = this.fit();
    const [p, q, P, Q] = fit.terms.counts;
    const d = lags.filter((lag) => lag === 1).length;
    const likelihood = Number.isFinite(fit.aicc) && { logLikelihood: -fit.deviance / 2, aicc: fit.aicc };
    return { p, d, q, P, D: lags.length - d, Q, ...likelihood };
  }

  private fit(): { readonly lags: readonly number[]; readonly values: readonly number[]; readonly fit: Fit } {
    const orders = this.orders();
    const values = difference(this.history, orders.lags);
    // Chosen orders stay at the maximum whose roots the search has checked.
    const effort = this.settings.order ? 'thorough' : 'final';
    return { lags: orders.lags, values, fit: fitArma(values, orders, this.season, effort) };
  }

  /** The periods searched depend only on the length of the history, never on which origins were asked for. */
  private orders(): Orders {
    const { history, season, settings } = this;
    if (settings.order) return fixedOrders(settings.order, settings.seasonal ?? NONE, season);
    const periods = Math.max(history.length - (history.length % settings.reselect), minimumHistory(settings, season));
    if (this.chosen?.periods !== periods) {
      this.chosen = { periods, orders: chooseOrders(history.slice(0, periods), season, settings) };
    }
    return this.chosen.orders;
  }
}

export const arima = defineTechnique({
  name: 'arima',
  summary:
    'Box-Jenkins ARIMA, seasonal too, by exact maximum likelihood. Unless the orders are given, the differences are ' +
    'chosen by the KPSS test and the strength of the season, and the rest by a stepwise search on AICc.',
  equation: 'φ(B)·Φ(B^L)·((1 - B)^d·(1 - B^L)^D·X(t) - μ) = θ(B)·Θ(B^L)·e(t)',
  parameters,
  minimumHistory,
  needsEveryPeriod: () => true,
  start: (settings, { season }) =>
    season < 2 && sum(settings.seasonal ?? NONE) > 0 ? NO_SEASON : new Arima(settings, season),
});
