import type { Distribution } from '../distribution.ts';
import { normal } from '../distributions/normal.ts';
import { leadTimeFactor } from '../lead-time.ts';
import { defineTechnique, type Forecaster, flat, type Reason } from '../technique.ts';

export const NO_CHANGES: Reason = 'too few periods to measure how much demand changes';

class Latest implements Forecaster {
  private latest = 0;
  private squares = 0;
  private changes = -1;

  observe(demand: number): void {
    if (++this.changes > 0) this.squares += (demand - this.latest) * (demand - this.latest);
    this.latest = demand;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.latest);
  }

  distribution(step: number): Distribution | Reason {
    return this.spread(1, Math.sqrt(step));
  }

  leadTimeDistribution(periods: number): Distribution | Reason {
    return this.spread(periods, leadTimeFactor(1, periods));
  }

  private spread(periods: number, factor: number): Distribution | Reason {
    if (this.changes < 1) return NO_CHANGES;
    return normal(periods * this.latest, factor * Math.sqrt(this.squares / this.changes));
  }
}

export const naive = defineTechnique({
  name: 'naive',
  summary: 'The latest demand, repeated. Its distributions are those of a random walk with normal steps.',
  equation: 'F(t+m) = X(t), with a deviation of √m times the root mean square of X(i) - X(i-1)',
  parameters: {},
  start: () => new Latest(),
});
