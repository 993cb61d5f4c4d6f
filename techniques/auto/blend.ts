import type { Distribution } from '../distribution.ts';
import { inUnits } from '../pooled/corrected-guess.ts';
import type { PooledPrediction } from '../pooled/prediction.ts';
import type { Prediction } from '../support/modelling.ts';
import { CANDIDATES, kindOf, type Outlook } from './candidates.ts';

/** One for each candidate; they sum to 1. */
export type Weights = readonly number[];

/** Such as `0.8 pooled + 0.2 ets`. */
export function describeBlend(weights: Weights): string {
  const parts = CANDIDATES.flatMap(({ spec }, at) => (weights[at] > 0 ? [{ spec, weight: weights[at] }] : []));
  return parts.length === 1 ? parts[0].spec : parts.map(({ spec, weight }) => `${weight} ${spec}`).join(' + ');
}

/** Each quantile of a period is the weighted mean of the candidates' quantiles. */
export class Blend implements Prediction {
  private readonly pooled: PooledPrediction;
  private readonly parts: readonly { readonly weight: number; readonly outlook: Outlook }[];
  private readonly unit: number;

  constructor(history: readonly number[], pooled: PooledPrediction, season: number, weights: Weights) {
    this.pooled = pooled;
    this.parts = CANDIDATES.flatMap((candidate, at) =>
      weights[at] > 0 ? [{ weight: weights[at], outlook: candidate.outlook(history, pooled, season) }] : [],
    );
    this.unit = pooled.profile?.sizes.unit ?? 0;
  }

  mean(step: number): number {
    return this.parts.reduce((total, { weight, outlook }) => total + weight * outlook(step).mean, 0);
  }

  distribution(step: number): Distribution {
    const { parts, unit } = this;
    const made = parts.map(({ outlook }) => outlook(step));
    const weighted = (read: (each: Distribution) => number): number =>
      made.reduce((total, each, at) => total + parts[at].weight * read(each), 0);
    return {
      mean: weighted((each) => each.mean),
      quantile: (level) =>
        inUnits(
          weighted((each) => each.quantile(level)),
          unit,
        ),
    };
  }

  /**
   * Only the pooled technique has learnt how totals spread, so its distribution is scaled to the blend's mean. For an
   * intermittent item, a lower mean stands for rarer demands and not for smaller ones.
   */
  leadTimeDistribution(periods: number): Distribution {
    if (periods === 1) return this.distribution(1);
    const { pooled, unit } = this;
    const total = pooled.leadTimeDistribution(periods);
    let blended = 0;
    let own = 0;
    for (let step = 1; step <= periods; step++) {
      blended += this.mean(step);
      own += pooled.mean(step);
    }
    const scale = blended / own;
    const rarer = (level: number): number => (level > 1 - scale ? total.quantile(1 - (1 - level) / scale) : 0);
    // The backtest tries no totals, so it may not lower their upper tail, on which stock rests.
    const scaleAt = (level: number): number =>
      Math.max(scale, scale + (1 - scale) * Math.min(1, Math.max(0, (level - 0.5) / 0.3)));
    const scaled = (level: number): number => inUnits(scaleAt(level) * total.quantile(level), unit);
    return { mean: scale * total.mean, quantile: scale < 1 && kindOf(pooled) === 'intermittent' ? rarer : scaled };
  }
}
