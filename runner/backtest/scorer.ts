import type { ConfiguredTechnique } from '../../techniques/technique.ts';
import { Backtest } from './backtest.ts';
import { type Candidate, gridOfCandidate } from './candidate.ts';
import { type Demand, Feed } from './feed.ts';
import { type ConfiguredMetric, type Methods, metricOf } from './methods.ts';
import type { Protocol, Tuning } from './protocol.ts';
import { quantilesFor } from './quantiles.ts';
import { emptyScores, recordPoint, recordScore, type Scores } from './scores.ts';
import { Tuner } from './tuning.ts';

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
  /** Kept from one run of items to the next, with what has been learnt across them. */
  private feed: Feed | undefined = undefined;

  constructor({ protocol, candidates, metrics }: ScoreJob, methods: Methods) {
    const tunings = protocol.tuning ?? ['honest'];
    this.protocol = protocol;
    this.metrics = metrics.map((spec) => metricOf(spec, methods));
    this.judge = protocol.tuneBy === undefined ? this.metrics[0] : metricOf(protocol.tuneBy, methods);
    this.grids = candidates.map((candidate) => {
      const { window = protocol.window } = candidate;
      const grid = gridOfCandidate(candidate, methods).map((point) => point.value);
      return { grid, window, tunings: tunings.includes('sweep') ? grid.map((): Tuning => 'sweep') : tunings };
    });
  }

  /** Room for the scores of some items, by candidate. */
  allocate(items: number): Scores[][] {
    return this.grids.map(({ tunings }) => tunings.map((tuning) => emptyScores(tuning, items, this.metrics.length)));
  }

  /** Scores the items from `from` up to `to`, into the same places of `results`. */
  score(demand: Demand, from: number, to: number, results: readonly Scores[][]): void {
    if (this.feed?.demand !== demand) this.feed = new Feed(demand);
    const { feed } = this;
    const backtest = new Backtest(feed, this.protocol);
    const tuner = new Tuner(
      backtest,
      new Backtest(feed, this.protocol),
      this.judge,
      quantilesFor([this.judge], this.protocol),
    );
    const quantiles = quantilesFor(this.metrics, this.protocol);
    for (let item = from; item < to; item++) {
      const unfit = backtest.prepare(item);
      for (let place = 0; place < results.length; place++) {
        const { grid, window, tunings } = this.grids[place];
        const isTuned = unfit === undefined && grid.length > 1 && tunings[0] !== 'sweep';
        const best = isTuned ? tuner.bestOf(grid, window, tunings) : undefined;
        for (let variant = 0; variant < tunings.length; variant++) {
          const scores = results[place][variant];
          const point = unfit ?? best?.[variant] ?? (tunings[variant] === 'sweep' ? variant : 0);
          const failed = typeof point === 'string' ? point : backtest.run(grid[point], window, quantiles);
          if (typeof point === 'number') recordPoint(scores, item, point);
          if (failed === undefined) scores.clipped += backtest.clipped;
          for (let metric = 0; metric < this.metrics.length; metric++) {
            recordScore(scores, metric, item, failed ?? this.metrics[metric].score(backtest));
          }
        }
      }
    }
  }
}
