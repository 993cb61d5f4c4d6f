import { parameter, type Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { horizonTotals, meanOverValues } from '../sums.ts';
import { priceOf } from './price.ts';

const parameters = {
  interest: parameter.number('The cost of holding stock through the horizon, as a share of its price.', {
    min: 0,
    default: 0.1,
  }),
  'order-cost': parameter.number('The cost of placing an order.', { min: 0, default: 20 }),
};

export const eoqLoss = defineMetric({
  name: 'eoq-loss',
  summary:
    "RAND's loss: the extra cost of ordering and holding when the economic order quantity is set from the forecast," +
    ' averaged over origins. It needs a price, and leaves out stock-outs.',
  equation:
    '√(interest · order-cost · price / 2) · (√F + X/√F - 2√X), where F and X are forecast and actual totals over ' +
    'the horizon, and an F of 0 or less is taken as 1',
  best: 'lowest',
  parameters,
  score(forecasts: Forecasts, settings: Settings<typeof parameters>): number | Reason {
    const price = priceOf(forecasts);
    if (typeof price === 'string') return price;
    const scale = Math.sqrt((settings.interest * settings['order-cost'] * price) / 2);
    return meanOverValues(horizonTotals(forecasts), (actual: number, forecast: number): number | Reason => {
      if (actual < 0) return 'a horizon with negative demand';
      const root = Math.sqrt(forecast > 0 ? forecast : 1);
      // The equation as a square, which rounding cannot make negative.
      return (scale * (root - Math.sqrt(actual)) ** 2) / root;
    });
  },
});
