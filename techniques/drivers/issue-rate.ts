import { activityOf, driver, NO_ACTIVITY, timesPlanned, UNKNOWN_ACTIVITY } from '../support/activity.ts';
import { refitting } from '../support/refitting.ts';
import { sum } from '../support/series.ts';
import { window } from '../support/window.ts';
import { defineTechnique, flat } from '../technique.ts';

export const issueRate = defineTechnique({
  name: 'issue-rate',
  summary: 'Total demand over total activity, times the planned activity. Also called the issue interval.',
  equation: 'F(t+m) = A(t+m) · Σ X / Σ A',
  parameters: {
    driver,
    window,
  },
  needsEveryPeriod: ({ driver }) => driver !== undefined,
  start({ driver, window = Infinity }, item) {
    const activity = activityOf(item, driver);
    if (typeof activity === 'string') return activity;
    return refitting((history, horizon) => {
      const first = Math.max(0, history.length - window);
      let exposure = 0;
      for (let period = first; period < history.length; period++) exposure += activity(period);
      if (Number.isNaN(exposure)) return UNKNOWN_ACTIVITY;
      if (exposure === 0) return NO_ACTIVITY;
      return timesPlanned(flat(horizon, sum(history, first) / exposure), activity, history.length);
    });
  },
});
