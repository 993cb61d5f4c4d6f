import { parameter, type Settings } from '../../techniques/parameters.ts';
import type { Reason } from '../../techniques/technique.ts';
import { defineMetric, type Forecasts } from '../metric.ts';
import { horizonTotals, NO_DEMAND } from '../sums.ts';

/** Keeps a total that is on a limit, such as three forecasts of 1/3, from falling outside it by rounding. */
const SLACK = 1e-9;

const parameters = {
  under: parameter.number('The per cent by which a forecast may be too low.', { min: 0, default: 20 }),
  over: parameter.number('The per cent by which a forecast may be too high.', { min: 0, default: 10 }),
  round: parameter.choice(
    'Whether the forecast total is first rounded to a whole unit, halves up. The paper does not say.',
    ['nearest', 'none'],
  ),
  'zero-demand': parameter.choice(
    'What is acceptable when demand is 0, which the paper does not say: only 0, an error of 1, or no judgement.',
    ['exact', 'within-one', 'excluded'],
  ),
};

export const acceptableForecast = defineMetric({
  name: 'acceptable-forecast',
  summary: "Strasheim's per cent of forecasts that are acceptable, judged on the total over each origin's horizon.",
  equation:
    'forecast - actual is from -20% to +10% of actual, or within 1 for an actual up to 4, or within 2 for an actual' +
    ' up to 8',
  best: 'highest',
  parameters,
  score(forecasts: Forecasts, settings: Settings<typeof parameters>): number | Reason {
    const { actual, forecast } = horizonTotals(forecasts);
    let judged = 0;
    let accepted = 0;
    for (let origin = 0; origin < actual.length; origin++) {
      const demand = actual[origin];
      if (demand < 0) return 'a horizon with negative demand';
      if (demand === 0 && settings['zero-demand'] === 'excluded') continue;
      judged++;
      if (isAcceptable(demand, forecast[origin], settings)) accepted++;
    }
    return judged > 0 ? (100 * accepted) / judged : NO_DEMAND;
  },
});

function isAcceptable(demand: number, forecast: number, settings: Settings<typeof parameters>): boolean {
  const excess = (settings.round === 'nearest' ? Math.round(forecast + SLACK) : forecast) - demand;
  const share = (demand * (excess < 0 ? settings.under : settings.over)) / 100;
  return Math.abs(excess) <= Math.max(share, unitsAllowed(demand, settings)) + SLACK;
}

function unitsAllowed(demand: number, settings: Settings<typeof parameters>): number {
  if (demand === 0 && settings['zero-demand'] === 'exact') return 0;
  if (demand <= 4) return 1;
  return demand <= 8 ? 2 : 0;
}
