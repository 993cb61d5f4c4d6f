/** The stock decision in plain sentences. */

import { counted, listed, quoteAll } from '../../../datasets/read/wording.ts';
import type { DecidingItems } from './deciding-items.ts';
import { TEXTBOOK_RULE } from './plan.ts';
import type { Lead, Ranking } from './ranking.ts';
import { outcomeAt, type StockStanding } from './stock-ranking.ts';
import { code, percent, span } from './wording.ts';

export interface StockDecision {
  readonly target: number;
  /** Present where stock is in money: its symbol, which may be empty. */
  readonly currency?: string;
  readonly items: number;
  /** Best first. */
  readonly standings: readonly StockStanding[];
  readonly advised: StockStanding;
  readonly textbook?: StockStanding;
  /** The per cent of the textbook rule's stock that the advised technique saves, both being asked for the target. */
  readonly saving?: Lead;
}

const MOST_NAMED = 4;

export function amount(value: number, currency: string | undefined): string {
  const size = Math.abs(value);
  const digits =
    size < 100 && size > 0
      ? size.toFixed(currency === undefined ? 1 : 2)
      : size.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ',');
  return currency === undefined ? `${digits} units` : `${currency}${digits}`;
}

/** Cut short, never rounded up, so that a service just under the target does not read as the target. */
export function servicePercent(value: number): string {
  return `${(Math.floor(value * 10 + 1e-6) / 10).toFixed(1)}%`;
}

export function targetPercent(target: number): string {
  return `${Number((100 * target).toPrecision(10))}%`;
}

function opening({ advised, textbook, saving, target, currency }: StockDecision): string {
  const held = amount(advised.held, currency);
  const result = `covered ${servicePercent(advised.service.value)} of lead times with ${currency === undefined ? `${held} of stock` : `stock worth ${held}`}`;
  if (!advised.meetsTarget) {
    return `No technique achieved ${targetPercent(target)} when asked for it. The nearest, ${code(advised.technique)}, ${result}.`;
  }
  const use = `Set stock with ${code(advised.technique)}. Asked for ${targetPercent(target)} service, it ${result}`;
  if (!textbook || !saving) return `${use}.`;
  const difference = `${amount(textbook.held - advised.held, currency)} (${percent(Math.abs(saving.value))}) ${saving.value < 0 ? 'more' : 'less'}`;
  const other = `the textbook rule, which covered ${textbook.meetsTarget ? '' : 'only '}${servicePercent(textbook.service.value)}`;
  return `${use}: ${saving.value === 0 ? 'the same as' : `${difference} than`} ${other}.`;
}

/** A saving that comes from giving less service is no gain in skill, so the two are also compared at one service. */
function againstTextbook({ advised, textbook, saving, currency }: StockDecision): string[] {
  if (!textbook) return [];
  const rule = `The textbook rule, ${code(TEXTBOOK_RULE)}, is exponential smoothing with a normal safety stock.`;
  if (!saving) return [advised.meetsTarget ? `${rule} No other met the target with reliably less stock.` : rule];
  const interval = saving.value > 0 && span(saving, percent);
  const evidence = interval
    ? `; the saving on that ${saving.isReal ? 'is real' : 'could be chance'} (95% interval ${interval})`
    : '';
  const own = `It covered ${servicePercent(textbook.service.value)} with ${amount(textbook.held, currency)}${evidence}.`;
  const matched = outcomeAt(textbook.curve, advised.service.value);
  if (!matched?.held) return [`${rule} ${own}`];
  const gain = matched.held - advised.held;
  const alike =
    `Tuned to the same ${servicePercent(advised.service.value)}, it would have held about ${amount(matched.held, currency)}. So at equal service, ` +
    `${code(advised.technique)} ${gain < 0 ? 'holds a further' : 'saves'} ${amount(gain, currency)} (${percent(Math.abs((100 * gain) / matched.held))}).`;
  return [`${rule} ${own}`, alike];
}

function otherRules({ standings, advised, target, currency }: StockDecision, { standings: ranked }: Ranking): string[] {
  const level = ranked.filter(({ isLeader, technique }) => isLeader && technique !== advised.technique);
  const [fullest] = standings
    .filter(
      ({ technique, service }) =>
        service.value > advised.service.value && level.some((each) => each.technique === technique),
    )
    .sort((a, b) => b.service.value - a.service.value);
  const fuller = fullest
    ? ` For more service, ${code(fullest.technique)} covered ${servicePercent(fullest.service.value)} with ${amount(fullest.held, currency)}.`
    : '';
  const short = standings.filter(({ meetsTarget }) => !meetsTarget);
  const near = short.find(({ service, held }) => held < advised.held && service.high >= 100 * target);
  const [cheapest] = standings
    .filter(({ atTarget }) => atTarget)
    .sort((a, b) => Number(a.atTarget?.held) - Number(b.atTarget?.held));
  const tuned = cheapest?.atTarget;
  return [
    advised.meetsTarget &&
      level.length > 0 &&
      `The target was met by ${level.length > MOST_NAMED ? `${level.length} others` : listed(level.map(({ technique }) => code(technique)))} too, with stock that cannot be told from it. Among the simplest of them, it holds least.${fuller}`,
    advised.meetsTarget &&
      short.length > 0 &&
      `Of ${counted(standings.length, 'technique')}, ${short.length} fell short of the target${short.length > 1 ? ', the worst' : ','} at ${servicePercent(short[short.length - 1].service.value)}.`,
    advised.meetsTarget &&
      near !== undefined &&
      `${code(near.technique)} may have missed it only by chance: ${servicePercent(near.service.value)}, with ${amount(near.held, currency)}.`,
    tuned !== undefined &&
      (!advised.meetsTarget || tuned.held < 0.95 * advised.held) &&
      `With hindsight, the least stock for exactly ${targetPercent(target)} was ${amount(tuned.held, currency)}, by asking ${code(cheapest.technique)} for about ${percent(100 * tuned.level)}.`,
  ].filter((sentence) => sentence !== false);
}

/** Where the backtest cannot rule out running out twice as often as promised. */
function thinEvidence({ advised: { meetsTarget, service }, target }: StockDecision): string[] {
  if (!meetsTarget || 100 - service.low <= 2 * 100 * (1 - target)) return [];
  return [
    `The evidence is thin: the true service could be as low as ${servicePercent(service.low)}. More items or origins would add to it.`,
  ];
}

export function stockFindings(
  decision: StockDecision,
  ranking: Ranking,
  deciding: DecidingItems | undefined,
  origins: number,
): string[] {
  const { advised, items, currency } = decision;
  const interval = span(advised.service, servicePercent);
  const basis =
    `Service is the share of lead times in which the level covered all demand, over ${counted(items, 'item')} and ${counted(origins, 'origin')}` +
    `${interval && ` (95% interval ${interval} for ${code(advised.technique)})`}. Stock is what was left at the end of a lead time, ` +
    `on average, summed over the items ${currency === undefined ? 'in units, as the data has too few prices' : 'at their prices'}.`;
  const decisive = deciding
    ? [
        `The choice turns on ${quoteAll(deciding.ids)}. On the other items, ${code(deciding.without.best.technique)} holds least.`,
      ]
    : [];
  return [
    opening(decision),
    ...thinEvidence(decision),
    ...againstTextbook(decision),
    ...otherRules(decision, ranking),
    ...decisive,
    basis,
  ];
}
