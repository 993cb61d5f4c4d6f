/** One answer for each study, beside a small chart of what it rests on. */

import type { StudyResults } from '../../runner/results/study-results.ts';
import { type Answer, answerOf } from '../answer/answer.ts';
import type { Conclusion } from '../answer/conclusions.ts';
import { type Ranking, rankingOf } from '../answer/ranking.ts';
import { entriesOf } from '../answer/standing.ts';
import { axesOf, type DotBlock, dotPlotView, howToRead } from '../dots/dot-plot.ts';
import { effectBlock, type Measured, measured, scaleOf } from '../dots/effects.ts';
import { GAP_AXES, gapBlock } from '../dots/published.ts';
import { groupBy } from '../group-by.ts';
import { anchor, pageOf } from '../links.ts';
import { reconstructionMarker } from '../reconstructions.ts';
import { EVIDENCE_TERMS } from '../vocabulary.ts';

const MOST_ROWS = 4;

export interface Card {
  readonly study: StudyResults;
  readonly answer: Answer;
  readonly page: string;
  readonly blocks: readonly object[];
}

function rankingBlock({ figure, measure, places }: Ranking, page: string): DotBlock {
  const href = `${page}#${anchor('figure', figure.id)}`;
  const lowest = places.length > MOST_ROWS ? `: the lowest ${MOST_ROWS} of ${places.length}` : '';
  return {
    heading: figure.evidence === 'surrogate' ? EVIDENCE_TERMS.surrogate.label : undefined,
    measure: measure + lowest,
    scale: href,
    centre: 0,
    rows: places
      .slice(0, MOST_ROWS)
      .map(({ name, value, text }) => ({ label: name, dots: [{ value, kind: 'score' }], text, href })),
  };
}

function effectsOnRealData({ testimony }: Conclusion): Measured[] {
  return measured(testimony.find(({ evidence }) => evidence === 'independent')?.tests ?? []);
}

/** Its main conclusion on real data, or else its printed numbers against ours. With no claims, what it ranks. */
function blockOf(study: StudyResults, { main, conclusions }: Answer): DotBlock {
  const page = pageOf(study);
  const ranking = study.claims.length === 0 && rankingOf(study);
  if (ranking) return rankingBlock(ranking, page);
  const shown = (main ? [main] : conclusions).find((conclusion) => effectsOnRealData(conclusion).length > 0);
  if (!shown) return gapBlock(entriesOf(study), page);
  const [effects] = groupBy(effectsOnRealData(shown), scaleOf).values();
  const block = effectBlock(effects, { mark: reconstructionMarker(study, 'independent'), mostRows: MOST_ROWS, page });
  return { ...block, subject: main ? undefined : shown.says };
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
