/** Verdicts from a claim computed many times over. */

import { quantile } from '../../metrics/significance/quantile.ts';
import { type PrintedNumber, printsWithin } from '../study/data/printed-number.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import { type Case, effectOf, type Judgement, mayBeUndecided, NO_VALUE, valueIn } from './judgement.ts';
import { keyText, type Outcome, type Outcomes } from './outcomes.ts';

/** The share of draws that lies beyond each end of the central 95%. */
const TAIL = 0.025;
export const MOST_UNDEFINED = 0.05;

type Spread = Record<'least' | 'low' | 'median' | 'high' | 'greatest', number>;

/** Of those that are numbers. All NaN where none is. */
export function spread(values: readonly unknown[]): Spread {
  const sorted = Float64Array.from(values.filter((value) => typeof value === 'number')).sort();
  const [least, low, median, high, greatest] = [0, TAIL, 0.5, 1 - TAIL, 1].map((p) => quantile(sorted, p));
  return { least, low, median, high, greatest };
}

export function undefinedIn(values: readonly Outcome['value'][], draws: string): { share: number; reason?: string } {
  const lost = values.filter((value) => typeof value !== 'number').length;
  const reason = lost > 0 ? `Undefined in ${lost} of ${values.length} ${draws}.` : undefined;
  return { share: lost / values.length, reason };
}

export function judgeByInterval(
  published: PrintedNumber,
  interval: readonly [number, number],
): Omit<Judgement, 'computed'> {
  if (!printsWithin(published, ...interval)) return { interval, verdict: 'inconsistent' };
  const weak = interval[1] - interval[0] > Math.abs(published.value) / 2;
  return { interval, weak: weak || undefined, verdict: 'consistent' };
}

/** Only a draw in which the conclusion is false tells against it: an undecided one cannot convict. */
export function isNearlyAlwaysFalse(values: readonly unknown[]): boolean {
  return values.filter((value) => value !== false).length < TAIL * values.length;
}

export function judgeBySupport(values: readonly Outcome['value'][], computed: Computed): Judgement {
  if (!mayBeUndecided(computed) && values.every((value) => value === null)) return NO_VALUE;
  const support = values.filter((value) => value === true).length / values.length;
  const consistent = !isNearlyAlwaysFalse(values);
  return {
    computed: support > 0.5,
    support,
    weak: (consistent && support < 0.5) || undefined,
    verdict: consistent ? 'consistent' : 'inconsistent',
  };
}

export function judgeSurrogate({ key, number }: Case, computed: Computed, replicates: readonly Outcomes[]): Judgement {
  const outcomes = replicates.map((replicate) => replicate.get(keyText(key)));
  const values = outcomes.map((outcome) => valueIn(outcome, computed));
  const sizes = spread(outcomes.map((outcome) => outcome?.effect));
  const effect = Number.isNaN(sizes.median) ? undefined : effectOf(computed, { ...sizes, effect: sizes.median });
  if (!number) {
    const judgement = judgeBySupport(values, computed);
    return judgement === NO_VALUE ? judgement : { ...judgement, effect };
  }
  const { share, reason } = undefinedIn(values, 'replicates');
  if (share > MOST_UNDEFINED) return { ...NO_VALUE, reason };
  const { median, low, high } = spread(values);
  return { computed: median, effect, reason, ...judgeByInterval(number, [low, high]) };
}
