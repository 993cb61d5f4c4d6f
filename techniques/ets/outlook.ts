import type { Distribution } from '../distribution.ts';
import { normal } from '../distributions/normal.ts';
import { emptyVector } from '../support/vector.ts';
import type { Fit } from './model.ts';

/** What a fit expects of the periods ahead, counted from 0. They are worked out as far as they are asked for. */
export class Outlook {
  readonly fit: Fit;
  private readonly trends = emptyVector();
  private readonly means = emptyVector();
  /** The share of an error that the level and slope carry into the trend so many periods later. */
  private readonly carried = emptyVector();
  /** The variance of each period's own error, before any seasonal index multiplies it. */
  private readonly shocks = emptyVector();
  private dampings = 0;

  constructor(fit: Fit) {
    this.fit = fit;
  }

  mean(step: number): number {
    while (this.means.length <= step) this.extend();
    return this.means[step];
  }

  /** Total demand from step `first` to step `last`. Each error moves its own period and all later ones. */
  total(first: number, last: number): Distribution {
    let mean = 0;
    for (let step = first; step <= last; step++) mean += this.mean(step);
    let variance = 0;
    for (let cause = 0; cause <= last; cause++) {
      let effect = 0;
      for (let step = Math.max(first, cause); step <= last; step++)
        effect += this.effect(cause, step) * this.factor(step);
      variance += effect * effect * this.shocks[cause];
    }
    return normal(mean, Math.sqrt(variance));
  }

  private index(step: number): number {
    const { indices } = this.fit.model;
    return indices[(this.fit.periods + step) % indices.length];
  }

  private factor(step: number): number {
    return this.fit.form.seasonality === 'multiplicative' ? this.index(step) : 1;
  }

  /** Exact, but for a multiplicative season beyond one cycle, where it is the first-order term. */
  private effect(cause: number, step: number): number {
    const { model, form } = this.fit;
    const lag = step - cause;
    if (lag === 0) return 1;
    if (lag % model.indices.length !== 0) return this.carried[lag];
    const growth = form.seasonality === 'multiplicative' ? this.trends[step] / this.trends[cause] : 1;
    return this.carried[lag] + model.gamma * (Number.isFinite(growth) ? growth : 1);
  }

  private extend(): void {
    const { model, form, sigma } = this.fit;
    const step = this.means.length;
    this.carried.push(model.alpha + model.beta * this.dampings);
    this.dampings = model.phi * (1 + this.dampings);
    const trend = model.level + this.dampings * model.slope;
    const unscaled = form.seasonality === 'multiplicative' ? trend : trend + this.index(step);
    this.trends.push(trend);
    this.means.push(unscaled * this.factor(step));
    // A relative error scales with the forecast that will then stand, which earlier errors will have moved.
    let square = unscaled * unscaled;
    for (let cause = 0; cause < step; cause++) square += this.effect(cause, step) ** 2 * this.shocks[cause];
    this.shocks.push(sigma * sigma * (form.error === 'additive' ? 1 : square));
  }
}
