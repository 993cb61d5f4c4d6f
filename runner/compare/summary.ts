import { counted } from '../../datasets/read/wording.ts';
import type { Reason } from '../../techniques/technique.ts';
import { countScored } from '../experiment/scores.ts';
import { type Contest, type Entry, mainReason, type Round, whyLeftOut } from './contest.ts';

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
  const { entries, benched, rounds, panel } = contest;
  const index = contest.decider?.index ?? 0;
  const ofAll = (items: number): string =>
    `${counted(items, 'item')} of ${counted(panel.ids.length, 'item').split(' ')[0]}`;
  const idle = entries.filter((entry) => contest.decider?.entries.includes(entry) === false);
  const sittingOut = [...benched, ...idle].map((entry) => {
    const failed = ofAll(panel.ids.length - countScored(entry.scores, index));
    return `\`${entry.technique}\` sits out, having no score on ${failed}: ${mainReason(entry, index)}.`;
  });
  // Metrics that leave out the same items for the same reasons share a sentence.
  const metricsByText = new Map<string, string[]>();
  for (const { metric, items } of rounds.filter((round) => round.items.length < panel.ids.length)) {
    const own = exclusions.filter((exclusion) => exclusion.metric === metric);
    const told = own
      .slice(0, REASONS_TOLD)
      .map((each) => (own.length > 1 ? `${each.reason} (${each.items})` : each.reason));
    const text = `${ofAll(panel.ids.length - items.length)}: ${told.join('; ')}${own.length > told.length ? '; and other reasons' : ''}`;
    metricsByText.set(text, [...(metricsByText.get(text) ?? []), `\`${metric}\``]);
  }
  return [
    ...sittingOut,
    ...[...metricsByText].map(([text, metrics]) => `Left out of ${metrics.join(', ')} for every technique, ${text}.`),
  ];
}
