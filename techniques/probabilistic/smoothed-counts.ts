import type { Distribution } from '../distribution.ts';
import { negativeBinomial as counts } from '../distributions/counts.ts';
import { compoundCounts, occurrences } from '../distributions/hurdle.ts';
import { leadTimeFactor, stepFactor } from '../lead-time.ts';
import { parameter } from '../parameters.ts';
import { MeanSeededSmoother } from '../smoothing/ses.ts';
import { defineTechnique, type Forecaster, flat, type Reason } from '../technique.ts';
import { isCount, NOT_WHOLE } from './whole.ts';

/** Counts about a mean that is smoothed from the mean of the history. */
class SmoothedCounts implements Forecaster {
  private readonly alpha: number;
  private readonly dispersed: boolean;
  private readonly smoother: MeanSeededSmoother;
  private total = 0;
  periods = 0;
  whole = true;

  constructor(alpha: number, dispersed: boolean) {
    this.alpha = alpha;
    this.dispersed = dispersed;
    this.smoother = new MeanSeededSmoother(alpha, Infinity);
  }

  observe(demand: number): void {
    this.smoother.observe(demand);
    this.total += demand;
    this.periods++;
    this.whole &&= isCount(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    return this.smoother.forecast(horizon);
  }

  distribution(step: number): Distribution | Reason {
    return this.spread(1, stepFactor(this.alpha, step));
  }

  leadTimeDistribution(periods: number): Distribution | Reason {
    return this.spread(periods, leadTimeFactor(this.alpha, periods));
  }

  /** The dispersion is the variance of a period over its mean. */
  estimates(): Readonly<Record<'alpha' | 'level' | 'dispersion', number>> {
    const { level, sigma } = this.smoother.estimates();
    const ratio = this.dispersed && this.total > 0 ? (sigma * sigma * this.periods) / this.total : 1;
    return { alpha: this.alpha, level, dispersion: Math.max(1, ratio) };
  }

  private spread(periods: number, factor: number): Distribution | Reason {
    const { level, dispersion } = this.estimates();
    return this.whole ? counts(periods * level, factor * factor * dispersion * level) : NOT_WHOLE;
  }
}

class SmoothedHurdle implements Forecaster {
  private readonly beta: number;
  private readonly chances: MeanSeededSmoother;
  /** Of each demand less its first unit. */
  private readonly sizes: SmoothedCounts;
  private whole = true;

  constructor(alpha: number, beta: number) {
    this.beta = beta;
    this.chances = new MeanSeededSmoother(beta, Infinity);
    this.sizes = new SmoothedCounts(alpha, true);
  }

  observe(demand: number): void {
    this.chances.observe(demand > 0 ? 1 : 0);
    if (demand > 0) this.sizes.observe(demand - 1);
    this.whole &&= isCount(demand);
  }

  forecast(horizon: Float64Array): Float64Array {
    const { chance, size } = this.estimates();
    return flat(horizon, chance * size);
  }

  distribution(): Distribution | Reason {
    return this.leadTimeDistribution(1);
  }

  /** Each period moves the chance of the next, as it would the smoother's: Pólya's urn, with 1/β - 1 balls. */
  leadTimeDistribution(periods: number): Distribution | Reason {
    if (!this.whole) return NOT_WHOLE;
    const { beta } = this;
    const { chance, size, dispersion } = this.estimates();
    const chanceAfter = (seen: number, demands: number): number =>
      seen === 0 ? chance : ((1 - beta) * chance + beta * demands) / (1 - beta + beta * seen);
    return compoundCounts(occurrences(periods, chanceAfter), size, dispersion * (size - 1));
  }

  estimates(): Readonly<Record<'chance' | 'size' | 'dispersion', number>> {
    const { level, dispersion } = this.sizes.periods > 0 ? this.sizes.estimates() : { level: 0, dispersion: 1 };
    return { chance: this.chances.estimates().level, size: 1 + level, dispersion };
  }
}

const alpha = parameter.fraction('Smooths the mean, which starts at that of the history.', 0.1);
const DRIFT =
  'The mean drifts, so later periods and lead times are negative binomial, with the variance that smoothing implies.';

export const poisson = defineTechnique({
  name: 'poisson',
  summary: `Poisson counts about a smoothed mean. ${DRIFT}`,
  equation: 'F(t+m) = S(t); over h periods, the variance is S(t) · Σ (1 + jα)², for j from 0 to h - 1',
  parameters: { alpha },
  start: ({ alpha }) => new SmoothedCounts(alpha, false),
});

export const negativeBinomial = defineTechnique({
  name: 'negative-binomial',
  summary:
    'As poisson, with every variance multiplied by the dispersion: the mean squared one-step error over mean demand, ' +
    'or 1 if that is more.',
  equation: 'F(t+m) = S(t); over h periods, the variance is d · S(t) · Σ (1 + jα)², for j from 0 to h - 1',
  parameters: { alpha },
  start: ({ alpha }) => new SmoothedCounts(alpha, true),
});

export const hurdle = defineTechnique({
  name: 'hurdle',
  summary:
    'A smoothed chance of demand, q, and a size of 1 plus a negative binomial about a smoothed mean, z. Over a lead ' +
    'time the number of demands is beta-binomial, because the chance drifts.',
  equation: 'F(t+m) = q · z, with P(X = 0) = 1 - q',
  parameters: {
    alpha: parameter.fraction('Smooths the size, which starts at the mean size in the history.', 0.1),
    beta: parameter.fraction('Smooths the chance, which starts at the share of periods with demand.', 0.1),
  },
  start: ({ alpha, beta }) => new SmoothedHurdle(alpha, beta),
});
