import { defineTechnique, type Forecaster, flat } from '../technique.ts';

class Mean implements Forecaster {
  private total = 0;
  private count = 0;

  observe(demand: number): void {
    this.total += demand;
    this.count++;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.total / this.count);
  }
}

export const mean = defineTechnique({
  name: 'mean',
  summary: 'The mean of all the history.',
  equation: 'F(t+m) = (X(1) + … + X(t)) / t',
  parameters: {},
  start: () => new Mean(),
});
