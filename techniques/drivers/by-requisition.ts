import { parameter } from '../parameters.ts';
import { activityOf, UNKNOWN_ACTIVITY } from '../support/activity.ts';
import { defineTechnique, flat, type Reason } from '../technique.ts';

export const byRequisition = defineTechnique({
  name: 'by-requisition',
  summary:
    'Forecasts the number of requisitions with another technique, and multiplies by the units per requisition ' +
    'over the history. Future requisitions are never read.',
  equation: 'F(t+m) = forecast of R · Σ X / Σ R',
  parameters: {
    of: parameter.technique('The technique that forecasts the requisitions.', 'ses'),
    driver: parameter.name('The count of requisitions in each period.', 'requisitions'),
  },
  needsEveryPeriod: () => true,
  start({ of, driver }, item) {
    const requisitionsIn = activityOf(item, driver);
    if (typeof requisitionsIn === 'string') return requisitionsIn;
    const inner = of.start(item);
    if (typeof inner === 'string') return inner;
    let period = 0;
    let units = 0;
    let requisitions = 0;
    return {
      observe(demand: number): void {
        const count = requisitionsIn(period++);
        units += demand;
        requisitions += count;
        inner.observe(count);
      },
      forecast(horizon: Float64Array): Float64Array | Reason {
        if (Number.isNaN(requisitions)) return UNKNOWN_ACTIVITY;
        if (requisitions === 0) return units === 0 ? flat(horizon, 0) : 'there is demand but no requisition';
        const forecast = inner.forecast(horizon);
        if (typeof forecast === 'string') return forecast;
        for (let step = 0; step < forecast.length; step++) forecast[step] *= units / requisitions;
        return forecast;
      },
    };
  },
});
