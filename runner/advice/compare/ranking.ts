import { type Interval, NO_INTERVAL, type TestResult } from '../../../metrics/significance/result.ts';
import { mean, tied } from '../../../metrics/significance/samples.ts';
import { oneSampleT } from '../../../metrics/significance/t.ts';
import { winRate } from '../../../metrics/significance/win-rate.ts';
import { allPairs, testPairs } from '../../tables/pair-tests.ts';
import { type Evaluation, isYardstick, lossesOf, type MetricScores } from './evaluation.ts';
import { originLosses, powerOf } from './origin-losses.ts';
import { complexityOf } from './simplicity.ts';

/** A value with its 95% interval. NaN where it cannot be estimated. */
export interface Estimate extends Interval {
  readonly value: number;
}

/** How the best technique fares against another. */
export interface Lead extends Estimate {
  /** The share of items, or of origins for a single series, on which the best does better. A tie counts as half. */
  readonly winRate: number;
  readonly p: number;
  /** By Holm's method over all pairs, since the best was picked after seeing the scores. */
  readonly pAdjusted: number;
  readonly isReal: boolean;
}

export interface Standing {
  readonly technique: string;
  /** The mean score; for a metric with a target, the mean distance from it. */
  readonly score: Estimate;
  /** The per cent by which the best technique's score is better. Absent on the best itself. */
  readonly lead?: Lead;
  /** True unless it, or a technique with a better score, is behind the best by a lead that matters. */
  readonly isLeader: boolean;
}

export interface Ranking {
  readonly items: number;
  readonly best: Standing;
  /** The simplest of the leaders that are near the best; of several as simple, the one with the best score. */
  readonly advised: Standing;
  /** Best score first. */
  readonly standings: readonly Standing[];
}

export interface ClassResult {
  /** The name of the classification, such as `demand pattern`. */
  readonly by: string;
  readonly label: string;
  readonly ranking: Ranking;
  /** How this class's best technique fares here against the best overall. Absent where they are one. */
  readonly gain?: Lead;
}

export const SIGNIFICANCE = 0.05;
/** In per cent. Among many items, a lead below this is often real and seldom worth a change. */
export const SMALL_LEAD = 1;
/** In per cent. Thin evidence may leave a larger lead unproven, but simplicity is not worth that much. */
const LARGE_LEAD = 25;

export function matters(lead: Lead | undefined): lead is Lead {
  return lead?.isReal === true && lead.value >= SMALL_LEAD;
}

/**
 * A leader that may be advised for its simplicity. The adjustment for many pairs makes a lead hard to prove, which is no
 * reason to give it up, so here the pair is judged alone.
 */
export function isNearBest({ isLeader, technique, lead }: Standing): boolean {
  if (!isLeader || isYardstick(technique)) return false;
  return !lead || lead.value < SMALL_LEAD || (lead.value <= LARGE_LEAD && lead.p >= SIGNIFICANCE);
}

/** How the best of a ranking fares against a technique. Absent where they are one. */
export function leadOver({ standings }: Ranking, technique: string): Lead | undefined {
  return standings.find((standing) => standing.technique === technique)?.lead;
}

export function meanScore(losses: Float64Array, measure: MetricScores): Estimate {
  const { low, high } = losses.length > 1 ? oneSampleT(losses, 0).effect : NO_INTERVAL;
  const value = mean(losses);
  return measure.definition.best === 'highest' ? { value: -value, low: -high, high: -low } : { value, low, high };
}

/** The test's interval for the saving in mean loss, as a per cent of the other technique's loss. */
function leadInterval({ effect }: TestResult, sign: number, base: number, power: number): Interval {
  const [low, high] = [sign * effect.low, sign * effect.high]
    .sort((a, b) => a - b)
    .map((saving) => (saving === 0 ? 0 : saving / Math.abs(base)))
    .map((share) => 100 * (power === 1 ? share : 1 - Math.sqrt(Math.max(0, 1 - share))));
  return Number.isFinite(low + high) ? { low, high } : NO_INTERVAL;
}

interface Leads {
  /** By the entry's place in the measure. */
  readonly losses: readonly Float64Array[];
  /** How one entry fares against another; undefined against itself. */
  leadOf(ours: number, other: number): Lead | undefined;
}

/** Tests a measure's techniques on some of its items: by paired t-tests, or by Diebold-Mariano where it has only one. */
export function leadsAmong(evaluation: Evaluation, measure: MetricScores, items: Uint32Array): Leads {
  const { entries } = measure;
  const single = measure.items.length === 1;
  const losses = entries.map((entry) => lossesOf(measure, entry, items));
  const samples = single ? originLosses(evaluation, measure) : losses;
  const power = single ? powerOf(measure) : 1;
  const tests = testPairs(
    samples,
    allPairs(entries.length),
    [single ? 'diebold-mariano' : 't'],
    evaluation.plan.horizon,
  );

  function leadOf(ours: number, other: number): Lead | undefined {
    const test = tests.find(({ a, b }) => a === Math.min(ours, other) && b === Math.max(ours, other));
    if (!test) return undefined;
    const [ourMean, otherMean, base] = [losses[ours], losses[other], samples[other]].map(mean);
    // A score that is not a mean over origins, such as a ratio of totals, is not what the test's interval is about.
    const isMean = tied(base, otherMean ** power);
    return {
      value: tied(otherMean, ourMean) ? 0 : (100 * (otherMean - ourMean)) / Math.abs(otherMean),
      ...(isMean ? leadInterval(test.result, test.a === other ? 1 : -1, base, power) : NO_INTERVAL),
      winRate: winRate(samples[ours], samples[other]).rate,
      p: test.result.p,
      pAdjusted: test.adjusted,
      isReal: test.adjusted < SIGNIFICANCE,
    };
  }
  return { losses, leadOf };
}

export function rank(evaluation: Evaluation, measure: MetricScores, items: Uint32Array): Ranking {
  const { entries } = measure;
  const { losses, leadOf } = leadsAmong(evaluation, measure, items);
  const means = losses.map(mean);
  const order = [...entries.keys()].sort((a, b) => (tied(means[a], means[b]) ? a - b : means[a] - means[b]));
  const best = order.find((place) => !isYardstick(entries[place].technique)) ?? order[0];
  const leads = order.map((place) => leadOf(best, place));
  const firstWorse = leads.findIndex(matters);
  const standings = order.map((place, position) => ({
    technique: entries[place].technique,
    score: meanScore(losses[place], measure),
    lead: leads[position],
    isLeader: firstWorse < 0 || position < firstWorse,
  }));
  const complexity = order.map((place) => complexityOf(entries[place].candidate, evaluation.methods));
  const [advised = standings[0]] = standings
    .filter(isNearBest)
    .sort((a, b) => complexity[standings.indexOf(a)] - complexity[standings.indexOf(b)]);
  return { items: items.length, best: standings[order.indexOf(best)], advised, standings };
}
