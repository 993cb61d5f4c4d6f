/** The part of a report that shows what to stock, and what it saves. */

import { csvLine } from '../../results/csv.ts';
import { roundNumbers } from '../../results/precision.ts';
import type { Cell, Figure, ResultTable } from '../../results/study-results.ts';
import type { Classification } from './classes.ts';
import { type Evaluation, largest, type TechniqueScores } from './evaluation.ts';
import { amount, type StockDecision, servicePercent, targetPercent } from './stock-findings.ts';
import { stockLevels } from './stock-levels.ts';
import { type StockStanding, totalOver } from './stock-ranking.ts';
import { COVER } from './stock-setup.ts';
import { table } from './tables.ts';
import { span } from './wording.ts';

export interface StockReport {
  readonly figures: readonly Figure[];
  readonly tables: readonly ResultTable[];
  readonly download: { readonly file: string; readonly description: string; lines(): Iterable<string> };
}

/** More lines than this cannot be told apart. */
const MOST_CURVES = 5;
const ITEMS_SHOWN = 12;
const FILE = 'stock-levels.csv';

function unitOf({ currency }: StockDecision): string {
  return currency === undefined ? 'units' : currency || 'at its prices';
}

function curveFigure(decision: StockDecision): Figure {
  const { standings, advised, textbook = advised, target } = decision;
  const drawn = [...new Set([advised, textbook, ...standings])].slice(0, MOST_CURVES);
  const [stock, service] = [`stock held (${unitOf(decision)})`, 'service achieved (%)'];
  return {
    id: 'service-against-stock',
    title: 'Service achieved against stock held',
    caption:
      `Up and to the left is better, and the dashed line is the target. Each point is one level asked for: ` +
      `${advised.curve.map(({ level }) => targetPercent(level)).join(', ')}.`,
    evidence: 'independent',
    notes:
      standings.length > drawn.length
        ? [`${drawn.length} of the ${standings.length} techniques are drawn. The table has them all.`]
        : [],
    chart: { kind: 'line', x: stock, y: service, colour: 'technique', reference: { y: 100 * target } },
    data: {
      columns: ['technique', 'level asked for', stock, service],
      rows: drawn.flatMap(({ technique, curve }) =>
        curve.map(({ level, held, service }) => [technique, level, held, service]),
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
  const { panel, setup, entries } = evaluation;
  const { advised, textbook = advised, target, currency } = decision;
  const pair = [...new Set([advised, textbook])].flatMap(({ technique }) =>
    entries.filter((entry) => entry.technique === technique),
  );
  const [levels, usual = levels] = pair.map((entry) => stockLevels(evaluation, entry, target));
  const covers = setup.demand.attributes.get(COVER) as Float64Array;
  const prices = currency === undefined ? undefined : (panel.attributes.get('price') as Float64Array);
  const worth = (units: Float64Array): Float64Array => units.map((each, item) => each * (prices?.[item] ?? 1));
  const [values, savings] = [worth(levels), worth(usual.map((level, item) => level - levels[item]))];
  const columns: [string, ArrayLike<number>][] = [
    ['lead time', covers],
    ['order up to', levels],
  ];
  if (prices) columns.push(['price', prices], ['value', values]);
  if (usual !== levels) columns.push(['textbook level', usual], ['saving', savings]);
  columns.push(['service in the backtest (%)', pair[0].scores.values[1]]);
  const names = ['item', ...columns.map(([name]) => name)];
  const rowOf = (item: number): Cell[] => [
    panel.ids[item],
    ...columns.map(([, cells]) => (Number.isNaN(cells[item]) ? null : cells[item])),
  ];

  const set = [...levels.keys()].filter((item) => !Number.isNaN(levels[item]));
  const [total, saved] = [values, savings].map((each) => each.reduce((sum, value) => sum + (value || 0), 0));
  const against =
    usual === levels
      ? ''
      : `, which is ${amount(saved, currency)} ${saved < 0 ? 'more' : 'less'} than the textbook rule's`;
  const heading = {
    id: 'what-to-stock',
    title: `What to stock after ${panel.periods.at(-1)}`,
    caption:
      `The order-up-to levels of ${advised.technique} for ${targetPercent(target)} service: keep this much on hand and on order. ` +
      `Together they come to ${amount(total, currency)}${against}. The largest are first.`,
    notes: set.length < levels.length ? [`No level can be set for ${levels.length - set.length} of the items.`] : [],
  };
  const shown = largest(
    Float64Array.from(set, (item) => values[item] || 0),
    ITEMS_SHOWN,
  ).map((place) => rowOf(set[place]));
  const toStock = table(heading, names, shown).map((each) => ({ ...each, totalRows: levels.length, download: FILE }));
  function* lines(): Generator<string> {
    yield csvLine(names);
    for (const item of levels.keys()) yield csvLine(roundNumbers(rowOf(item)));
  }
  return {
    figures: [curveFigure(decision)],
    tables: [...toStock, ...rankingTable(decision), ...classTable(evaluation, pair, classifications)],
    download: { file: FILE, description: `Each item's order-up-to level, by \`${advised.technique}\`.`, lines },
  };
}
