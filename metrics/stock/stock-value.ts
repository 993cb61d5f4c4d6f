import type { Reason } from '../../techniques/technique.ts';
import { atPrice } from '../cost/price.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { type Policy, policyParameters, simulateStock } from './simulation.ts';

export const stockValue = defineMetric({
  name: 'stock-value',
  summary: 'The mean value of stock on hand in the simulation of fill-rate. It needs a lead time and a price.',
  equation: 'price · mean stock on hand at the end of a period',
  best: 'lowest',
  parameters: policyParameters,
  score(forecasts: Forecasts, policy: Policy): number | Reason {
    const stock = simulateStock(forecasts, policy);
    return typeof stock === 'string' ? stock : atPrice(forecasts, stock.meanOnHand);
  },
});
