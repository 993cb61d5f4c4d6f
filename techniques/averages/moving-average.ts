import { parameter } from '../parameters.ts';
import { Recent } from '../support/recent.ts';
import { defineTechnique, type Forecaster, flat } from '../technique.ts';

class MovingAverage implements Forecaster {
  private readonly recent: Recent;

  constructor(window: number) {
    this.recent = new Recent(window);
  }

  observe(demand: number): void {
    this.recent.push(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.recent.mean());
  }
}

export const movingAverage = defineTechnique({
  name: 'moving-average',
  summary: 'The mean of the latest periods.',
  equation: 'F(t+m) = (X(t) + … + X(t-N+1)) / N',
  parameters: { window: parameter.integer('The number of periods averaged, N.', { min: 1, default: 6 }) },
  minimumHistory: ({ window }) => window,
  start: ({ window }) => new MovingAverage(window),
});
