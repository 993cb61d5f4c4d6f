import { type Forecasts, lossOf } from '../../metrics/metric.ts';
import type { ConfiguredTechnique, Reason } from '../../techniques/technique.ts';
import type { Backtest, Rival } from './backtest.ts';
import type { ConfiguredMetric } from './methods.ts';
import type { Protocol, Tuning } from './protocol.ts';
import type { Quantiles } from './quantiles.ts';

/** The search for the grid point with the best score on one backtest. The first wins a tie. */
class Search implements Rival {
  chosen: number | Reason = 'no constant in the grid has a finite score';
  private least = Infinity;
  private readonly backtest: Backtest;
  private readonly judge: ConfiguredMetric;
  private readonly quantiles: Quantiles | undefined;

  constructor(backtest: Backtest, judge: ConfiguredMetric, quantiles: Quantiles | undefined) {
    this.backtest = backtest;
    this.judge = judge;
    this.quantiles = quantiles;
  }

  beats(forecasts: Forecasts, origins: number): boolean {
    return (this.judge.leastPossible?.(forecasts, origins) ?? -Infinity) > this.least;
  }

  /** Goes on with the point's pass, unless that could not begin. */
  consider(point: number, unbegun: Reason | undefined): void {
    const { backtest, judge } = this;
    const mayGiveUp = judge.leastPossible !== undefined && judge.metric.best === 'lowest';
    const failed = unbegun ?? backtest.resume(this.quantiles, mayGiveUp ? this : undefined);
    const score = failed ?? judge.score(backtest);
    const loss = typeof score === 'string' ? Number.NaN : lossOf(judge.metric.best, score);
    // The margin keeps the last bit of a sum from deciding between constants that tie.
    const isBetter = loss + 1e-10 * Math.abs(loss) < this.least;
    // Most points lose, and then their forecasts need no check.
    if (!isBetter && this.least < Infinity) return;
    const reason = failed ?? backtest.whyUnusable() ?? (typeof score === 'string' ? score : undefined);
    if (reason === undefined && isBetter) {
      this.chosen = point;
      this.least = loss;
    } else if (reason !== undefined && this.least === Infinity) this.chosen = reason;
  }
}

/** Settles a grid of constants for an item: honestly, on earlier origins, or with hindsight, on those that are scored. */
export class Tuner {
  private readonly scored: Backtest;
  private readonly earlier: Backtest;
  private readonly judge: ConfiguredMetric;
  private readonly leastHistories: Map<readonly ConfiguredTechnique[], number> = new Map();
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
    const { scored, earlier, judge, quantiles } = this;
    const least =
      this.leastHistories.get(grid) ?? Math.max(1, ...grid.map((each) => each.minimumHistory(scored.season)));
    this.leastHistories.set(grid, least);
    const unfit = tunings.includes('honest') ? earlier.prepareBefore(scored, least) : undefined;
    const honest =
      tunings.includes('honest') && unfit === undefined ? new Search(earlier, judge, quantiles) : undefined;
    const hindsight = tunings.includes('hindsight') ? new Search(scored, judge, quantiles) : undefined;
    for (let point = 0; point < grid.length; point++) {
      const failed = scored.begin(grid[point], window);
      honest?.consider(point, failed);
      hindsight?.consider(point, failed);
    }
    return tunings.map((tuning) => (tuning === 'honest' ? honest : hindsight)?.chosen ?? (unfit as Reason));
  }
}
