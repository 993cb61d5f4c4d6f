import type { Distribution } from '../distribution.ts';
import { gamma } from '../distributions/gamma.ts';
import { hurdle } from '../distributions/hurdle.ts';
import { normal } from '../distributions/normal.ts';
import { leadTimeFactor, stepFactor } from '../lead-time.ts';
import { parameter } from '../parameters.ts';
import { modelling, type Prediction } from '../support/modelling.ts';
import { defineTechnique } from '../technique.ts';
import { fitChance, fitSize, OCCURRENCES } from './iets-fit.ts';

function predict(chance: number, demands: readonly number[]): Prediction {
  const { alpha, level, variance } = fitSize(demands);
  /** A gamma with the mean and variance of the total, given that some period has demand. */
  function total(periods: number, factor: number): Distribution {
    const any = 1 - (1 - chance) ** periods;
    if (!(any > 0)) return normal(0, 0);
    const count = (periods * chance) / any;
    const countVariance = count * (1 - chance + periods * chance - count);
    return hurdle(any, gamma(count * level, level * level * (factor * factor * variance + countVariance)));
  }
  // The level moves only when there is demand, so its drift is counted in the demands expected.
  return {
    mean: () => chance * level,
    distribution: (step) => total(1, stepFactor(alpha, 1 + (step - 1) * chance)),
    leadTimeDistribution: (periods) =>
      total(periods, leadTimeFactor(alpha, Math.max(1, (periods * chance) / (1 - (1 - chance) ** periods)))),
    estimates: { alpha, chance, size: level },
  };
}

export const iets = defineTechnique({
  name: 'iets',
  summary:
    'Svetunkov and Boylan’s intermittent state space model: a chance of demand, q, times a size, z, with gamma ' +
    'errors. Each follows a smoothed level, fitted by maximum likelihood at each origin.',
  equation: 'F(t+m) = q · z, where a level moves by l ← l · (1 + α·e) and e is the relative error',
  reconstruction:
    'The model with two levels for the chance is left out. Sizes beyond one step, and totals, are gammas with ' +
    'matched moments where the authors simulate, and no quantile is rounded up.',
  parameters: {
    occurrence: parameter.choice('How the chance moves; auto takes the least AICc.', ['auto', ...OCCURRENCES]),
  },
  start: ({ occurrence }) =>
    modelling((history) =>
      predict(
        fitChance(history, occurrence === 'auto' ? OCCURRENCES : [occurrence]),
        history.filter((demand) => demand > 0),
      ),
    ),
});
