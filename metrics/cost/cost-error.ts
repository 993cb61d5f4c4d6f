import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { relativeExcess } from '../sums.ts';

export const costError = defineMetric({
  name: 'cost-error',
  summary:
    "Strasheim's percentage cost error. Within one item the price cancels; to weight items by value, pool " +
    'forecast-cost and demand-cost.',
  equation: '100 · (value forecast - value demanded) / value demanded',
  best: { nearest: 0 },
  parameters: {},
  score(forecasts: Forecasts): number | Reason {
    const excess = relativeExcess(forecasts);
    return typeof excess === 'string' ? excess : 100 * excess;
  },
});
