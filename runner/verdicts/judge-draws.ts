import { quantile } from '../../metrics/significance/quantile.ts';
import { printsWithin } from '../study/data/printed-number.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import { type Case, effectOf, type Judgement, mayBeUndecided, NO_VALUE, valueIn } from './judgement.ts';
import { keyText, type Outcomes } from './outcomes.ts';

/** The share of draws that lies beyond each end of the central 95%. */
const TAIL = 0.025;
const MOST_UNDEFINED = 0.05;

function spread(values: readonly unknown[]): { count: number; median: number; low: number; high: number } {
  const sorted = Float64Array.from(values.filter((value) => typeof value === 'number')).sort();
  const [low, median, high] = [TAIL, 0.5, 1 - TAIL].map((p) => quantile(sorted, p));
  return { count: sorted.length, median, low, high };
}

/** A verdict from resamples, where `own` is the sample itself, or from replicates, where there is no `own`. */
export function judgeDraws(
  { key, number }: Case,
  computed: Computed,
  draws: readonly Outcomes[],
  own?: Outcomes,
): Judgement {
  const outcomes = draws.map((draw) => draw.get(keyText(key)));
  const values = outcomes.map((outcome) => valueIn(outcome, computed));
  const itself = own?.get(keyText(key));
  const sizes = spread(outcomes.map((outcome) => outcome?.effect));
  const effect =
    sizes.count === 0 ? undefined : effectOf(computed, { ...sizes, effect: own ? itself?.effect : sizes.median });
  if (!number) {
    if (!mayBeUndecided(computed) && values.every((value) => value === null)) return NO_VALUE;
    const support = values.filter((value) => value === true).length / draws.length;
    const consistent = support >= TAIL;
    const ours = own ? valueIn(itself, computed) : support > 0.5;
    return {
      computed: ours,
      reason: own && consistent && !ours ? 'It is not true of the sample itself, only of some resamples.' : undefined,
      support,
      weak: (consistent && support < 0.5) || undefined,
      effect,
      verdict: consistent ? 'consistent' : 'inconsistent',
    };
  }
  const { count, median, low, high } = spread(values);
  const lost = draws.length - count;
  const reason = lost > 0 ? `Undefined in ${lost} of ${draws.length} ${own ? 'resamples' : 'replicates'}.` : undefined;
  const ours = own ? valueIn(itself, computed) : median;
  if (lost > MOST_UNDEFINED * draws.length) return { ...NO_VALUE, computed: own ? ours : null, reason };
  const consistent = printsWithin(number, low, high);
  return {
    computed: ours,
    interval: [low, high],
    weak: (consistent && high - low > Math.abs(number.value) / 2) || undefined,
    effect,
    verdict: consistent ? 'consistent' : 'inconsistent',
    reason,
  };
}
