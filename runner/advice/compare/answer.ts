import { setImmediate } from 'node:timers/promises';
import type { ProgressListener } from '../../parallel/share-out.ts';
import { type Classification, classify } from './classes.ts';
import type { Evaluation } from './evaluation.ts';
import { findingsOf } from './findings.ts';
import { type ClassResult, type Ranking, rank } from './ranking.ts';

export interface Answer {
  /** Which technique to use and whether its lead is real, in plain sentences. */
  readonly findings: readonly string[];
  /** Absent where no metric ranks any item. */
  readonly ranking?: Ranking;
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
  const ranking = rank(evaluation, decider, decider.items);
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
      const gain = within.standings.find(({ technique }) => technique === ranking.best.technique)?.lead;
      byClass.push({ by: name, label, ranking: within, gain });
    }
  }
  return { findings: findingsOf(evaluation, decider, ranking, byClass), ranking, byClass, classifications };
}
