import { parameter } from '../../techniques/parameters.ts';
import { atPrice } from '../cost/price.ts';
import { defineMetric } from '../metric.ts';
import { meanOutcome, ORDER_UP_TO, serviceLevel } from './order-up-to.ts';

export const stockHeld = defineMetric({
  name: 'stock-held',
  summary:
    'What an order-up-to level leaves on the shelf at the end of a lead time. Stocking nothing is least, so read it ' +
    'beside cycle-service.',
  equation: `mean max(0, S - actual), times the price if in money, where ${ORDER_UP_TO}`,
  best: 'lowest',
  parameters: { level: serviceLevel, in: parameter.choice('What the stock is counted in.', ['units', 'money']) },
  levels: ({ level }) => [level],
  score(forecasts, settings) {
    const units = meanOutcome(forecasts, settings.level, (left) => Math.max(0, left));
    return typeof units === 'number' && settings.in === 'money' ? atPrice(forecasts, units) : units;
  },
});
