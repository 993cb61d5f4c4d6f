import type { Correction } from '../study/corrections.ts';
import { printsWithin } from '../study/data/printed-number.ts';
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
    if (agrees) return { ...found, verdict: 'reproduced' };
    for (const how of [asScanned.corrections.length > 0 && asScanned, alternative].filter((other) => !!other)) {
      const mended = await attempt(each, how, how.corrections);
      if (!mended.agrees) continue;
      const reason = [...new Set(await reasonsFor(each, how, mended.value))].join(' ');
      return {
        ...found,
        corrected: mended.value ?? undefined,
        interval: mended.interval,
        verdict: 'explained',
        reason,
      };
    }
    return value === null && !mayBeUndecided(computed) ? NO_VALUE : { ...found, verdict: 'differs' };
  }

  const judgements: Judgement[] = [];
  for (const each of cases) judgements.push(await judge(each));
  return judgements;
}
