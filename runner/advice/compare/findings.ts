/** The answer in plain sentences. */

import { counted, listed, PERIOD_NOUNS, quoteAll } from '../../../datasets/read/wording.ts';
import type { DecidingItems } from './deciding-items.ts';
import { type Evaluation, isYardstick, type MetricScores } from './evaluation.ts';
import {
  type ClassResult,
  isNearBest,
  type Lead,
  leadOver,
  matters,
  type Ranking,
  SMALL_LEAD,
  type Standing,
} from './ranking.ts';
import { code, figure, percent, withInterval } from './wording.ts';

interface Rankings {
  readonly ranking: Ranking;
  readonly deciding?: DecidingItems;
  readonly byClass: readonly ClassResult[];
  /** What any forecasts made elsewhere add. */
  readonly ofSources?: readonly string[];
}

const SQUARED = ['rmsse', 'msse', 'rmse', 'mse', 'sse', 'rms'];
const ABSOLUTE = ['mae', 'mase', 'mad', 'wape'];

export function scoreName({ metric, definition: { best } }: MetricScores): string {
  if (typeof best !== 'object') return metric;
  return best.nearest === 0 ? `absolute ${metric}` : `distance of ${metric} from ${best.nearest}`;
}

function leadersOf({ standings }: Ranking): Standing[] {
  return standings.filter(({ isLeader, technique }) => isLeader && !isYardstick(technique));
}

function advice({ panel, plan }: Evaluation, measure: MetricScores, ranking: Ranking): string {
  const { best, advised, items, standings } = ranking;
  const name = `${items > 1 ? 'mean ' : ''}${scoreName(measure)}`;
  const ahead = `${counted(plan.horizon, PERIOD_NOUNS[panel.frequency])} ahead from ${counted(plan.origins, 'origin')}`;
  const basis = `on ${counted(items, 'item')} forecast up to ${ahead}`;
  const result = `${withInterval(advised.score, figure)}, ${basis}`;
  if (standings.length === 1) return `${code(best.technique)} has no rival here. Its ${name} is ${result}.`;
  const use = `Use ${code(advised.technique)}`;
  const place = `the ${measure.definition.best === 'highest' ? 'highest' : 'lowest'} ${name}`;
  const leaders = leadersOf(ranking);
  const near = leaders.filter(isNearBest);
  if (near.length > 1) {
    const ties = leaders.filter(({ lead }) => !lead?.value);
    const tie = `${ties.length} techniques tie at a ${name} of ${figure(best.score.value)}`;
    if (ties.length === leaders.length) return `${use}, the simplest choice: ${tie}, ${basis}.`;
    const among = near.length < leaders.length ? `the ${near.length} that are closest to the best` : 'them';
    const level = `${use}. The ${leaders.length} leaders cannot be told apart, and it is the simplest choice among ${among}.`;
    return `${level} ${advised === standings[0] ? `It has ${place}:` : `Its ${name} is`} ${result}.${ties.length > 1 ? ` At the top, ${tie}.` : ''}`;
  }
  const field = standings[0] === best ? `of ${standings.length} techniques` : `after ${code(standings[0].technique)}`;
  return `${use}. It has ${place} ${field}: ${result}.`;
}

/** Whether a lead is real, as a sentence. */
function leadVerdict(lead: Lead): string {
  const p = lead.pAdjusted < 0.001 ? 'p < 0.001' : `p = ${lead.pAdjusted.toPrecision(2)}`;
  const real = lead.value < SMALL_LEAD ? 'is real, but too small to matter' : 'is real';
  return `That lead ${lead.isReal ? real : 'could be chance'} (${p}, adjusted for all the pairs compared).`;
}

/** The best score against the advised technique, or else against the next. */
function closestRace({ standings, items, best, advised }: Ranking): string[] {
  const rival = advised === best ? standings.find(({ lead, technique }) => lead && !isYardstick(technique)) : advised;
  if (!rival?.lead?.value) return [];
  const [subject, object] =
    advised === best
      ? ['It is', `the next, ${code(rival.technique)}`]
      : [`${code(best.technique)} has the best score, and is`, code(rival.technique)];
  const size = `${subject} ${withInterval(rival.lead, percent, ` better than ${object}`)}`;
  const wins = `wins on ${Math.round(100 * rival.lead.winRate)}% of the ${items > 1 ? 'items' : 'origins'}`;
  return [`${size}, and ${wins}. ${leadVerdict(rival.lead)}`];
}

function rivals(ranking: Ranking, ofSources: readonly string[] | undefined): string[] {
  const { standings, best, advised } = ranking;
  const field = standings.filter(({ technique }) => !isYardstick(technique));
  const level = leadersOf(ranking).filter((standing) => standing !== advised);
  const isThin = level.length > 1 && field.every(({ lead }) => !lead?.isReal) && field.some(({ lead }) => lead?.value);
  const sentences = closestRace(ranking);
  if (isThin) {
    sentences.push(
      'No technique can be told from the best: the evidence is thin, and more origins or items would add to it.',
    );
  } else if (level.length > 0) {
    const names = listed(level.map(({ technique }) => code(technique)));
    const small = level.some(({ lead }) => lead?.isReal)
      ? `, or ${level.length > 1 ? 'are' : 'is'} within ${SMALL_LEAD}% of the best`
      : '';
    sentences.push(
      `On this data, ${names} cannot be told from ${advised === best ? 'it' : code(advised.technique)}${small}.`,
    );
  }
  if (ofSources) return [...sentences, ...ofSources];
  const naive = field.slice(2).find((standing) => standing.technique === 'naive' && standing !== advised)?.lead;
  if (naive?.value) {
    sentences.push(
      `${code(best.technique)} is ${withInterval(naive, percent, ' better than repeating the latest demand')}.`,
    );
  }
  return sentences;
}

function decidedBy(measure: MetricScores, { best }: Ranking, { ids, weight, without }: DecidingItems): string {
  const [subject, makes, it] =
    ids.length > 1 ? [`${ids.length} items decide`, 'make', 'them'] : ['One item decides', 'makes', 'it'];
  const share = weight
    ? `, which ${makes} ${Math.round(100 * weight.share)}% of the total ${scoreName(measure)} of ${code(weight.technique)}`
    : '';
  const scoreOf = ({ technique }: Standing): string =>
    figure(without.standings.find((standing) => standing.technique === technique)?.score.value ?? Number.NaN);
  const former =
    without.best.technique === best.technique ? '' : `, and ${code(best.technique)} scores ${scoreOf(best)}`;
  return (
    `${subject} this ranking: ${quoteAll(ids)}${share}. ` +
    `Without ${it}, ${code(without.best.technique)} is best at ${scoreOf(without.best)}${former}.`
  );
}

function exceptions({ advised }: Ranking, classes: readonly ClassResult[]): string[] {
  const found = classes.flatMap(({ by, label, ranking }) => {
    const gain = leadOver(ranking, advised.technique);
    if (!matters(gain)) return [];
    const size = withInterval(gain, percent, ` better than ${code(advised.technique)}`);
    return [
      `Where the ${by} is "${label}" (${counted(ranking.items, 'item')}), ${code(ranking.best.technique)} is ${size}.`,
    ];
  });
  if (found.length > 0 || classes.length === 0) return found;
  return [`There is no class of item in which another technique is reliably better, by ${SMALL_LEAD}% or more.`];
}

function metricAdvice({ metric, definition }: MetricScores, { standings, best }: Ranking): string[] {
  const trap = 'on sparse demand an absolute measure, such as MAE or MASE, rewards forecasting zero';
  const yardstick =
    `${code(standings[0].technique)} scores best of all, as it can where many items have no demand in the periods scored. ` +
    `It would stock nothing, so it is only a yardstick.${definition.name === 'msse' ? '' : ` Ranking by ${code('msse')} favours it less.`}`;
  return [
    SQUARED.includes(definition.name) && `The ranking is by ${code(metric)}, a squared measure, because ${trap}.`,
    ABSOLUTE.includes(definition.name) && `Take care: ${trap}. A squared one, such as ${code('msse')}, is safer.`,
    standings[0] !== best && yardstick,
  ].filter((sentence) => sentence !== false);
}

export function findingsOf(
  evaluation: Evaluation,
  measure: MetricScores,
  { ranking, deciding, byClass, ofSources }: Rankings,
): string[] {
  if (ranking.standings.length === 1) return [advice(evaluation, measure, ranking), ...(ofSources ?? [])];
  const warning = deciding ? [decidedBy(measure, ranking, deciding)] : [];
  if (deciding?.weight) {
    const { ids, without } = deciding;
    const apart = `Look at ${quoteAll(ids)} apart: the advice that follows is for the other items.`;
    const rest = [
      advice(evaluation, measure, without),
      ...rivals(without, ofSources),
      ...metricAdvice(measure, without),
    ];
    return [`${warning} ${apart}`, ...rest];
  }
  const rest = [
    ...rivals(ranking, ofSources),
    ...warning,
    ...exceptions(ranking, byClass),
    ...metricAdvice(measure, ranking),
  ];
  return [advice(evaluation, measure, ranking), ...rest];
}
