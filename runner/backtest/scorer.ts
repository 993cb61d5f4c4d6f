import { lossOf } from '../../metrics/metric.ts';
import type { ConfiguredTechnique, Reason } from '../../techniques/technique.ts';
import { Backtest } from './backtest.ts';
import type { Demand } from './feed.ts';
import { type ConfiguredMetric, gridOf, type Methods, metricOf } from './methods.ts';
import type { Protocol, Tuning } from './protocol.ts';
import { emptyScores, recordScore, type Scores } from './scores.ts';

export interface Candidate {
  readonly spec: string;
  /** Replaces the protocol's window for this technique. */
  readonly window?: Protocol['window'];
}

/** Plain data, so that it can cross to a worker thread. */
export interface ScoreJob {
  readonly protocol: Protocol;
  readonly candidates: readonly Candidate[];
  readonly metrics: readonly string[];
}

interface CandidateGrid {
  readonly grid: readonly ConfiguredTechnique[];
  readonly window: Protocol['window'];
  /** One for each `Scores` that it yields: the tunings asked for, or `sweep` once for each grid point. */
  readonly tunings: readonly Tuning[];
}

/** Forecasts and scores items, for every candidate of a job. */
export class Scorer {
  private readonly protocol: Protocol;
  private readonly metrics: readonly ConfiguredMetric[];
  private readonly judge: ConfiguredMetric;
  private readonly grids: readonly CandidateGrid[];

  constructor({ protocol, candidates, metrics }: ScoreJob, methods: Methods) {
    const tunings = protocol.tuning ?? ['honest'];
    this.protocol = protocol;
    this.metrics = metrics.map((spec) => metricOf(spec, methods));
    this.judge = protocol.tuneBy === undefined ? this.metrics[0] : metricOf(protocol.tuneBy, methods);
    this.grids = candidates.map(({ spec, window = protocol.window }) => {
      const grid = gridOf(spec, methods).map((point) => point.value);
      return { grid, window, tunings: tunings.includes('sweep') ? grid.map((): Tuning => 'sweep') : tunings };
    });
  }

  /** Room for the scores of some items, by candidate. */
  allocate(items: number): Scores[][] {
    return this.grids.map(({ tunings }) => tunings.map((tuning) => emptyScores(tuning, items, this.metrics.length)));
  }

  /** Scores the items from `from` up to `to`, into the same places of `results`. */
  score(demand: Demand, from: number, to: number, results: readonly Scores[][]): void {
    const backtest = new Backtest(demand, this.protocol);
    const earlier = new Backtest(demand, this.protocol);
    for (let item = from; item < to; item++) {
      const unfit = backtest.prepare(item);
      for (let place = 0; place < results.length; place++) {
        const candidate = this.grids[place];
        for (let variant = 0; variant < candidate.tunings.length; variant++) {
          const scores = results[place][variant];
          const point = unfit ?? this.choose(candidate, variant, backtest, earlier);
          const failed = typeof point === 'string' ? point : backtest.run(candidate.grid[point], candidate.window);
          if (typeof point === 'number') scores.points[item] = point;
          if (failed === undefined) scores.clipped += backtest.clipped;
          for (let metric = 0; metric < this.metrics.length; metric++) {
            recordScore(scores, metric, item, failed ?? this.metrics[metric].score(backtest));
          }
        }
      }
    }
  }

  private choose(candidate: CandidateGrid, variant: number, backtest: Backtest, earlier: Backtest): number | Reason {
    const { grid, tunings } = candidate;
    if (tunings[variant] === 'sweep') return variant;
    if (grid.length === 1) return 0;
    if (tunings[variant] === 'hindsight') return this.best(candidate, backtest);
    const least = grid.reduce((most, technique) => Math.max(most, technique.minimumHistory(backtest.season)), 1);
    return earlier.prepareBefore(backtest, least) ?? this.best(candidate, earlier);
  }

  /** The grid point with the best score on a backtest. The first wins a tie. */
  private best({ grid, window }: CandidateGrid, backtest: Backtest): number | Reason {
    let chosen: number | Reason = 'no constant in the grid has a finite score';
    let least = Infinity;
    for (let point = 0; point < grid.length; point++) {
      const score = backtest.run(grid[point], window) ?? this.judge.score(backtest);
      if (typeof score === 'string') {
        if (least === Infinity) chosen = score;
        continue;
      }
      const loss = lossOf(this.judge.metric.best, score);
      // The margin keeps the last bit of a sum from deciding between constants that tie.
      if (loss + 1e-10 * Math.abs(loss) < least) [chosen, least] = [point, loss];
    }
    return chosen;
  }
}
