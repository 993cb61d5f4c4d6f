import type { Distribution } from '../distribution.ts';
import { normal } from '../distributions/normal.ts';
import { NO_SEASON } from '../support/seasonality.ts';
import { emptyVector } from '../support/vector.ts';
import { defineTechnique, type Forecaster, type Reason } from '../technique.ts';
import { NO_CHANGES } from './naive.ts';

class LatestCycle implements Forecaster {
  private readonly season: number;
  private readonly history = emptyVector();
  private squares = 0;

  constructor(season: number) {
    this.season = season;
  }

  observe(demand: number): void {
    if (this.history.length >= this.season) this.squares += (demand - this.repeated(0)) ** 2;
    this.history.push(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    for (let step = 0; step < horizon.length; step++) horizon[step] = this.repeated(step);
    return horizon;
  }

  distribution(step: number): Distribution | Reason {
    return this.spread(this.repeated(step - 1), Math.ceil(step / this.season));
  }

  /** A period's change recurs in each later cycle of the lead time. */
  leadTimeDistribution(periods: number): Distribution | Reason {
    let mean = 0;
    let changes = 0;
    for (let step = 0; step < periods; step++) {
      mean += this.repeated(step);
      changes += Math.ceil((periods - step) / this.season) ** 2;
    }
    return this.spread(mean, changes);
  }

  private repeated(step: number): number {
    return this.history[this.history.length - this.season + (step % this.season)];
  }

  /** With the variance of so many changes. */
  private spread(mean: number, changes: number): Distribution | Reason {
    const seen = this.history.length - this.season;
    return seen > 0 ? normal(mean, Math.sqrt((changes * this.squares) / seen)) : NO_CHANGES;
  }
}

export const seasonalNaive = defineTechnique({
  name: 'seasonal-naive',
  summary:
    'The demand in the same period of the latest seasonal cycle. Its distributions are normal, with a deviation ' +
    'of √⌈m/L⌉ times the root mean square of X(i) - X(i-L).',
  equation: 'F(t+m) = X(t + m - L·⌈m/L⌉), with L periods a cycle',
  parameters: {},
  minimumHistory: (_, season) => season,
  needsEveryPeriod: () => true,
  start: (_, { season }) => (season < 2 ? NO_SEASON : new LatestCycle(season)),
});
