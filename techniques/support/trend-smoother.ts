import type { Forecaster } from '../technique.ts';
import { type Seeding, seeded } from './seeding.ts';
import type { Polynomial } from './series.ts';

/** The share of each error that corrects each coefficient. */
interface Gains extends Polynomial {
  /** The smoothing constant that the gains come from. */
  readonly alpha: number;
  /** The share of the slope that survives each period. */
  readonly damping: number;
}

export function brownLinearGains(alpha: number): Gains {
  return { alpha, level: alpha * (2 - alpha), slope: alpha * alpha, curvature: 0, damping: 1 };
}

export function holtGains(alpha: number, beta: number, damping: number): Gains {
  return { alpha, level: alpha, slope: alpha * beta, curvature: 0, damping };
}

/** Smoothing with a trend in error-correction form, which unlike the textbook forms never divides by α or 1 - α. */
export class TrendSmoother implements Forecaster {
  private readonly gains: Gains;
  private level = 0;
  private slope = 0;
  private curvature = 0;

  constructor(gains: Gains, seed: Polynomial) {
    this.gains = gains;
    this.level = seed.level;
    this.slope = seed.slope;
    this.curvature = seed.curvature;
  }

  /** The forecast of the next period. */
  next(): number {
    return this.level + this.gains.damping * this.slope + this.curvature / 2;
  }

  observe(demand: number): void {
    const { gains } = this;
    const expected = this.next();
    const error = demand - expected;
    this.level = expected + gains.level * error;
    this.slope = gains.damping * this.slope + this.curvature + gains.slope * error;
    this.curvature += gains.curvature * error;
  }

  observeAll(demands: ArrayLike<number>): void {
    for (let period = 0; period < demands.length; period++) this.observe(demands[period]);
  }

  forecast(horizon: Float64Array): Float64Array {
    const { curvature } = this;
    const { damping } = this.gains;
    let { level, slope } = this;
    for (let step = 0; step < horizon.length; step++) {
      slope *= damping;
      level += slope + curvature / 2;
      slope += curvature;
      horizon[step] = level;
    }
    return horizon;
  }

  estimates(): Polynomial & Readonly<Record<string, number>> {
    return { alpha: this.gains.alpha, level: this.level, slope: this.slope, curvature: this.curvature };
  }
}

export function startTrend(seeding: Seeding, degree: number, gains: Gains): Forecaster {
  return seeded(seeding, degree, (seed) => new TrendSmoother(gains, seed));
}
