import { listed } from '../datasets/read/wording.ts';
import { packageVersion } from '../runner/results/package-info.ts';
import type { StudyResults } from '../runner/results/study-results.ts';
import { count } from './format.ts';
import { distinct, groupBy } from './group-by.ts';
import { type Standing, standingOf } from './main-points.ts';
import { matrixView, pageOf, retests } from './matrix-view.ts';
import { notRunNotice, scores, untestableCount, verdictsIn } from './tally.ts';
import { renderTemplate } from './templates.ts';
import { wasTested } from './vocabulary.ts';

const FATES: readonly (readonly [Standing, string])[] = [
  ['Held', 'held in every test'],
  ['Mixed', 'held in some tests'],
  ['Did not hold', 'held in none'],
  ['Not settled', 'could not be settled'],
];

/** A whole paper has conclusions to test. A check of a few published numbers has none, and a new study no citation. */
function replicatesPaper(study: StudyResults): boolean {
  return study.citation !== undefined && study.claimGroups.some((group) => group.kind === 'conclusion');
}

function kindsOfEvidence(study: StudyResults): number {
  return distinct(study.claims.map((claim) => claim.evidence)).length;
}

function verdictInWords(papers: readonly StudyResults[]): string | undefined {
  const standings = papers
    .flatMap((study) => study.claimGroups.map((group) => retests(study, group)))
    .filter((claims) => claims.some(({ verdict }) => wasTested(verdict)))
    .map(standingOf);
  if (standings.length === 0) return undefined;
  const counts = groupBy(standings, (standing) => standing);
  const fates = FATES.flatMap(([standing, fate]) =>
    counts.has(standing) ? `${counts.get(standing)?.length} ${fate}` : [],
  );
  return `Of ${count(standings.length, 'published conclusion')} put to other real data, ${listed(fates)}.`;
}

function publicData(studies: readonly StudyResults[]): string[] {
  const datasets = studies.flatMap((study) => study.datasets).filter(({ evidence }) => evidence === 'independent');
  return distinct(datasets.flatMap(({ description, credit }) => (credit ? `${description}. Credit: ${credit}.` : [])));
}

/** The page that scores every study: whole papers first, the best evidenced leading. It links to `<id>/index.html`. */
export async function renderFrontPage(given: readonly StudyResults[]): Promise<string> {
  const ordered = given.toSorted((a, b) => kindsOfEvidence(b) - kindsOfEvidence(a));
  const [papers, further] = [ordered.filter(replicatesPaper), ordered.filter((study) => !replicatesPaper(study))];
  const claims = given.flatMap((study) => study.claims);
  const overall = scores(claims).filter(({ total }) => total > 0);
  const evidence = overall.map((score) => score.evidence);
  const matrix = matrixView([...papers, ...further]);
  const parts = [
    { title: 'Papers replicated', noun: count(papers.length, 'paper'), studies: papers },
    {
      title: 'Further studies',
      noun:
        papers.length > 0
          ? count(further.length, 'further study', 'further studies')
          : count(further.length, 'study', 'studies'),
      studies: further,
    },
  ].filter(({ studies }) => studies.length > 0);
  return renderTemplate('front-page', {
    title: 'Spare-parts demand forecasting, replicated',
    version: distinct(given.map((study) => study.provenance.packageVersion)).join(', ') || packageVersion,
    size: listed(parts.map(({ noun }) => noun)),
    verdict: verdictInWords(papers),
    notRun: notRunNotice(claims),
    overall,
    evidence,
    verdicts: verdictsIn(claims),
    matrix,
    sources: publicData(given),
    scoresNumber: matrix?.leads ? 2 : 1,
    span: evidence.length + 2,
    parts: parts.map(({ title, studies }) => ({
      title: parts.length > 1 ? title : undefined,
      studies: studies.map((study) => ({
        title: study.title,
        citation: study.citation,
        page: pageOf(study),
        untestable: untestableCount(study.claims),
        scores: scores(study.claims).filter((score) => evidence.includes(score.evidence)),
      })),
    })),
  });
}
