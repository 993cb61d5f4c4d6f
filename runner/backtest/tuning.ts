import { lossOf } from '../../metrics/metric.ts';
import type { ConfiguredTechnique, Reason } from '../../techniques/technique.ts';
import type { Backtest } from './backtest.ts';
import type { ConfiguredMetric } from './methods.ts';
import type { Protocol, Tuning } from './protocol.ts';
import type { Quantiles } from './quantiles.ts';

/** The search for the grid point with the best score on one backtest. The first wins a tie. */
class Search {
  chosen: number | Reason = 'no constant in the grid has a finite score';
  private least = Infinity;

  consider(point: number, score: number | Reason, { metric }: ConfiguredMetric): void {
    if (typeof score === 'string') {
      if (this.least === Infinity) this.chosen = score;
      return;
    }
    const loss = lossOf(metric.best, score);
    // The margin keeps the last bit of a sum from deciding between constants that tie.
    if (!(loss + 1e-10 * Math.abs(loss) < this.least)) return;
    this.chosen = point;
    this.least = loss;
  }
}

/** Settles a grid of constants for an item: honestly, on earlier origins, or with hindsight, on those that are scored. */
export class Tuner {
  private readonly scored: Backtest;
  private readonly earlier: Backtest;
  private readonly judge: ConfiguredMetric;
  private readonly quantiles: Quantiles | undefined;

  /** The two backtests share a feed. `quantiles` are those that the judge scores. */
  constructor(scored: Backtest, earlier: Backtest, judge: ConfiguredMetric, quantiles: Quantiles | undefined) {
    this.scored = scored;
    this.earlier = earlier;
    this.judge = judge;
    this.quantiles = quantiles;
  }

  /** The best point under each tuning. One pass through the item serves both. */
  bestOf(
    grid: readonly ConfiguredTechnique[],
    window: Protocol['window'],
    tunings: readonly Tuning[],
  ): (number | Reason)[] {
    const { scored, earlier, judge } = this;
    const least = grid.reduce((most, technique) => Math.max(most, technique.minimumHistory(scored.season)), 1);
    const unfit = tunings.includes('honest') ? earlier.prepareBefore(scored, least) : undefined;
    const honest = tunings.includes('honest') && unfit === undefined ? new Search() : undefined;
    const hindsight = tunings.includes('hindsight') ? new Search() : undefined;
    for (let point = 0; point < grid.length; point++) {
      const failed = scored.begin(grid[point], window);
      honest?.consider(point, failed ?? earlier.resume(this.quantiles) ?? judge.score(earlier), judge);
      hindsight?.consider(point, failed ?? scored.resume(this.quantiles) ?? judge.score(scored), judge);
    }
    return tunings.map((tuning) => (tuning === 'honest' ? honest : hindsight)?.chosen ?? (unfit as Reason));
  }
}
