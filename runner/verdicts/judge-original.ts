import type { Correction } from '../study/corrections.ts';
import { acceptedRange, type PrintedNumber, printsIfTruncated, printsWithin } from '../study/data/printed-number.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import type { Scenario } from '../study/scenario.ts';
import { type Case, effectOf, type Judgement, mayBeUndecided, NO_VALUE, valueIn } from './judgement.ts';
import { keyText, type Outcome, type Outcomes } from './outcomes.ts';
import { Recomputation } from './rounding.ts';

interface Attempt {
  readonly value: Outcome['value'];
  readonly interval?: [number, number];
  readonly agrees: boolean;
}

/** A range wider than both of these says little: this many last digits, and this share of the published value. */
const WIDEST_RANGE = { digits: 20, share: 0.25 };

const TRUNCATED = 'Ours agrees if its digits were cut short in print, though not if they were rounded.';

/** `interval` is the range that the rounding of the inputs allows, where agreement needed it. */
function agreementOf({ number }: Case, interval: Attempt['interval']): Pick<Judgement, 'interval' | 'foregone'> {
  if (!number || !interval) return { interval };
  const widest = Math.max(WIDEST_RANGE.digits * number.unit, WIDEST_RANGE.share * Math.abs(number.value));
  if (interval[1] - interval[0] <= widest) return { interval };
  const [low, high] = interval.map((end) => Number(end.toPrecision(2)));
  const reason = `The printed inputs are rounded so coarsely that any value from ${low} to ${high} would agree.`;
  return { interval, foregone: { kind: 'cannot-fail', reason } };
}

function missOf(published: PrintedNumber, ours: number): Pick<Judgement, 'accepted' | 'truncated' | 'reason'> {
  const accepted = acceptedRange(published);
  return printsIfTruncated(published, ours) ? { accepted, truncated: true, reason: TRUNCATED } : { accepted };
}

/** Verdicts from the paper's own inputs: as scanned, then with the declared corrections. */
export async function judgeOriginal(
  scenario: Scenario,
  index: number,
  cases: readonly Case[],
  own: Outcomes,
): Promise<Judgement[]> {
  const claim = scenario.spec.claims[index];
  const computed = claim.computed as Computed;
  const asScanned = new Recomputation(scenario, index, false);
  const alternative = claim.correction && new Recomputation(scenario, index, true);

  async function attempt(
    { key, number }: Case,
    how: Recomputation,
    corrections: readonly Correction[],
  ): Promise<Attempt> {
    const outcomes = how === asScanned && corrections.length === 0 ? own : await how.outcomes(corrections);
    const value = valueIn(outcomes.get(keyText(key)), computed);
    if (!number || typeof value !== 'number') return { value, agrees: value === true };
    if (printsWithin(number, value)) return { value, agrees: true };
    const interval = await how.range(keyText(key), corrections);
    return { value, interval, agrees: interval !== undefined && printsWithin(number, ...interval) };
  }

  /** The corrections without which the value would be another. */
  async function reasonsFor({ key }: Case, how: Recomputation, value: Outcome['value']): Promise<string[]> {
    const reasons: string[] = [];
    for (const correction of how.corrections) {
      const without = await how.outcomes(how.corrections.filter((other) => other !== correction));
      if (valueIn(without.get(keyText(key)), computed) !== value) reasons.push(correction.reason);
    }
    if (how !== asScanned) return [claim.correction?.reason as string, ...reasons];
    return reasons.length > 0 ? reasons : how.corrections.map(({ reason }) => reason);
  }

  async function judge(each: Case): Promise<Judgement> {
    const { value, interval, agrees } = await attempt(each, asScanned, []);
    const found = { computed: value, interval, effect: effectOf(computed, own.get(keyText(each.key))) };
    if (each.number?.inferred) return { ...found, verdict: 'untestable' };
    if (agrees) return { ...found, ...agreementOf(each, interval), verdict: 'reproduced' };
    let stillDiffers: Partial<Judgement> | undefined;
    for (const how of [asScanned.corrections.length > 0 && asScanned, alternative].filter((other) => !!other)) {
      const mended = await attempt(each, how, how.corrections);
      if (!mended.agrees && (mended.value === value || mended.value === null)) continue;
      const reasons = [...new Set(await reasonsFor(each, how, mended.value))];
      const corrected = { corrected: mended.value ?? undefined, reason: reasons.join(' ') };
      if (mended.agrees) {
        const agreement = agreementOf(each, mended.interval);
        return { ...found, ...corrected, ...agreement, cause: reasons[0], verdict: 'explained' };
      }
      stillDiffers = { ...corrected, reason: `It still differs after a declared correction. ${corrected.reason}` };
    }
    if (value === null) return mayBeUndecided(computed) ? { ...found, verdict: 'inconclusive' } : NO_VALUE;
    const miss = each.number && missOf(each.number, Number(value));
    const reason = [miss?.reason, stillDiffers?.reason].filter(Boolean).join(' ') || undefined;
    return { ...found, ...miss, ...stillDiffers, reason, verdict: 'differs' };
  }

  const judgements: Judgement[] = [];
  for (const each of cases) judgements.push(await judge(each));
  return judgements;
}
