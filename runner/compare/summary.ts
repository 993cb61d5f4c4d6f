import { counted, listed } from '../../datasets/read/wording.ts';
import type { Reason } from '../../techniques/technique.ts';
import { countScored } from '../experiment/scores.ts';
import { type Contest, type Entry, mainReason, type Round, whyLeftOut } from './contest.ts';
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

function meanScore({ index, items }: Round, { scores }: Entry): number {
  const values = scores.values[index];
  let total = 0;
  for (let place = 0; place < items.length; place++) total += values[items[place]];
  return total / items.length;
}

export function summarise({ entries, rounds, panel }: Contest): SummaryRow[] {
  return entries.flatMap((entry) =>
    rounds.map((round) => {
      const n = round.entries.includes(entry) ? round.items.length : 0;
      const value = n > 0 ? meanScore(round, entry) : null;
      return { technique: entry.technique, metric: round.metric, value, n, excluded: panel.ids.length - n };
    }),
  );
}

export function exclusionsOf(contest: Contest): Exclusion[] {
  return contest.rounds.flatMap((round) => {
    const counts = new Map<Reason, number>();
    for (let item = 0, next = 0; item < contest.panel.ids.length; item++) {
      const reason = round.items[next] === item ? undefined : whyLeftOut(contest, round, item);
      if (reason === undefined) next++;
      else counts.set(reason, (counts.get(reason) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1]).map(([reason, items]) => ({ metric: round.metric, reason, items }));
  });
}

/** Which techniques sat out and which items were left out, a sentence each. */
export function absences(contest: Contest, exclusions: readonly Exclusion[]): string[] {
  const { entries, benched, rounds, panel, decider } = contest;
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
    .filter((round) => round !== main && round.items.length < all)
    .map(({ metric, items }) => `${code(metric)} leaves out ${counted(all - items.length, 'item')}`);
  return others.length > 0 ? [...sentences, `Among the other measures, ${listed(others)}.`] : sentences;
}
