import { doubleMovingAverage } from './averages/double-moving-average.ts';
import { mean } from './averages/mean.ts';
import { movingAverage } from './averages/moving-average.ts';
import { weightedMovingAverage } from './averages/weighted-moving-average.ts';
import { naive } from './baselines/naive.ts';
import { seasonalNaive } from './baselines/seasonal-naive.ts';
import { zero } from './baselines/zero.ts';
import { combination } from './combined/combination.ts';
import { byRequisition } from './drivers/by-requisition.ts';
import { gammaPoisson } from './drivers/gamma-poisson.ts';
import { issueRate } from './drivers/issue-rate.ts';
import { perDriver } from './drivers/per-driver.ts';
import { croston } from './intermittent/croston.ts';
import { sba } from './intermittent/sba.ts';
import { tsb } from './intermittent/tsb.ts';
import { brownAdaptive } from './smoothing/brown-adaptive.ts';
import { brownLinear } from './smoothing/brown-linear.ts';
import { brownQuadratic } from './smoothing/brown-quadratic.ts';
import { dampedTrend } from './smoothing/damped-trend.ts';
import { holt } from './smoothing/holt.ts';
import { ses } from './smoothing/ses.ts';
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
  brownLinear,
  brownAdaptive,
  brownQuadratic,
  holt,
  dampedTrend,
  croston,
  sba,
  tsb,
  issueRate,
  perDriver,
  byRequisition,
  gammaPoisson,
  combination,
];
