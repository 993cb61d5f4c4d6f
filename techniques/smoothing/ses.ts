import { parameter } from '../parameters.ts';
import { levelSeeding, periodsToSeed } from '../support/seeding.ts';
import { defineTechnique, type Forecaster, flat } from '../technique.ts';

/** Smoothing from a seed that is known at the outset, or is the first demand. */
class Smoother implements Forecaster {
  private readonly alpha: number;
  private level = 0;
  private squares = 0;
  private errors = 0;

  constructor(alpha: number, seed: number | undefined) {
    this.alpha = alpha;
    if (seed === undefined) this.errors = -1;
    else this.level = seed;
  }

  observe(demand: number): void {
    if (this.errors++ < 0) this.level = demand;
    const error = demand - this.level;
    this.level += this.alpha * error;
    this.squares += error * error;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.level);
  }

  estimates(): Readonly<Record<string, number>> {
    return { alpha: this.alpha, level: this.level, sigma: Math.sqrt(this.squares / Math.max(1, this.errors)) };
  }
}

/**
 * Smoothing from a mean that is not known until later. The level and the errors are linear in the seed, so it smooths
 * from the first demand and corrects for the true seed when asked.
 */
export class MeanSeededSmoother implements Forecaster {
  private readonly alpha: number;
  private readonly warmup: number;
  private count = 0;
  private first = 0;
  private excess = 0;
  private level = 0;
  /** The weight that the seed still has in the level. */
  private weight = 1;
  private squares = 0;
  private products = 0;
  private squaredWeights = 0;

  constructor(alpha: number, warmup: number) {
    this.alpha = alpha;
    this.warmup = warmup;
  }

  observe(demand: number): void {
    if (this.count === 0) this.first = this.level = demand;
    if (this.count++ < this.warmup) this.excess += demand - this.first;
    const error = demand - this.level;
    this.squares += error * error;
    this.products += error * this.weight;
    this.squaredWeights += this.weight * this.weight;
    this.level += this.alpha * error;
    this.weight *= 1 - this.alpha;
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.level + this.weight * this.shift());
  }

  estimates(): Readonly<Record<string, number>> {
    const shift = this.shift();
    const squares = Math.max(0, this.squares - shift * (2 * this.products - shift * this.squaredWeights));
    return { alpha: this.alpha, level: this.level + this.weight * shift, sigma: Math.sqrt(squares / this.count) };
  }

  /** The mean of the warm-up, less the first demand. */
  private shift(): number {
    return this.excess / Math.min(this.count, this.warmup);
  }
}

export const ses = defineTechnique({
  name: 'ses',
  summary: 'Single exponential smoothing: a mean whose weights fall geometrically with age.',
  equation: 'F(t+m) = S(t) = α · X(t) + (1 - α) · S(t-1)',
  parameters: { alpha: parameter.fraction('The weight of the latest demand.', 0.1), ...levelSeeding },
  minimumHistory: (settings) => periodsToSeed(settings, 0),
  start({ alpha, init, warmup }) {
    if (init === 'mean') return new MeanSeededSmoother(alpha, warmup ?? Infinity);
    if (init === 'first') return new Smoother(alpha, undefined);
    return new Smoother(alpha, init === 'zero' ? 0 : init);
  },
});
