import { setImmediate } from 'node:timers/promises';
import { Backtest } from '../../backtest/backtest.ts';
import { type Classification, classify } from './classes.ts';
import { type DecidingItems, decidingItems } from './deciding-items.ts';
import type { Evaluation } from './evaluation.ts';
import { findingsOf } from './findings.ts';
import type { CompareOptions } from './plan.ts';
import { type ClassResult, leadOver, type Ranking, rank } from './ranking.ts';
import type { StockAnswer } from './stock-answer.ts';
import type { ValueAdded } from './value-added.ts';

export interface Answer {
  /** Which technique to use and whether its lead is real, in plain sentences. */
  readonly findings: readonly string[];
  /** Absent where no metric ranks any item. */
  readonly ranking?: Ranking;
  /** Present where the ranking turns on one item, or on a few. */
  readonly deciding?: DecidingItems;
  /** Present where there are forecasts made elsewhere. */
  readonly valueAdded?: readonly ValueAdded[];
  /** Present where the stock decision ranks. */
  readonly stock?: StockAnswer['stock'];
  readonly byClass: readonly ClassResult[];
  readonly classifications: readonly Classification[];
}

function whyUnranked({ decider, rounds }: Evaluation): string {
  if (decider) return 'no item has a score from all of them. Leave out the one that fails most';
  if (rounds.every(({ definition }) => definition.best === 'none'))
    return 'these metrics only describe. Add one such as msse';
  return 'no item has a score';
}

function firstOrigins({ setup, feed }: Evaluation): ((item: number) => number) | undefined {
  if (!setup.demand.supplied && !setup.protocol.totals) return undefined;
  const backtest = new Backtest(feed, setup.protocol);
  return (item: number): number => (backtest.prepare(item) ? feed.series.length : backtest.origins[0]);
}

export async function answerOf(evaluation: Evaluation, { onProgress, currency }: CompareOptions): Promise<Answer> {
  const { decider } = evaluation;
  const classifications = classify(evaluation.panel, evaluation.plan, firstOrigins(evaluation));
  if (!decider || decider.items.length === 0) {
    return { findings: [`The techniques cannot be ranked: ${whyUnranked(evaluation)}.`], byClass: [], classifications };
  }
  const { serviceLevel } = evaluation.plan;
  if (serviceLevel !== undefined && decider.index === 0) {
    const { stockAnswer } = await import('./stock-answer.ts');
    return { ...stockAnswer(evaluation, serviceLevel, classifications, currency), byClass: [], classifications };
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
  const sources = evaluation.plan.sources && (await import('./value-added.ts'));
  const valueAdded = sources?.valueAdded(evaluation, decider, ranking);
  const ofSources = valueAdded && sources?.valueAddedInWords(valueAdded);
  const findings = findingsOf(evaluation, decider, { ranking, deciding, byClass, ofSources });
  return { findings, ranking, deciding, valueAdded, byClass, classifications };
}
