import { adaptiveBrownLinear } from './adaptive/adaptive-brown-linear.ts';
import { adaptiveSes } from './adaptive/adaptive-ses.ts';
import { chow } from './adaptive/chow.ts';
import { tracked } from './adaptive/tracked.ts';
import { arima } from './arima/arima.ts';
import { auto } from './auto/auto.ts';
import { doubleMovingAverage } from './averages/double-moving-average.ts';
import { mean } from './averages/mean.ts';
import { movingAverage } from './averages/moving-average.ts';
import { weightedMovingAverage } from './averages/weighted-moving-average.ts';
import { naive } from './baselines/naive.ts';
import { seasonalNaive } from './baselines/seasonal-naive.ts';
import { zero } from './baselines/zero.ts';
import { combination } from './combined/combination.ts';
import { focus } from './combined/focus.ts';
import { byRequisition } from './drivers/by-requisition.ts';
import { gammaPoisson } from './drivers/gamma-poisson.ts';
import { issueRate } from './drivers/issue-rate.ts';
import { perDriver } from './drivers/per-driver.ts';
import { serviceLife } from './drivers/service-life.ts';
import { ets } from './ets/ets.ts';
import { adida } from './intermittent/adida.ts';
import { croston } from './intermittent/croston.ts';
import { imapa } from './intermittent/imapa.ts';
import { sba } from './intermittent/sba.ts';
import { tsb } from './intermittent/tsb.ts';
import { pooled } from './pooled/pooled.ts';
import { conditionalProbability } from './probabilistic/conditional-probability.ts';
import { distributionFitting } from './probabilistic/distribution-fitting.ts';
import { empirical } from './probabilistic/empirical.ts';
import { iets } from './probabilistic/iets.ts';
import { hurdle, negativeBinomial, poisson } from './probabilistic/smoothed-counts.ts';
import { willemain } from './probabilistic/willemain.ts';
import { linearRegression } from './regression/linear-regression.ts';
import { multipleRegression } from './regression/multiple-regression.ts';
import { stepwiseRegression } from './regression/stepwise-regression.ts';
import { censusII } from './seasonal/census-ii.ts';
import { decomposition } from './seasonal/decomposition.ts';
import { harrison } from './seasonal/harrison.ts';
import { spectral } from './seasonal/spectral.ts';
import { winters } from './seasonal/winters.ts';
import { brownAdaptive } from './smoothing/brown-adaptive.ts';
import { brownLinear } from './smoothing/brown-linear.ts';
import { brownQuadratic } from './smoothing/brown-quadratic.ts';
import { dampedTrend } from './smoothing/damped-trend.ts';
import { holt } from './smoothing/holt.ts';
import { ses } from './smoothing/ses.ts';
import { sesFitted } from './smoothing/ses-fitted.ts';
import { sesNormal } from './smoothing/ses-normal.ts';
import { theta } from './smoothing/theta.ts';
import type { Technique } from './technique.ts';

/** Every built-in technique, family by family, in the order that they are listed. */
export const techniques: readonly Technique[] = [
  naive,
  seasonalNaive,
  zero,
  mean,
  movingAverage,
  weightedMovingAverage,
  doubleMovingAverage,
  ses,
  sesFitted,
  sesNormal,
  brownLinear,
  brownAdaptive,
  brownQuadratic,
  holt,
  dampedTrend,
  theta,
  ets,
  adaptiveSes,
  adaptiveBrownLinear,
  tracked,
  chow,
  winters,
  harrison,
  decomposition,
  censusII,
  spectral,
  linearRegression,
  multipleRegression,
  stepwiseRegression,
  arima,
  croston,
  sba,
  tsb,
  adida,
  imapa,
  empirical,
  conditionalProbability,
  distributionFitting,
  poisson,
  negativeBinomial,
  hurdle,
  willemain,
  iets,
  issueRate,
  perDriver,
  byRequisition,
  gammaPoisson,
  serviceLife,
  combination,
  focus,
  pooled,
  auto,
];
