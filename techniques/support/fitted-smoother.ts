import { type Forecaster, flat } from '../technique.ts';
import { minimiseBetween } from './minimise.ts';
import { emptyVector } from './vector.ts';

type Fit = Readonly<Record<'alpha' | 'seed' | 'level' | 'sigma', number>>;

// The bounds of R's forecast::ses, so that the two search the same models.
const LOWEST = 0.0001;
const HIGHEST = 0.9999;
const STEPS = 24;
/** Closer together near 0, where the sum of squares changes fastest. */
const ALPHAS = Float64Array.from({ length: STEPS + 1 }, (_, step) => LOWEST + (HIGHEST - LOWEST) * (step / STEPS) ** 2);

// What the bank holds for each alpha.
const LEVEL = 0;
const WEIGHT = 1;
const SQUARES = 2;
const PRODUCTS = 3;
const SQUARED_WEIGHTS = 4;
const FIELDS = 5;

/**
 * Single smoothing with the alpha and seed level of least squared one-step error.
 *
 * The errors are linear in the seed, so for any alpha the best seed has a closed form. The sum of squares often has
 * several minima in alpha. A bank of alphas, updated as the periods arrive, finds them all, and each is then refined.
 */
export class FittedSmoother implements Forecaster {
  readonly history: number[] = emptyVector();
  private readonly bank: number[] = emptyVector();

  observe(demand: number): void {
    const { bank } = this;
    if (this.history.push(demand) === 1) for (let step = 0; step <= STEPS; step++) bank.push(demand, 1, 0, 0, 0);
    for (let step = 0, at = 0; step <= STEPS; step++, at += FIELDS) {
      const error = demand - bank[at + LEVEL];
      const weight = bank[at + WEIGHT];
      bank[at + LEVEL] += ALPHAS[step] * error;
      bank[at + WEIGHT] = weight * (1 - ALPHAS[step]);
      bank[at + SQUARES] += error * error;
      bank[at + PRODUCTS] += error * weight;
      bank[at + SQUARED_WEIGHTS] += weight * weight;
    }
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.estimates().level);
  }

  estimates(): Fit {
    // The sum of squares always rises from alpha = 0, so that minimum needs no refining.
    let best = this.fitAt(LOWEST);
    for (let step = 1; step <= STEPS; step++) {
      const squares = this.banked(step);
      const next = Math.min(step + 1, STEPS);
      if (squares >= this.banked(step - 1) || squares > this.banked(next)) continue;
      const alpha = minimiseBetween((trial) => this.fitAt(trial).sigma, ALPHAS[step - 1], ALPHAS[next], ALPHAS[step]);
      const fit = this.fitAt(alpha);
      if (fit.sigma < best.sigma) best = fit;
    }
    return best;
  }

  private banked(step: number): number {
    const { bank } = this;
    const at = step * FIELDS;
    return bank[at + SQUARES] - (bank[at + PRODUCTS] * bank[at + PRODUCTS]) / bank[at + SQUARED_WEIGHTS];
  }

  private fitAt(alpha: number): Fit {
    const { history } = this;
    let level = history[0];
    let weight = 1;
    let squares = 0;
    let products = 0;
    let squaredWeights = 0;
    for (let period = 0; period < history.length; period++) {
      const error = history[period] - level;
      squares += error * error;
      products += error * weight;
      squaredWeights += weight * weight;
      level += alpha * error;
      weight *= 1 - alpha;
    }
    const shift = products / squaredWeights;
    const sigma = Math.sqrt(Math.max(0, squares - shift * products) / history.length);
    return { alpha, seed: history[0] + shift, level: level + weight * shift, sigma };
  }
}
