import { parameter } from '../parameters.ts';
import { activityOf, driver, NO_ACTIVITY, timesPlanned, UNKNOWN_ACTIVITY } from '../support/activity.ts';
import { defineTechnique, type Reason } from '../technique.ts';

export const perDriver = defineTechnique({
  name: 'per-driver',
  summary:
    'Forecasts demand per unit of activity with another technique, and multiplies by the planned activity. ' +
    'An idle period has no rate: any demand in it counts towards the next active one.',
  equation: 'F(t+m) = A(t+m) · forecast of X / A',
  parameters: { of: parameter.technique('The technique that forecasts the rate.', 'ses'), driver },
  needsEveryPeriod: ({ of, driver }) => driver !== undefined || of.needsEveryPeriod,
  start({ of, driver }, item) {
    const activity = activityOf(item, driver);
    if (typeof activity === 'string') return activity;
    const inner = of.start(item);
    if (typeof inner === 'string') return inner;
    const needed = of.minimumHistory(item.season);
    let period = 0;
    let rates = 0;
    let carried = 0;
    let failure: Reason | undefined;
    return {
      observe(demand: number): void {
        const amount = activity(period++);
        if (amount > 0) {
          inner.observe((carried + demand) / amount);
          carried = 0;
          rates++;
        } else if (Number.isNaN(amount)) failure = UNKNOWN_ACTIVITY;
        else if (of.needsEveryPeriod) failure = 'a period with no activity leaves a gap in the rates';
        else carried += demand;
      },
      forecast(horizon: Float64Array): Float64Array | Reason {
        const forecast = failure ?? (rates < needed ? NO_ACTIVITY : inner.forecast(horizon));
        return typeof forecast === 'string' ? forecast : timesPlanned(forecast, activity, period);
      },
    };
  },
});
