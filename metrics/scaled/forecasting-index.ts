import type { Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { theilU } from './theil-u.ts';

export const forecastingIndex = defineMetric({
  name: 'forecasting-index',
  summary: "Theil's U as a score: 400 is perfect, and 300 is the no-change forecast.",
  equation: '100 · (4 - U)',
  reconstruction: "Strasheim names this measure without defining it. We take it to be McLaughlin's batting average.",
  best: 'highest',
  parameters: theilU.parameters,
  score(forecasts: Forecasts, settings: Settings<typeof theilU.parameters>): number | Reason {
    const u = theilU.score(forecasts, settings);
    return typeof u === 'string' ? u : 100 * (4 - u);
  },
});
