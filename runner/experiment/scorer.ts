import { lossOf } from '../../metrics/metric.ts';
import type { ConfiguredTechnique, Reason } from '../../techniques/technique.ts';
import { type ConfiguredMetric, gridOf, type Methods, metricOf } from './methods.ts';
import type { Protocol, Tuning } from './protocol.ts';
import { emptyScores, recordScore, type Scores } from './scores.ts';
import { type Demand, Trial } from './trial.ts';

export interface Entrant {
  readonly spec: string;
  /** Replaces the protocol's window for this technique. */
  readonly window?: Protocol['window'];
}

/** Plain data, so that it can cross to a worker thread. */
export interface ScoreJob {
  readonly protocol: Protocol;
  readonly entrants: readonly Entrant[];
  readonly metrics: readonly string[];
}

interface Contender {
  readonly grid: readonly ConfiguredTechnique[];
  readonly window: Protocol['window'];
  /** One for each `Scores` that it yields: the tunings asked for, or `sweep` once for each grid point. */
  readonly tunings: readonly Tuning[];
}

/** Forecasts and scores items, for every entrant of a job. */
export class Scorer {
  private readonly protocol: Protocol;
  private readonly metrics: readonly ConfiguredMetric[];
  private readonly judge: ConfiguredMetric;
  private readonly contenders: readonly Contender[];

  constructor({ protocol, entrants, metrics }: ScoreJob, methods: Methods) {
    const tunings = protocol.tuning ?? ['honest'];
    this.protocol = protocol;
    this.metrics = metrics.map((spec) => metricOf(spec, methods));
    this.judge = protocol.tuneBy === undefined ? this.metrics[0] : metricOf(protocol.tuneBy, methods);
    this.contenders = entrants.map(({ spec, window = protocol.window }) => {
      const grid = gridOf(spec, methods).map((point) => point.value);
      return { grid, window, tunings: tunings.includes('sweep') ? grid.map((): Tuning => 'sweep') : tunings };
    });
  }

  /** Room for the scores of some items, by entrant. */
  allocate(items: number): Scores[][] {
    return this.contenders.map(({ tunings }) =>
      tunings.map((tuning) => emptyScores(tuning, items, this.metrics.length)),
    );
  }

  /** Scores the items from `from` up to `to`, into the same places of `results`. */
  score(demand: Demand, from: number, to: number, results: readonly Scores[][]): void {
    const trial = new Trial(demand, this.protocol);
    const earlier = new Trial(demand, this.protocol);
    for (let item = from; item < to; item++) {
      const unfit = trial.prepare(item);
      for (let entrant = 0; entrant < results.length; entrant++) {
        const contender = this.contenders[entrant];
        for (let variant = 0; variant < contender.tunings.length; variant++) {
          const scores = results[entrant][variant];
          const point = unfit ?? this.choose(contender, variant, trial, earlier);
          const failed = typeof point === 'string' ? point : trial.run(contender.grid[point], contender.window);
          if (typeof point === 'number') scores.points[item] = point;
          if (failed === undefined) scores.clipped += trial.clipped;
          for (let metric = 0; metric < this.metrics.length; metric++) {
            recordScore(scores, metric, item, failed ?? this.metrics[metric].score(trial));
          }
        }
      }
    }
  }

  private choose(contender: Contender, variant: number, trial: Trial, earlier: Trial): number | Reason {
    const { grid, tunings } = contender;
    if (tunings[variant] === 'sweep') return variant;
    if (grid.length === 1) return 0;
    if (tunings[variant] === 'hindsight') return this.best(contender, trial);
    const least = grid.reduce((most, technique) => Math.max(most, technique.minimumHistory(trial.season)), 1);
    return earlier.prepareBefore(trial, least) ?? this.best(contender, earlier);
  }

  /** The grid point with the best score on a trial. The first wins a tie. */
  private best({ grid, window }: Contender, trial: Trial): number | Reason {
    let chosen: number | Reason = 'no constant in the grid has a finite score';
    let least = Infinity;
    for (let point = 0; point < grid.length; point++) {
      const score = trial.run(grid[point], window) ?? this.judge.score(trial);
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
