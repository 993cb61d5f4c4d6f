import type { StudyResults } from '../../runner/results/study-results.ts';
import { distinct } from '../group-by.ts';
import { pageOf } from '../links.ts';
import { renderTemplate } from '../templates.ts';
import { retestAnswers } from './answer.ts';
import { retestView } from './table.ts';

/** Whether a study's claims are all other studies' conclusions, put to its data. */
export function isRetest({ retests = [], claimGroups }: StudyResults): boolean {
  return retests.length > 0 && claimGroups.every(({ id }) => retests.some(({ groups }) => groups.includes(id)));
}

/** The front page of a report that holds only re-tests. */
export function renderRetestPage(studies: readonly StudyResults[]): string {
  const answers = retestAnswers(studies);
  const datasets = new Intl.ListFormat('en-GB').format(distinct(answers.map(({ dataset }) => dataset)));
  return renderTemplate('retest-page', {
    title: `Do the papers’ conclusions hold on ${datasets}?`,
    version: distinct(studies.map(({ provenance }) => provenance.packageVersion)).join(', '),
    retests: answers.map((answer) => retestView(answer, pageOf)),
    studies: studies.map((study) => ({ ...study, page: pageOf(study) })),
  });
}
