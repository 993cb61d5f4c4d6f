import { parameter } from '../parameters.ts';
import { average } from '../support/series.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';

/** Reorders the values. */
function median(values: Float64Array): number {
  values.sort();
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

export const combination = defineTechnique({
  name: 'combination',
  summary: 'The mean or median of several techniques’ forecasts. It applies only where all of them do.',
  parameters: {
    of: parameter.list(parameter.technique('The techniques to combine.'), ['ses', 'sba', 'tsb']),
    by: parameter.choice('How to combine them, step by step.', ['mean', 'median']),
  },
  start({ of, by }, item) {
    const members: Forecaster[] = [];
    for (const technique of of) {
      const member = technique.start(item);
      if (typeof member === 'string') return member;
      members.push(member);
    }
    const combine = by === 'mean' ? average : median;
    const steps: Float64Array[] = [];
    return {
      observe(demand: number): void {
        for (const member of members) member.observe(demand);
      },
      forecast(horizon: Float64Array): Float64Array | Reason {
        while (steps.length < horizon.length) steps.push(new Float64Array(members.length));
        for (let index = 0; index < members.length; index++) {
          const forecast = members[index].forecast(horizon);
          if (typeof forecast === 'string') return forecast;
          for (let step = 0; step < horizon.length; step++) steps[step][index] = forecast[step];
        }
        for (let step = 0; step < horizon.length; step++) horizon[step] = combine(steps[step]);
        return horizon;
      },
    };
  },
});
