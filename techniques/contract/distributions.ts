import type { Distribution } from '../distribution.ts';
import type { Forecaster, Reason } from '../technique.ts';
import { type Clauses, requireClose, requireSame, requireThat } from './clause.ts';
import { arbitraryDemand, forecastOf, LENGTH, LUMPY, series, VARIED } from './rig.ts';

const LEVELS = [0.001, 0.1, 0.5, 0.9, 0.99, 0.999];
/** Longer than a year of months. */
const STEPS = 14;
const SLICES = 2000;

function quantilesOf(distribution: Distribution, levels: readonly number[] = LEVELS): number[] {
  return levels.map((level) => distribution.quantile(level));
}

/** Undefined where the forecaster does not offer it. */
function offered(made: Distribution | Reason | undefined): Distribution | undefined {
  if (typeof made === 'string') throw new Error(`It has no distribution on ordinary demand: ${made}.`);
  return made;
}

/** The quantiles of the first period, of the last, and of their total; or the reason for none. */
function described(forecaster: Forecaster | Reason): (number[] | Reason)[] {
  if (typeof forecaster === 'string') return [forecaster];
  const asked = [
    (): Distribution | Reason | undefined => forecaster.distribution?.(1),
    (): Distribution | Reason | undefined => forecaster.distribution?.(STEPS),
    (): Distribution | Reason | undefined => forecaster.leadTimeDistribution?.(STEPS),
  ];
  return asked.map((ask) => ask() ?? 'none').map((made) => (typeof made === 'string' ? made : quantilesOf(made)));
}

export const DISTRIBUTION_CLAUSES: Clauses = {
  'has the forecast as the mean of a period, and their sum as the mean of a total'(rig, { tolerance }): void {
    for (const history of [LUMPY, VARIED]) {
      const forecaster = rig.applied(history);
      const means = forecastOf(forecaster, STEPS);
      if (typeof means === 'string') continue;
      const periods = means.flatMap((_, step) => offered(forecaster.distribution?.(step + 1))?.mean ?? []);
      const total = offered(forecaster.leadTimeDistribution?.(STEPS));
      requireClose(periods, means, 'as the means of the periods');
      if (total) requireClose([total.mean], [means.reduce((a, b) => a + b)], 'as the mean of a total', tolerance);
    }
  },

  'gives a lead time of one period the quantiles of the next period'(rig): void {
    const forecaster = rig.applied(LUMPY);
    const [period, total] = [forecaster.distribution?.(1), forecaster.leadTimeDistribution?.(1)];
    if (typeof period !== 'object' || typeof total !== 'object') return;
    requireClose(quantilesOf(total), quantilesOf(period), 'for a lead time of one period');
  },

  'has quantiles that average to its mean'(rig, { tolerance = 0.01 }): void {
    const forecaster = rig.applied(typeof forecastOf(rig.fed(LUMPY)) === 'string' ? VARIED : LUMPY);
    const made = offered(forecaster.leadTimeDistribution?.(3) ?? forecaster.distribution?.(1)) as Distribution;
    const quantiles = quantilesOf(
      made,
      series((slice) => (slice + 0.5) / SLICES, SLICES),
    );
    requireClose([quantiles.reduce((a, b) => a + b) / SLICES], [made.mean], 'as the mean of its quantiles', tolerance);
  },

  'gives the distribution that it would have given had nothing been asked before'(rig): void {
    const forecaster = rig.applied(LUMPY.slice(0, -4));
    for (const each of LUMPY.slice(-4)) {
      forecaster.observe(each);
      described(forecaster);
    }
    requireSame(described(forecaster), described(rig.fed(LUMPY)), 'where it was asked before');
    requireSame(forecastOf(forecaster), forecastOf(rig.fed(LUMPY)), 'as the forecast after a distribution');
  },

  'has finite quantiles that never fall, or a reason, on any demand of any length'(rig): void {
    const least = rig.leastHistory();
    const huge = (draw: number): number => Math.ceil(1e9 * draw);
    const withReturns = (draw: number): number => Math.floor(9 * draw) - 3;
    for (const [place, whole] of [VARIED, ...arbitraryDemand(30, huge, withReturns)].entries()) {
      const history = whole.slice(0, least + ((7 * place) % (LENGTH - least + 1)));
      for (const found of described(rig.fed(history))) {
        const isSound =
          typeof found === 'string' || found.every((value, at) => Number.isFinite(value) && !(value < found[at - 1]));
        requireThat(isSound, found, `as its quantiles after the demand ${history.join(', ')}`);
      }
    }
  },
};
