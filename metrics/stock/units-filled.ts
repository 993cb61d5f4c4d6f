import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { type Policy, policyParameters, simulateStock } from './simulation.ts';

export const unitsFilled = defineMetric({
  name: 'units-filled',
  summary: 'Units met at once from stock in the simulation of fill-rate, for pooling a fill rate over items.',
  equation: 'Σ min(demand, stock on hand)',
  best: 'highest',
  parameters: policyParameters,
  score(forecasts: Forecasts, policy: Policy): number | Reason {
    const stock = simulateStock(forecasts, policy);
    return typeof stock === 'string' ? stock : stock.filled;
  },
});
