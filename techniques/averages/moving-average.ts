import { parameter } from '../parameters.ts';
import { average } from '../support/series.ts';
import { defineTechnique, type Forecaster, flat } from '../technique.ts';

class MovingAverage implements Forecaster {
  private readonly window: number;
  /** A ring that grows as it is fed, so that a huge window costs nothing. */
  private readonly recent: number[] = [];
  private oldest = 0;

  constructor(window: number) {
    this.window = window;
  }

  observe(demand: number): void {
    this.recent[this.oldest] = demand;
    this.oldest = this.oldest + 1 === this.window ? 0 : this.oldest + 1;
  }

  forecast(horizon: Float64Array): Float64Array {
    // Summed afresh: a running total of fractions would not return to exactly 0 after a run of zeros.
    return flat(horizon, average(this.recent));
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
