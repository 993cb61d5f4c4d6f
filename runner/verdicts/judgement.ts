import type { Claim, Effect } from '../results/study-results.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import type { Outcome } from './outcomes.ts';
import type { PublishedCell } from './published.ts';

/** The part of a claim that is computed. */
export type Judgement = Omit<Claim, 'id' | 'group' | 'key' | 'where' | 'evidence' | 'published'>;

/** What is judged: a published number, or a conclusion for one combination of `by`. */
export type Case = Pick<PublishedCell, 'key' | 'text' | 'number'>;

export const NO_VALUE: Judgement = {
  computed: null,
  verdict: 'untestable',
  reason: 'The computation gives no value here.',
};

/** `absent` stands in only where there is no row at all. */
export function valueIn(outcome: Outcome | undefined, { absent }: Computed): Outcome['value'] {
  return outcome ? outcome.value : (absent ?? null);
}

/** Whether a conclusion may be neither true nor false, so that no value is no fault. */
export function mayBeUndecided({ fails, expect }: Computed): boolean {
  return (fails ?? expect) !== undefined;
}

export function effectOf(
  { effect: spec, expect }: Computed,
  outcome: Partial<Outcome> | undefined,
): Effect | undefined {
  const { effect: value, low, high } = outcome ?? {};
  if (!spec || typeof value !== 'number') return undefined;
  const interval = typeof low === 'number' && typeof high === 'number' ? ([low, high] as const) : undefined;
  return { label: spec.label, value, interval, unit: spec.unit, matters: spec.matters, about: spec.about, expect };
}
