import type { Cell, ResultTable } from '../../results/study-results.ts';
import type { Answer } from './answer.ts';
import type { Comparison } from './compare.ts';
import type { MetricScores } from './evaluation.ts';
import { scoreName } from './findings.ts';
import { type Lead, leadOver, matters, type Ranking, SIGNIFICANCE, SMALL_LEAD, type Standing } from './ranking.ts';
import { type Heading, table } from './result-table.ts';
import { figure, percent, span } from './wording.ts';

/** Where a technique stands against the best, in a word or two. */
export function standingInWords(standing: Standing, { advised }: Ranking): string {
  const { lead, isLeader } = standing;
  if (standing === advised) return 'advised';
  if (!lead) return 'best score';
  if (lead.value < 0) return 'yardstick';
  if (isLeader) return lead.isReal ? `under ${SMALL_LEAD}% behind` : 'cannot be told from the best';
  return matters(lead) ? 'worse' : 'behind one that is worse';
}

function leadCells(lead: Lead | undefined): Cell[] {
  return lead ? [lead.value, span(lead, percent) || null] : [null, null];
}

export function rankingTables(measure: MetricScores, overall: Ranking): ResultTable[] {
  const { standings, best, items } = overall;
  const name = scoreName(measure);
  const [test, unit] = items > 1 ? ['A paired t-test', 'items'] : ['The Diebold-Mariano test', 'origins'];
  const ranking = {
    id: 'ranking',
    title: `The techniques, ranked by ${name}`,
    caption:
      'Best first. The interval of a score reflects how much the items differ, so the intervals of two techniques ' +
      'can overlap although one is better on nearly every item. The standing rests on the tests of their differences.',
  };
  const leads: Heading = {
    id: 'leads',
    section: 'tests',
    title: `The lead of ${best.technique} over each other technique`,
    caption:
      `${test} over the ${unit}. A lead is called real where p, adjusted by Holm's method for every pair of ` +
      `techniques, is below ${SIGNIFICANCE}. The intervals are not adjusted.`,
  };
  return [
    ...table(
      ranking,
      ['technique', name, '95% interval', 'standing'],
      standings.map((each) => [
        each.technique,
        each.score.value,
        span(each.score, figure) || null,
        standingInWords(each, overall),
      ]),
    ),
    ...table(
      leads,
      ['against', 'lead (%)', '95% interval', `${unit} won (%)`, 'p', 'p adjusted', 'real'],
      standings.flatMap(({ technique, lead }) =>
        lead ? [[technique, ...leadCells(lead), 100 * lead.winRate, lead.p, lead.pAdjusted, lead.isReal]] : [],
      ),
    ),
  ];
}

export function valueAddedTable({ valueAdded = [] }: Answer): ResultTable[] {
  return table(
    {
      id: 'value-added',
      title: 'What the forecasts made elsewhere add',
      caption:
        "The gain is a per cent of the other technique's score, and negative where the forecasts are worse. " +
        'The best built-in technique is picked on these same periods, which favours it a little.',
    },
    ['forecasts', 'against', 'technique', 'gain (%)', '95% interval', 'p adjusted', 'real'],
    valueAdded.map(({ source, benchmark, over, lead }) => [
      source,
      benchmark,
      over,
      ...leadCells(lead),
      lead.pAdjusted,
      lead.isReal,
    ]),
  );
}

export function classTables(
  measure: MetricScores,
  overall: Ranking,
  { byClass, classifications }: Answer,
): ResultTable[] {
  return classifications.flatMap(({ name, rule }) =>
    table(
      {
        id: `by-${name.toLowerCase().replaceAll(' ', '-')}`,
        title: `The best technique for each kind of item: ${name}`,
        caption: `${rule} The gain is over ${overall.advised.technique}, which is advised overall: change only where it is real, and worth having.`,
      },
      [name, 'items', 'best here', scoreName(measure), 'gain (%)', '95% interval', 'real'],
      byClass
        .filter(({ by }) => by === name)
        .map(({ label, ranking }) => {
          const { items, best } = ranking;
          const gain = leadOver(ranking, overall.advised.technique);
          return [label, items, best.technique, best.score.value, ...leadCells(gain), gain?.isReal ?? null];
        }),
    ),
  );
}

interface Ordered {
  readonly standings: readonly { readonly technique: string }[];
}

/** A row for each technique and a column for each metric, in the order of the ranking. */
export function meanScores(
  { summary, contest: evaluation }: Comparison,
  ranking?: Ordered,
): [string, ...(number | null)[]][] {
  const ordered = new Set([...(ranking?.standings ?? []), ...evaluation.entries].map(({ technique }) => technique));
  return [...ordered].map((technique) => [
    technique,
    ...summary.filter((row) => row.technique === technique).map(({ value }) => value),
  ]);
}

export function scoreTables(comparison: Comparison, ranking?: Ordered): ResultTable[] {
  const scores = {
    id: 'scores',
    title: 'Every measure',
    caption: 'Means over the items that every technique scored. Each measure is explained under Methods.',
  };
  const leftOut = {
    id: 'left-out',
    title: 'Items left out',
    caption:
      'An item that one technique cannot score is left out for all, so that they are compared on the same items.',
  };
  return [
    ...table(scores, ['technique', ...comparison.contest.plan.metrics], meanScores(comparison, ranking)),
    ...table(
      leftOut,
      ['measure', 'reason', 'items'],
      comparison.exclusions.map(({ metric, reason, items }) => [metric, reason, items]),
    ),
  ];
}
