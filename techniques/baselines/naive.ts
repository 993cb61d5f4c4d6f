import { defineTechnique, type Forecaster, flat } from '../technique.ts';

class Latest implements Forecaster {
  private latest = 0;

  observe(demand: number): void {
    this.latest = demand;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.latest);
  }
}

export const naive = defineTechnique({
  name: 'naive',
  summary: 'The latest demand, repeated.',
  equation: 'F(t+m) = X(t)',
  parameters: {},
  start: () => new Latest(),
});
