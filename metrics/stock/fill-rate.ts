import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { NO_DEMAND } from '../sums.ts';
import { type Policy, policyParameters, simulateStock } from './simulation.ts';

export const fillRate = defineMetric({
  name: 'fill-rate',
  summary:
    'The per cent of demand met at once from stock, when one-step forecasts drive an order-up-to policy with ' +
    'backorders. It needs a lead time, L. Read it beside stock-value.',
  equation:
    '100 · units filled / units demanded, ordering each period up to (L + 1) · forecast + z · σ · √(L + 1), where σ' +
    ' comes from the errors so far',
  best: 'highest',
  parameters: policyParameters,
  score(forecasts: Forecasts, policy: Policy): number | Reason {
    const stock = simulateStock(forecasts, policy);
    if (typeof stock === 'string') return stock;
    return stock.demanded > 0 ? (100 * stock.filled) / stock.demanded : NO_DEMAND;
  },
});
