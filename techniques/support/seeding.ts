import { type Parameter, parameter } from '../parameters.ts';
import type { Forecaster, Reason } from '../technique.ts';
import { replay } from './refitting.ts';
import { fitPolynomial, type Polynomial } from './series.ts';
import { emptyVector } from './vector.ts';

type Init = 'first' | 'mean' | 'fit' | 'zero' | number;

/** How a smoother finds the state that it starts from. */
export interface Seeding {
  readonly init: Init;
  readonly warmup: number | undefined;
}

export const warmup: Parameter<number | undefined> = parameter.optional(
  parameter.integer('The first periods, from which the start is estimated; all the history if absent.', { min: 1 }),
);

export const levelSeeding = {
  init: parameter.either(
    parameter.choice('The starting level: the first demand, the mean of the warm-up, zero, or a number.', [
      'first',
      'mean',
      'zero',
    ]),
    parameter.number(''),
  ),
  warmup,
};

export const trendSeeding = {
  init: parameter.either(
    parameter.choice(
      'The start: a regression on time over the warm-up (fit), or no trend and a level of the first demand, ' +
        'the mean of the warm-up, zero, or a number.',
      ['first', 'mean', 'fit', 'zero'],
    ),
    parameter.number(''),
  ),
  warmup,
};

/** The periods needed to start a smoother whose trend is a polynomial of this degree. */
export function periodsToSeed({ init, warmup }: Seeding, degree: number): number {
  return Math.max(warmup ?? 1, init === 'fit' ? degree + 1 : 1);
}

/** Starts a smoother from the seed that the settings ask for, then smooths through every period from the first. */
export function seeded(seeding: Seeding, degree: number, create: (seed: Polynomial) => Forecaster): Forecaster {
  const { init } = seeding;
  if (init === 'zero' || typeof init === 'number') {
    return create({ level: init === 'zero' ? 0 : init, slope: 0, curvature: 0 });
  }
  const periods = init === 'first' ? 1 : seeding.warmup && periodsToSeed(seeding, degree);
  return new WarmingUp(periods ?? Infinity, (history, count) =>
    create(fitPolynomial(history, init === 'fit' ? degree : 0, count)),
  );
}

/** Makes a forecaster that has observed nothing, with a seed from the first `count` periods of a history. */
type Starter = (history: ArrayLike<number>, count: number) => Forecaster;

/** Holds periods back until there are enough to start from. Until then, each forecast starts from all there are. */
export class WarmingUp implements Forecaster {
  private readonly history: number[] = emptyVector();
  private readonly periods: number;
  private readonly create: Starter;
  private running: Forecaster | undefined;

  constructor(periods: number, create: Starter) {
    this.periods = periods;
    this.create = create;
  }

  observe(demand: number): void {
    if (this.running) this.running.observe(demand);
    else if (this.history.push(demand) === this.periods) this.running = this.replay();
  }

  observeAll(demands: ArrayLike<number>): void {
    if (!this.running && this.history.length === 0 && demands.length >= this.periods) {
      this.running = this.create(demands, this.periods);
    }
    if (this.running) replay(this.running, demands);
    else for (let period = 0; period < demands.length; period++) this.observe(demands[period]);
  }

  forecast(horizon: Float64Array): Float64Array | Reason {
    return (this.running ?? this.replay()).forecast(horizon);
  }

  estimates(): Readonly<Record<string, number>> {
    return (this.running ?? this.replay()).estimates?.() ?? {};
  }

  /** The forecaster behind one that has warmed up, which is the same to feed and saves a call in each period. */
  static unwrap(forecaster: Forecaster): Forecaster {
    return (forecaster instanceof WarmingUp && forecaster.running) || forecaster;
  }

  private replay(): Forecaster {
    return replay(this.create(this.history, this.history.length), this.history);
  }
}
