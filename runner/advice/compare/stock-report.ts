/** The part of a report that shows what to stock, and what it saves. */

import type { Cell, Figure, ResultTable } from '../../results/study-results.ts';
import type { Classification } from './classes.ts';
import type { Evaluation, TechniqueScores } from './evaluation.ts';
import { table } from './result-table.ts';
import { type StockDecision, servicePercent, targetPercent } from './stock-findings.ts';
import { type StockList, stockList } from './stock-levels.ts';
import { type Outcome, type StockStanding, totalOver } from './stock-ranking.ts';
import { span } from './wording.ts';

export interface StockReport extends Omit<StockList, 'table'> {
  readonly figures: readonly Figure[];
  readonly tables: readonly ResultTable[];
}

/** More lines than this cannot be told apart. */
const MOST_CURVES = 4;

function unitOf({ currency }: StockDecision): string {
  return currency === undefined ? 'units' : currency || 'at its prices';
}

/** Without its ends, unless the line needs them to reach the target: they would squeeze the part that matters. */
function nearTarget(curve: readonly Outcome[], target: number): readonly Outcome[] {
  const meets = (place: number): boolean => Number(curve.at(place)?.service) >= 100 * target;
  return curve.length < 4 ? curve : curve.slice(meets(1) ? 0 : 1, meets(-2) ? -1 : undefined);
}

function curveFigure(decision: StockDecision): Figure {
  const { standings, advised, textbook = advised, target } = decision;
  const drawn = [...new Set([advised, textbook, ...standings])].slice(0, MOST_CURVES);
  const [stock, service] = [`stock held (${unitOf(decision)})`, 'service achieved (%)'];
  return {
    id: 'service-against-stock',
    title: 'Service achieved against stock held',
    caption: `Up and to the left is better, and the dashed line is the target. Along each line, the level asked for rises.`,
    evidence: 'independent',
    notes:
      standings.length > drawn.length
        ? [`${drawn.length} of the ${standings.length} techniques are drawn. The table has them all.`]
        : [],
    chart: { kind: 'line', x: stock, y: service, colour: 'technique', reference: { y: 100 * target } },
    data: {
      columns: ['technique', 'level asked for', stock, service],
      rows: drawn.flatMap(({ technique, curve }) =>
        nearTarget(curve, target).map(({ level, held, service }) => [technique, level, held, service]),
      ),
    },
  };
}

export function stockStandingInWords(standing: StockStanding, { advised }: StockDecision): string {
  if (!standing.meetsTarget) return 'falls short';
  return standing === advised ? 'advised' : 'meets the target';
}

function rankingTable(decision: StockDecision): ResultTable[] {
  const { standings, textbook, target } = decision;
  const unit = unitOf(decision);
  const heading = {
    id: 'ranking',
    title: 'The techniques, ranked by the stock decision',
    caption:
      `Each was asked for ${targetPercent(target)}. Those that achieved it come first, by least stock. The saving is against the textbook rule. ` +
      `The stock for exactly ${targetPercent(target)} is read from each curve, with hindsight.`,
  };
  return table(
    heading,
    [
      'technique',
      'standing',
      'service (%)',
      '95% interval',
      `stock held (${unit})`,
      'saving',
      `stock for exactly ${targetPercent(target)}`,
    ],
    standings.map((each) => [
      each.technique,
      stockStandingInWords(each, decision),
      each.service.value,
      span(each.service, servicePercent) || null,
      each.held,
      textbook && each.meetsTarget ? textbook.held - each.held : null,
      each.atTarget?.held ?? null,
    ]),
  );
}

function classTable(
  { rounds }: Evaluation,
  pair: readonly TechniqueScores[],
  classifications: readonly Classification[],
): ResultTable[] {
  const heading = {
    id: 'service-by-class',
    title: 'Service and stock for each kind of item',
    caption: `A target met overall can hide a kind of item that misses it. ${classifications.map(({ rule }) => rule).join(' ')}`,
  };
  const rows = classifications.flatMap(({ name, labels, classes }) =>
    labels.flatMap((label, place): Cell[][] => {
      const items = rounds[0].items.filter((item) => classes[item] === place);
      const cells = pair.flatMap(({ scores: { values } }) => [
        totalOver(values[1], items) / items.length,
        totalOver(values[0], items),
      ]);
      return items.length > 0 ? [[`${name}: ${label}`, items.length, ...cells]] : [];
    }),
  );
  const columns = pair.flatMap(({ technique }) => [`${technique}: service (%)`, `${technique}: stock`]);
  return table(heading, ['kind of item', 'items', ...columns], rows);
}

export function stockReport(
  evaluation: Evaluation,
  decision: StockDecision,
  classifications: readonly Classification[],
): StockReport {
  const { advised, textbook = advised } = decision;
  const pair = [...new Set([advised, textbook])].flatMap(({ technique }) =>
    evaluation.entries.filter((entry) => entry.technique === technique),
  );
  const { table: toStock, ...list } = stockList(evaluation, decision, pair);
  const tables = [...toStock, ...rankingTable(decision), ...classTable(evaluation, pair, classifications)];
  return { ...list, figures: [curveFigure(decision)], tables };
}
