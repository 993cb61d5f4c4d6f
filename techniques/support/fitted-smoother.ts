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

/** `ses-fitted` and `theta` fit each item in turn, so the latest history is kept with its fit at each length. */
let latest: { history: readonly number[]; readonly fits: Map<number, Fit> } = {
  history: emptyVector(),
  fits: new Map(),
};

/** Whether one history is the start of the other. */
function agree(a: readonly number[], b: readonly number[]): boolean {
  for (let period = Math.min(a.length, b.length) - 1; period >= 0 && a !== b; period--) {
    if (a[period] !== b[period]) return false;
  }
  return true;
}

/**
 * Single smoothing with the alpha and seed level of least squared one-step error.
 *
 * The errors are linear in the seed, so for any alpha the best seed has a closed form. The sum of squares often has
 * several minima in alpha. A bank of alphas, which takes in each period once, finds them all, and each is then refined.
 */
export class FittedSmoother implements Forecaster {
  readonly history: number[] = emptyVector();
  private readonly bank: number[] = emptyVector();
  private periodsBanked = 0;

  observe(demand: number): void {
    this.history.push(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    return flat(horizon, this.estimates().level);
  }

  estimates(): Fit {
    const { history } = this;
    if (!agree(history, latest.history)) latest = { history, fits: new Map() };
    else if (history.length > latest.history.length) latest.history = history;
    const fit = latest.fits.get(history.length) ?? this.bestFit();
    latest.fits.set(history.length, fit);
    return fit;
  }

  private bestFit(): Fit {
    const { bank, history } = this;
    if (bank.length === 0) for (let step = 0; step <= STEPS; step++) bank.push(history[0], 1, 0, 0, 0);
    while (this.periodsBanked < history.length) this.addToBank(history[this.periodsBanked++]);
    // The sum of squares always rises from alpha = 0, so that minimum needs no refining.
    let best = this.fitOf(LOWEST, bank[LEVEL], bank[WEIGHT], bank[SQUARES], bank[PRODUCTS], bank[SQUARED_WEIGHTS]);
    let [before, squares] = [this.banked(0), this.banked(1)];
    for (let step = 1; step <= STEPS; step++) {
      const next = Math.min(step + 1, STEPS);
      const after = this.banked(next);
      if (!(squares >= before || squares > after)) {
        const alpha = minimiseBetween((trial) => this.fitAt(trial).sigma, ALPHAS[step - 1], ALPHAS[next], ALPHAS[step]);
        const fit = this.fitAt(alpha);
        if (fit.sigma < best.sigma) best = fit;
      }
      before = squares;
      squares = after;
    }
    return best;
  }

  private addToBank(demand: number): void {
    const { bank } = this;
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
    return this.fitOf(alpha, level, weight, squares, products, squaredWeights);
  }

  /** From the sums of a pass that was seeded with the first demand. */
  private fitOf(
    alpha: number,
    level: number,
    weight: number,
    squares: number,
    products: number,
    squaredWeights: number,
  ): Fit {
    const { history } = this;
    const shift = products / squaredWeights;
    const sigma = Math.sqrt(Math.max(0, squares - shift * products) / history.length);
    return { alpha, seed: history[0] + shift, level: level + weight * shift, sigma };
  }
}
