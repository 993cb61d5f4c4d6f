import type { Distribution } from '../distribution.ts';
import { normal } from '../distributions/normal.ts';
import { leadTimeFactor, stepFactor } from '../lead-time.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';
import { ses } from './ses.ts';

export const sesNormal = defineTechnique({
  name: 'ses-normal',
  summary:
    'The textbook stock rule: single exponential smoothing, with a normal curve round it. Its quantiles over a lead ' +
    'time are the forecast plus the usual safety stock.',
  equation:
    'total over L periods ~ Normal(L · S(t), σ · f(α, L)), with the deviation σ of one-step errors and Snyder’s f',
  parameters: ses.parameters,
  minimumHistory: (settings, season) => Math.max(3, ses.minimumHistory?.(settings, season) ?? 1),
  start(settings, item): Forecaster | Reason {
    const smoother = ses.start(settings, item);
    if (typeof smoother === 'string') return smoother;
    const estimates = (): Readonly<Record<string, number>> => smoother.estimates?.() ?? {};
    function around(periods: number, factor: number): Distribution {
      const { level, sigma } = estimates();
      return normal(periods * level, sigma * factor);
    }
    return {
      observe: (demand) => smoother.observe(demand),
      forecast: (horizon) => smoother.forecast(horizon),
      distribution: (step) => around(1, stepFactor(settings.alpha, step)),
      leadTimeDistribution: (periods) => around(periods, leadTimeFactor(settings.alpha, periods)),
      estimates,
    };
  },
});
