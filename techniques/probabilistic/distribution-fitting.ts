import { chiSquareTail } from '../../metrics/significance/distributions.ts';
import type { Distribution } from '../distribution.ts';
import { negativeBinomial, poisson } from '../distributions/counts.ts';
import { gamma } from '../distributions/gamma.ts';
import { modelling } from '../support/modelling.ts';
import { average, deviations, laggedProducts } from '../support/series.ts';
import { window } from '../support/window.ts';
import { defineTechnique } from '../technique.ts';
import { isCount } from './whole.ts';

const SIGNIFICANCE = 0.05;

/** The total over some periods, under the family that suits these demands. Each family is closed under addition. */
function fitFamily(demands: readonly number[], mean: number): (periods: number) => Distribution {
  const degrees = demands.length - 1;
  const squares = laggedProducts(deviations(demands), 0);
  const variance = squares / Math.max(1, degrees);
  if (!demands.every(isCount)) return (periods) => gamma(periods * mean, periods * variance);
  const dispersed = variance > mean && chiSquareTail(squares / mean, degrees) < SIGNIFICANCE;
  return (periods) => (dispersed ? negativeBinomial(periods * mean, periods * variance) : poisson(periods * mean));
}

export const distributionFitting = defineTechnique({
  name: 'distribution-fitting',
  summary:
    'One fixed distribution, fitted by its moments: the Poisson, or the negative binomial if the index of dispersion ' +
    'rejects the Poisson at 5%, or the gamma if demand is not in whole units. The forecast is the mean.',
  equation: 'The Poisson is rejected where Σ (X - mean)² / mean is beyond the 95th percentile of χ²(n - 1)',
  reconstruction: 'Markland names the family and no distribution. The three, and the test between them, are ours.',
  parameters: { window },
  start: ({ window = Infinity }) =>
    modelling((history) => {
      const demands = history.slice(-window);
      const mean = average(demands);
      let fitted: ReturnType<typeof fitFamily> | undefined;
      const total = (periods: number): Distribution => {
        fitted ??= fitFamily(demands, mean);
        return fitted(periods);
      };
      return { mean: () => mean, distribution: () => total(1), leadTimeDistribution: total };
    }),
});
