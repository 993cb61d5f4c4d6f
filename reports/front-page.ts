import { packageVersion } from '../runner/package-info.ts';
import type { StudyResults } from '../runner/results.ts';
import { count } from './format.ts';
import { distinct } from './group-by.ts';
import { matrixView, pageOf } from './matrix-view.ts';
import { type Score, scores, tally, tallyInWords, untestableCount } from './tally.ts';
import { renderTemplate } from './templates.ts';

function scoreInWords({ evidence, counts }: Score): string {
  return `${evidence.heading}, ${tallyInWords(counts, 'claim')}.`;
}

/** The page that scores every study. It links to `<id>/index.html` for each. */
export async function renderFrontPage(studies: readonly StudyResults[]): Promise<string> {
  const claims = studies.flatMap((study) => study.claims);
  const overall = scores(claims).filter(({ total }) => total > 0);
  const evidence = overall.map((score) => score.evidence);
  const matrix = matrixView(studies);
  return renderTemplate('front-page', {
    title: 'Spare-parts demand forecasting, replicated',
    version: distinct(studies.map((study) => study.provenance.packageVersion)).join(', ') || packageVersion,
    size: count(studies.length, 'study', 'studies'),
    summary: overall.map(scoreInWords),
    evidence,
    verdicts: tally(claims),
    matrix,
    scoresNumber: matrix ? 2 : 1,
    studies: studies.map((study) => ({
      title: study.title,
      citation: study.citation,
      page: pageOf(study),
      untestable: untestableCount(study.claims),
      scores: scores(study.claims).filter((score) => evidence.includes(score.evidence)),
    })),
  });
}
