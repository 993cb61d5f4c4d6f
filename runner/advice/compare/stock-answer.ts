import { HINDSIGHT_CAVEAT } from '../../backtest/candidate.ts';
import type { Classification } from './classes.ts';
import { type DecidingItems, decidingItems } from './deciding-items.ts';
import { type Evaluation, isYardstick, type MetricScores } from './evaluation.ts';
import { TEXTBOOK_RULE } from './plan.ts';
import { leadsAmong, type Ranking, rank } from './ranking.ts';
import { type StockDecision, stockFindings } from './stock-findings.ts';
import { stockStandings } from './stock-ranking.ts';
import { type StockReport, stockReport } from './stock-report.ts';
import { isPriced } from './stock-setup.ts';

export interface StockAnswer {
  readonly findings: readonly string[];
  /** By stock held, among the techniques that meet the target; or of the nearest alone, where none does. */
  readonly ranking: Ranking;
  readonly deciding?: DecidingItems;
  /** `report` sets every item's level, which takes time. */
  readonly stock: StockDecision & { report(): StockReport };
}

export function stockAnswer(
  evaluation: Evaluation,
  target: number,
  classifications: readonly Classification[],
  currency: string = '',
): StockAnswer {
  const [held] = evaluation.rounds;
  const standings = stockStandings(evaluation, target);
  const rivals = standings.filter(({ technique }) => !isYardstick(technique));
  const meeting = rivals.filter(({ meetsTarget }) => meetsTarget);
  const eligible = (meeting.length > 0 ? meeting : [rivals[0] ?? standings[0]]).map(({ technique }) => technique);
  const measure: MetricScores = {
    ...held,
    entries: held.entries.filter(({ technique }) => eligible.includes(technique)),
  };
  const ranking = rank(evaluation, measure, held.items);
  const deciding = decidingItems(evaluation, measure, ranking);

  const ours = held.entries.findIndex(({ technique }) => technique === ranking.advised.technique);
  const usual = held.entries.findIndex(
    ({ candidate }) => candidate.spec === TEXTBOOK_RULE && candidate.source === undefined,
  );
  const [advised, textbook] = [ours, usual].map(
    (place) => standings.filter(({ technique }) => technique === held.entries[place]?.technique)[0],
  );
  const decision = {
    target,
    currency: isPriced(evaluation.panel) ? currency : undefined,
    items: held.items.length,
    standings,
    advised,
    textbook,
    saving: leadsAmong(evaluation, held, held.items).leadOf(ours, usual),
  };
  const findings = stockFindings(decision, ranking, deciding, evaluation.plan.origins);
  return {
    findings: evaluation.plan.sources ? [...findings, HINDSIGHT_CAVEAT] : findings,
    ranking,
    deciding,
    stock: { ...decision, report: () => stockReport(evaluation, decision, classifications) },
  };
}
