import { counted, listed } from '../../../datasets/read/wording.ts';
import type { Reason } from '../../../techniques/technique.ts';
import { countScored } from '../../backtest/scores.ts';
import { type Evaluation, type MetricScores, mainReason, type TechniqueScores, whyLeftOut } from './evaluation.ts';
import { code } from './wording.ts';

export interface SummaryRow {
  readonly technique: string;
  readonly metric: string;
  /** The mean over the `n` items that every technique scored; null where there are none. */
  readonly value: number | null;
  readonly n: number;
  readonly excluded: number;
}

/** The items that a metric leaves out for one reason. */
export interface Exclusion {
  readonly metric: string;
  readonly reason: Reason;
  readonly items: number;
}

const REASONS_TOLD = 3;

function meanScore({ index, items }: MetricScores, { scores }: TechniqueScores): number {
  const values = scores.values[index];
  let total = 0;
  for (let place = 0; place < items.length; place++) total += values[items[place]];
  return total / items.length;
}

export function summarise({ entries, rounds, panel }: Evaluation): SummaryRow[] {
  return entries.flatMap((entry) =>
    rounds.map((measure) => {
      const n = measure.entries.includes(entry) ? measure.items.length : 0;
      const value = n > 0 ? meanScore(measure, entry) : null;
      return { technique: entry.technique, metric: measure.metric, value, n, excluded: panel.ids.length - n };
    }),
  );
}

export function exclusionsOf(evaluation: Evaluation): Exclusion[] {
  return evaluation.rounds.flatMap((measure) => {
    const counts = new Map<Reason, number>();
    for (let item = 0, next = 0; item < evaluation.panel.ids.length; item++) {
      const reason = measure.items[next] === item ? undefined : whyLeftOut(evaluation, measure, item);
      if (reason === undefined) next++;
      else counts.set(reason, (counts.get(reason) ?? 0) + 1);
    }
    return [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([reason, items]) => ({ metric: measure.metric, reason, items }));
  });
}

/** Which techniques sat out and which items were left out, a sentence each. */
export function absences(evaluation: Evaluation, exclusions: readonly Exclusion[]): string[] {
  const { entries, benched, rounds, panel, decider } = evaluation;
  const all = panel.ids.length;
  const main = decider ?? rounds[0];
  const idle = entries.filter((entry) => decider?.entries.includes(entry) === false);
  const sentences = [...benched, ...idle].map((entry) => {
    const failed = counted(all - countScored(entry.scores, main.index), 'item');
    return `${code(entry.technique)} sits out, having no score on ${failed}: ${mainReason(entry, main.index)}.`;
  });
  if (main.index > 0)
    sentences.push(`${code(rounds[0].metric)} cannot rank these items, so ${code(main.metric)} does.`);
  const own = exclusions.filter(({ metric }) => metric === main.metric);
  if (own.length > 0) {
    const told = own
      .slice(0, REASONS_TOLD)
      .map(({ reason, items }) => (own.length > 1 ? `${reason} (${items})` : reason));
    const reasons = [...told, ...(own.length > told.length ? ['other reasons'] : [])].join('; ');
    sentences.push(
      `${code(main.metric)} leaves out ${counted(all - main.items.length, 'item')} for every technique: ${reasons}.`,
    );
  }
  const others = rounds
    .filter((measure) => measure !== main && measure.items.length < all)
    .map(({ metric, items }) => `${code(metric)} leaves out ${counted(all - items.length, 'item')}`);
  return others.length > 0 ? [...sentences, `Among the other measures, ${listed(others)}.`] : sentences;
}
