/** One answer for each study, beside a small chart of what it rests on. */

import type { StudyResults } from '../../runner/results/study-results.ts';
import { type Answer, answerOf } from '../answer/answer.ts';
import { entriesOf } from '../answer/standing.ts';
import { axesOf, type DotBlock, dotPlotView, howToRead } from '../dots/dot-plot.ts';
import { effectBlock, measured, scaleOf } from '../dots/effects.ts';
import { GAP_AXES, gapBlock } from '../dots/published.ts';
import { pageOf } from '../links.ts';
import { reconstructionMarker } from '../reconstructions.ts';

const MOST_ROWS = 4;

export interface Card {
  readonly study: StudyResults;
  readonly answer: Answer;
  readonly page: string;
  readonly blocks: readonly object[];
}

/** Its main conclusion on real data, or else its printed numbers against ours. */
function blockOf(study: StudyResults, { main }: Answer): DotBlock {
  const effects = measured(main?.testimony.find(({ evidence }) => evidence === 'independent')?.tests ?? []);
  const page = pageOf(study);
  if (effects.length === 0) return gapBlock(entriesOf(study), page);
  const alike = effects.filter((claim) => scaleOf(claim) === scaleOf(effects[0]));
  return effectBlock(alike, { mark: reconstructionMarker(study, 'independent'), mostRows: MOST_ROWS, page });
}

export function cardsOf(studies: readonly StudyResults[]): { cards: Card[]; key: string } {
  const drafts = studies.map((study) => {
    const answer = answerOf(study);
    return { study, answer, blocks: [blockOf(study, answer)].filter(({ rows }) => rows.length > 0) };
  });
  const all = drafts.flatMap(({ blocks }) => blocks);
  const axes = new Map([...axesOf(all.filter(({ isSwarm }) => !isSwarm)), ...GAP_AXES]);
  return {
    cards: drafts.map((draft) => ({ ...draft, page: pageOf(draft.study), blocks: dotPlotView(draft.blocks, axes) })),
    key: howToRead(all, axes),
  };
}
