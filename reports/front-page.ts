import { packageVersion } from '../runner/results/package-info.ts';
import type { StudyResults } from '../runner/results/study-results.ts';
import { fatesSentence } from './answer/answer.ts';
import { missingDataNotice } from './answer/missing-data.ts';
import { numbersSentence, testedNumbers } from './answer/printed-numbers.ts';
import { entriesOf } from './answer/standing.ts';
import { type Card, cardsOf } from './front/cards.ts';
import { effectsChart } from './front/effects-chart.ts';
import { glossaryOf } from './glossary.ts';
import { distinct } from './group-by.ts';
import { pageOf } from './links.ts';
import { Room } from './room.ts';
import { scores } from './tally.ts';
import { renderTemplate } from './templates.ts';

/** In pixels: the headings and folds that the page always has, and one study's answer. */
const [FRAME, CARD] = [750, 150];

/** A whole paper has conclusions to test. A check of a few published numbers has none, and a new study no citation. */
function replicatesPaper(study: StudyResults): boolean {
  return study.citation !== undefined && study.claimGroups.some((group) => group.kind === 'conclusion');
}

function kindsOfEvidence(study: StudyResults): number {
  return distinct(study.claims.map((claim) => claim.evidence)).length;
}

function onRealData(papers: readonly Card[]): string | undefined {
  const tested = papers
    .flatMap(({ answer }) => answer.conclusions)
    .flatMap((conclusion) => {
      const real = conclusion.testimony.find(({ evidence, tests }) => evidence === 'independent' && tests.length > 0);
      return real ? { ...conclusion, word: real.word } : [];
    });
  return fatesSentence(tested, 'published conclusion', ' put to other real data');
}

function onOwnInputs(studies: readonly StudyResults[]): string | undefined {
  const numbers = studies.flatMap((study) => testedNumbers(entriesOf(study), 'original'));
  return numbers.length > 0 ? numbersSentence(numbers, 'that we recomputed') : undefined;
}

function publicData(studies: readonly StudyResults[]): string[] {
  const datasets = studies.flatMap((study) => study.datasets).filter(({ evidence }) => evidence === 'independent');
  return distinct(datasets.flatMap(({ description, credit }) => (credit ? `${description}. Credit: ${credit}.` : [])));
}

function countsTable(studies: readonly StudyResults[]): object {
  const evidence = scores(studies.flatMap(({ claims }) => claims)).flatMap((score) =>
    score.total > 0 ? score.evidence : [],
  );
  return {
    evidence,
    studies: studies.map((study) => ({
      title: study.title,
      citation: study.citation,
      page: pageOf(study),
      untestable: study.claims.filter(({ verdict }) => verdict === 'untestable').length,
      scores: scores(study.claims).filter((score) => evidence.includes(score.evidence)),
    })),
  };
}

/** An answer for every study: whole papers first, the best evidenced leading. It links to `<id>/index.html`. */
export async function renderFrontPage(given: readonly StudyResults[]): Promise<string> {
  const studies = given.toSorted(
    (a, b) => Number(replicatesPaper(b)) - Number(replicatesPaper(a)) || kindsOfEvidence(b) - kindsOfEvidence(a),
  );
  const { cards, key } = cardsOf(studies);
  const room = new Room(FRAME);
  const { shown, folded } = room.split(cards, () => CARD);
  const papers = shown.filter(({ study }) => replicatesPaper(study));
  return renderTemplate('front-page', {
    title: 'Spare-parts demand forecasting, replicated',
    version: distinct(given.map((study) => study.provenance.packageVersion)).join(', ') || packageVersion,
    sentences: [
      onRealData(cards.filter(({ study }) => replicatesPaper(study))),
      onOwnInputs(studies.some(replicatesPaper) ? studies.filter(replicatesPaper) : studies),
    ].filter(Boolean),
    missing: missingDataNotice(studies),
    leading: papers.length > 0 ? papers : shown,
    further: papers.length > 0 ? shown.slice(papers.length) : [],
    folded,
    key,
    effects: effectsChart(studies, room),
    counts: countsTable(studies),
    glossary: glossaryOf(studies.flatMap(({ claims }) => claims)),
    sources: publicData(given),
  });
}
