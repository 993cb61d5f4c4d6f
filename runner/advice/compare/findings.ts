/** The answer in plain sentences. */

import { counted, listed, PERIOD_NOUNS } from '../../../datasets/read/wording.ts';
import type { Evaluation, MetricScores } from './evaluation.ts';
import type { ClassResult } from './ranking.ts';
import { type Estimate, type Lead, type Ranking, YARDSTICK } from './ranking.ts';
import { code, figure, percent, span } from './wording.ts';

/** In per cent. Among many items, a lead below this is often real and seldom worth a change. */
const SMALL_LEAD = 1;
const SQUARED = ['rmsse', 'msse', 'rmse', 'mse', 'sse', 'rms'];
const ABSOLUTE = ['mae', 'mase', 'mad', 'wape'];

function withInterval(estimate: Estimate, format: (value: number) => string, after: string = ''): string {
  const interval = span(estimate, format);
  return `${format(estimate.value)}${after}${interval && ` (95% interval ${interval})`}`;
}

export function scoreName({ metric, definition: { best } }: MetricScores): string {
  if (typeof best !== 'object') return metric;
  return best.nearest === 0 ? `absolute ${metric}` : `distance of ${metric} from ${best.nearest}`;
}

function advice({ panel, plan }: Evaluation, measure: MetricScores, { best, items, standings }: Ranking): string {
  const name = `${items > 1 ? 'mean ' : ''}${scoreName(measure)}`;
  const ahead = `${counted(plan.horizon, PERIOD_NOUNS[panel.frequency])} ahead from ${counted(plan.origins, 'origin')}`;
  const result = `${withInterval(best.score, figure)}, on ${counted(items, 'item')} forecast up to ${ahead}`;
  if (standings.length === 1) return `${code(best.technique)} has no rival here. Its ${name} is ${result}.`;
  const place = `the ${measure.definition.best === 'highest' ? 'highest' : 'lowest'} ${name}`;
  const field = standings[0] === best ? `of ${standings.length} techniques` : `after ${code(YARDSTICK)}`;
  return `Use ${code(best.technique)}. It has ${place} ${field}: ${result}.`;
}

function leadInWords(rival: string, lead: Lead, units: string): string {
  if (lead.value === 0) return `It scores the same as ${code(rival)}.`;
  const size = `It is ${withInterval(lead, percent, ` better than the next, ${code(rival)}`)}`;
  const p = lead.pAdjusted < 0.001 ? 'p < 0.001' : `p = ${lead.pAdjusted.toPrecision(2)}`;
  const real = lead.value < SMALL_LEAD ? 'is real, but small' : 'is real';
  const verdict = `That lead ${lead.isReal ? real : 'could be chance'} (${p}, adjusted for all the pairs compared).`;
  return `${size}, and wins on ${Math.round(100 * lead.winRate)}% of the ${units}. ${verdict}`;
}

function rivals({ standings, items, best }: Ranking): string[] {
  const others = standings.flatMap(({ technique, lead }) =>
    lead && technique !== YARDSTICK ? [{ technique, lead }] : [],
  );
  if (others.length === 0) return [];
  const level = others.filter(({ lead }) => !lead.isReal).map(({ technique }) => code(technique));
  const naive = others.slice(1).find(({ technique }) => technique === 'naive');
  const sentences = [leadInWords(others[0].technique, others[0].lead, items > 1 ? 'items' : 'origins')];
  if (level.length === others.length && level.length > 1) {
    sentences.push(
      'No other technique can be told from it: the evidence is thin, and more origins or items would add to it.',
    );
  } else if (level.length > 0) sentences.push(`On this data, ${listed(level)} cannot be told from it.`);
  if (naive)
    sentences.push(
      `${code(best.technique)} is ${withInterval(naive.lead, percent, ' better than repeating the latest demand')}.`,
    );
  return sentences;
}

function exceptions({ best }: Ranking, classes: readonly ClassResult[]): string[] {
  const found = classes.flatMap(({ by, label, ranking, gain }) => {
    if (!gain?.isReal) return [];
    const size = withInterval(gain, percent, ` better than ${code(best.technique)}`);
    return [
      `Where the ${by} is "${label}" (${counted(ranking.items, 'item')}), ${code(ranking.best.technique)} is ${size}.`,
    ];
  });
  if (found.length > 0 || classes.length === 0) return found;
  return ['There is no class of item in which another technique is reliably better.'];
}

function metricAdvice({ metric, definition }: MetricScores, { standings, best }: Ranking): string[] {
  const trap = 'on sparse demand an absolute measure, such as MAE or MASE, rewards forecasting zero';
  const yardstick =
    `${code(YARDSTICK)} scores best of all, as it can where many items have no demand in the periods scored. ` +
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
  ranking: Ranking,
  classes: readonly ClassResult[],
): string[] {
  const first = advice(evaluation, measure, ranking);
  if (ranking.standings.length === 1) return [first];
  return [first, ...rivals(ranking), ...exceptions(ranking, classes), ...metricAdvice(measure, ranking)];
}
