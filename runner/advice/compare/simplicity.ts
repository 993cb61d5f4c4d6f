import { type Candidate, gridOfCandidate } from '../../backtest/candidate.ts';
import type { Methods } from '../../backtest/methods.ts';

/** By what a planner must set and keep for each item: nothing; one constant; two estimates. */
const TIERS: readonly (readonly string[])[] = [
  ['naive', 'seasonal-naive', 'mean'],
  ['moving-average', 'weighted-moving-average', 'ses', 'ses-normal', 'issue-rate', 'empirical', 'poisson'],
  [
    'croston',
    'sba',
    'tsb',
    'gamma-poisson',
    'holt',
    'damped-trend',
    'brown-linear',
    'double-moving-average',
    'linear-regression',
    'negative-binomial',
    'hurdle',
  ],
];

/** 0 is simplest. Whatever fits, tunes or combines, or is not ours to judge, comes last. */
export function complexityOf(candidate: Candidate, methods: Methods): number {
  const grid = gridOfCandidate(candidate, methods);
  const tier = TIERS.findIndex((names) => names.includes(grid[0].value.parts[0]?.name));
  return tier < 0 || grid.length > 1 ? TIERS.length : tier;
}
