/** A dataset's answer as one table, in which each conclusion has a small chart of its effect. */

import type { Effect } from '../../runner/results/study-results.ts';
import { WORDS, wordOf } from '../answer/standing.ts';
import { extent } from '../charts/encoding.ts';
import { axisBetween } from '../dots/axis.ts';
import { SHAPES } from '../dots/dot-plot.ts';
import { columnFormat, formatEffect } from '../format.ts';
import { distinct } from '../group-by.ts';
import { anchor } from '../links.ts';
import type { RetestAnswer, RetestRow } from './answer.ts';

/** An interval may stretch the scale to this many times the largest effect. Beyond that it is cut at the edge. */
const REACH = 2.5;
const TOO_THIN = 'An effect with no interval rests on too few items to be told from chance.';

/** What the `retest-table` template draws. `pageOf` gives the link to a study's page, or nothing on that page itself. */
export function retestView(answer: RetestAnswer, pageOf: (study: { id: string }) => string): object {
  const rows = answer.papers.flatMap((paper) => paper.rows);
  function tableOf(ours: boolean): object | undefined {
    const papers = answer.papers.flatMap(({ study, title, rows }) => {
      const page = pageOf({ id: study });
      const own = rows.filter(({ claim }) => Boolean(claim.ours) === ours);
      return own.length > 0 ? { name: title.split(':')[0], page, rows: own.map((row) => rowView(row, page)) } : [];
    });
    return papers.length > 0 ? { papers } : undefined;
  }
  const lacksIntervals = rows.some(({ claim: { effect } }) => effect && !effect.interval);
  return {
    ...answer,
    notes: [...answer.assumed, ...(lacksIntervals ? [TOO_THIN] : [])],
    theirs: tableOf(false),
    ours: tableOf(true),
  };
}

/** In pixels, roughly. */
export function retestHeight(answers: readonly RetestAnswer[]): number {
  return answers.reduce((sum, { papers }) => sum + 300 + 35 * papers.flatMap(({ rows }) => rows).length, 0);
}

function rowView({ claim, cell, recorded, elsewhere, unusual }: RetestRow, page: string): object {
  const { id, published, effect, reason } = claim;
  const range = recorded.length > 0 ? extent(recorded.map((each) => each.effect)) : [];
  const word = WORDS[wordOf(claim)];
  return {
    href: `${page}#${anchor('claim', id)}`,
    says: published,
    cell,
    word,
    effect: effect && formatEffect(effect),
    chart: effect && chartOf(effect, recorded, SHAPES[word.id]),
    reason,
    range: effect && elsewhere && distinct(range.map(columnFormat(range, 2))).join(' to ') + (effect.unit ?? ''),
    elsewhere,
    unusual,
  };
}

/** No effect is in the middle, so that the rows line up, and each row has the scale that suits it. */
function chartOf(effect: Effect, recorded: RetestRow['recorded'], shape: string): object {
  const { value, interval, matters = 0, about = 0 } = effect;
  const furthest = (values: readonly number[]): number => Math.max(...values.map((each) => Math.abs(each - about)));
  const largest = furthest([value, about + 1.5 * matters, ...recorded.map((each) => each.effect)]);
  const reach = Math.max(largest, Math.min(furthest(interval ?? [value]), REACH * largest));
  const { place } = axisBetween(about - reach, about + reach);
  return {
    band: { x: place(about - matters), width: Math.round(10 * (place(about + matters) - place(about - matters))) / 10 },
    others: recorded.map((each) => ({ x: place(each.effect), dataset: each.dataset })),
    interval: interval?.map(place),
    x: place(value),
    shape,
  };
}
