import { parameter } from '../parameters.ts';
import { activityOf, driver, NO_ACTIVITY, timesPlanned, UNKNOWN_ACTIVITY } from '../support/activity.ts';
import { defineTechnique, flat, type Reason } from '../technique.ts';

export const gammaPoisson = defineTechnique({
  name: 'gamma-poisson',
  summary:
    'The Bayesian estimate of a Poisson rate per unit of activity, from a gamma prior, times the planned activity. ' +
    'The default prior is Jeffreys’, so a part that has never sold keeps a small rate.',
  equation: 'F(t+m) = A(t+m) · (shape + Σ dⁱ·X(t-i)) / (exposure + Σ dⁱ·A(t-i))',
  parameters: {
    driver,
    shape: parameter.number('The demand that the prior is worth.', { min: 0, default: 0.5 }),
    exposure: parameter.number('The activity that the prior is worth.', { min: 0, default: 0 }),
    discount: parameter.fraction('The share of its weight that a period keeps as it ages, d.', 1),
  },
  needsEveryPeriod: ({ driver }) => driver !== undefined,
  start({ driver, shape, exposure, discount }, item) {
    const activity = activityOf(item, driver);
    if (typeof activity === 'string') return activity;
    const seen = { periods: 0, demand: 0, activity: 0 };
    return {
      observe(demand: number): void {
        seen.demand = discount * seen.demand + demand;
        seen.activity = discount * seen.activity + activity(seen.periods++);
      },
      forecast(horizon: Float64Array): Float64Array | Reason {
        if (Number.isNaN(seen.activity)) return UNKNOWN_ACTIVITY;
        if (exposure + seen.activity === 0) return NO_ACTIVITY;
        const rate = (shape + seen.demand) / (exposure + seen.activity);
        return timesPlanned(flat(horizon, rate), activity, seen.periods);
      },
    };
  },
});
