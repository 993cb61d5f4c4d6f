import type { Effect } from '../results/study-results.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import { meets } from './expectation.ts';
import { effectOf, type Judgement } from './judgement.ts';
import type { Outcome } from './outcomes.ts';

/** A verdict from other real data. */
export function judgeIndependent(outcome: Outcome | undefined, computed: Computed): Judgement {
  const value = outcome?.value ?? null;
  const effect = effectOf(computed, outcome);
  if (value === null) return { computed: value, effect, verdict: 'inconclusive', reason: whyUndecided(effect) };
  const reason = effect?.interval ? undefined : 'The study gives no interval for this, so it may be due to chance.';
  return { computed: value, effect, verdict: value ? 'holds' : 'fails', reason };
}

function whyUndecided(effect: Effect | undefined): string | undefined {
  if (!effect?.expect) return undefined;
  const { interval, matters = 0, about, unit = '' } = effect;
  if (!interval) return 'The data is too thin to give an interval.';
  if (!meets('within', effect, ...interval)) return undefined;
  return `The whole interval is within ${matters}${unit} of ${about ? about + unit : 'zero'}, which is too small to matter either way.`;
}
