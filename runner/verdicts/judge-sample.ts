/** Verdicts from part of a paper's data. Only an interval that covers may convict. */

import { InputError } from '../../datasets/input-error.ts';
import { countInterval } from '../../metrics/significance/hypergeometric.ts';
import type { Interval } from '../../metrics/significance/result.ts';
import { tied } from '../../metrics/significance/samples.ts';
import { jackknifeInterval } from '../../metrics/significance/skewed.ts';
import type { PrintedNumber } from '../study/data/printed-number.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import {
  isNearlyAlwaysFalse,
  judgeByInterval,
  judgeBySupport,
  MOST_UNDEFINED,
  spread,
  undefinedIn,
} from './judge-draws.ts';
import { type Case, effectOf, type Judgement, NO_VALUE, valueIn } from './judgement.ts';
import { keyText, type Outcome, type Outcomes } from './outcomes.ts';

/** Resamples of a small, skewed sample spread too little to convict alone. A conclusion must fail in these too. */
export const HALF_SAMPLES = 200;

const NO_VARIATION = 'Every resample gives the same value, so the sample cannot say how far the whole may lie from it.';

export interface SampleOutcomes {
  readonly own: Outcomes;
  readonly resamples: readonly Outcomes[];
  readonly halves: readonly Outcomes[];
  /** With each item left out in turn. */
  readonly jackknife: readonly Outcomes[];
}

/** Whether the resamples go against a conclusion, so that its half-samples are worth drawing. */
export function mayConvict(cases: readonly Case[], resamples: readonly Outcomes[]): boolean {
  return cases
    .map(({ key }) => keyText(key))
    .some((text) => isNearlyAlwaysFalse(resamples.map((draw) => draw.get(text)?.value)));
}

export function judgeSample({ key, number }: Case, computed: Computed, sample: SampleOutcomes): Judgement {
  const text = keyText(key);
  const own = sample.own.get(text);
  const ours = valueIn(own, computed);
  if (computed.expect) {
    const verdict = ours === false ? 'inconsistent' : 'consistent';
    return { computed: ours, effect: effectOf(computed, own), verdict, weak: ours === null || undefined };
  }
  if (number && computed.population) {
    return ours === null ? NO_VALUE : judgeCount(number, Number(ours), computed.population);
  }
  const value = (draw: Outcomes): Outcome['value'] => valueIn(draw.get(text), computed);
  const effect = effectOf(computed, { ...own, ...coveringInterval(sample, (draw) => draw.get(text)?.effect) });
  const values = sample.resamples.map(value);
  if (!number) {
    const judgement = judgeBySupport(values, computed);
    if (judgement === NO_VALUE) return judgement;
    const found = { ...judgement, computed: ours, effect };
    if (judgement.verdict === 'inconsistent' && sample.halves.every((half) => value(half) === false)) return found;
    const reason = ours === false ? 'It is not true of the sample itself, only of some resamples.' : undefined;
    return { ...found, verdict: 'consistent', weak: !ours || (judgement.support ?? 0) < 0.5 || undefined, reason };
  }
  const { share, reason } = undefinedIn(values, 'resamples');
  if (share > MOST_UNDEFINED) return { ...NO_VALUE, computed: ours, reason };
  const interval = coveringInterval(sample, value);
  if (interval) return { computed: ours, effect, reason, ...judgeByInterval(number, [interval.low, interval.high]) };
  const foregone = { kind: 'cannot-fail', reason: NO_VARIATION } as const;
  return { computed: ours, effect, verdict: 'consistent', weak: true, foregone };
}

/**
 * The jackknife's interval allows for skew, and the resamples' central 95% for a statistic that is not smooth, so each
 * end is the further of the two. No end is carried past zero unless a resample is. None where nothing varies.
 */
function coveringInterval(sample: SampleOutcomes, read: (draw: Outcomes) => unknown): Interval | undefined {
  const { low, high, least, greatest } = spread(sample.resamples.map(read));
  if (Number.isNaN(least) || tied(least, greatest)) return undefined;
  const leftOut = Float64Array.from(sample.jackknife.map(read).filter((value) => typeof value === 'number'));
  const skewed = jackknifeInterval(Number(read(sample.own) ?? Number.NaN), leftOut);
  if (Number.isNaN(skewed.low)) return { low, high };
  return {
    low: Math.max(Math.min(low, skewed.low), least < 0 ? -Infinity : 0),
    high: Math.min(Math.max(high, skewed.high), greatest > 0 ? Infinity : 0),
  };
}

function judgeCount(
  published: PrintedNumber,
  ours: number,
  { size, sampled }: NonNullable<Computed['population']>,
): Judgement {
  const found = (ours * sampled) / size;
  if (Math.abs(found - Math.round(found)) > 1e-6 || found < 0 || Math.round(found) > sampled) {
    throw new InputError(
      `Our value, ${ours}, is not a count among ${sampled} items scaled up to ${size}. ` +
        'Correct "sampled", or make the value the size times a share.',
    );
  }
  const { low, high } = countInterval(Math.round(found), sampled, size);
  return { computed: ours, ...judgeByInterval(published, [low, high]) };
}
