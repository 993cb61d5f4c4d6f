import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { type Policy, policyParameters, simulateStock } from './simulation.ts';

export const unitsDemanded = defineMetric({
  name: 'units-demanded',
  summary: 'Units demanded in the simulation of fill-rate, for pooling a fill rate over items.',
  equation: 'Σ demand, after the warm-up',
  best: 'none',
  parameters: policyParameters,
  score(forecasts: Forecasts, policy: Policy): number | Reason {
    const stock = simulateStock(forecasts, policy);
    return typeof stock === 'string' ? stock : stock.demanded;
  },
});
