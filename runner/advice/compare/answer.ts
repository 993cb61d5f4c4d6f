import { setImmediate } from 'node:timers/promises';
import type { ProgressListener } from '../../parallel/share-out.ts';
import { type Classification, classify } from './classes.ts';
import { type DecidingItems, decidingItems } from './deciding-items.ts';
import type { Evaluation } from './evaluation.ts';
import { findingsOf } from './findings.ts';
import { type ClassResult, leadOver, type Ranking, rank } from './ranking.ts';

export interface Answer {
  /** Which technique to use and whether its lead is real, in plain sentences. */
  readonly findings: readonly string[];
  /** Absent where no metric ranks any item. */
  readonly ranking?: Ranking;
  /** Present where the ranking turns on one item, or on a few. */
  readonly deciding?: DecidingItems;
  readonly byClass: readonly ClassResult[];
  readonly classifications: readonly Classification[];
}

function whyUnranked({ decider, rounds }: Evaluation): string {
  if (decider) return 'no item has a score from all of them. Leave out the one that fails most';
  if (rounds.every(({ definition }) => definition.best === 'none'))
    return 'these metrics only describe. Add one such as msse';
  return 'no item has a score';
}

export async function answerOf(evaluation: Evaluation, onProgress?: ProgressListener): Promise<Answer> {
  const { decider } = evaluation;
  const classifications = classify(evaluation.panel, evaluation.plan);
  if (!decider || decider.items.length === 0) {
    return { findings: [`The techniques cannot be ranked: ${whyUnranked(evaluation)}.`], byClass: [], classifications };
  }
  const overall = rank(evaluation, decider, decider.items);
  const deciding = decidingItems(evaluation, decider, overall);
  // A mean that is mostly one item's says little about the others, so their advice comes from them alone.
  const { technique } = (deciding?.weight ? deciding.without : overall).advised;
  const ranking = { ...overall, advised: overall.standings.filter((each) => each.technique === technique)[0] };
  const byClass: ClassResult[] = [];
  let ranked = ranking.items;
  for (const { name, labels, classes } of ranking.items > 1 ? classifications : []) {
    for (const [place, label] of labels.entries()) {
      const items = decider.items.filter((item) => classes[item] === place);
      if (items.length === 0) continue;
      await setImmediate();
      const within = rank(evaluation, decider, items);
      ranked += items.length;
      onProgress?.('Ranking', ranked / ranking.items / (1 + classifications.length));
      const gain = leadOver(within, ranking.best.technique);
      byClass.push({ by: name, label, ranking: within, gain });
    }
  }
  const findings = findingsOf(evaluation, decider, { ranking, deciding, byClass });
  return { findings, ranking, deciding, byClass, classifications };
}
