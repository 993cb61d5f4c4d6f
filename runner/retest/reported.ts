/** What the results of a re-test keep of its run as a study, and what they add. */

import type { DatasetRecord, RetestRecord, StudyResults, StudyRun, TableOrFigure } from '../results/study-results.ts';
import type { FittedDesign } from './expand.ts';
import { withClaimsFile } from './merge.ts';
import { recordedEffects } from './recorded.ts';
import type { Retest } from './retest.ts';
import { sizeInWords } from './subject.ts';
import { claimsOnEverySubject } from './untested.ts';

export async function reportedRetest(retest: Retest, run: StudyRun): Promise<StudyRun> {
  const { results } = run;
  const claims = await claimsOnEverySubject(retest, results);
  const readings = results.readings.results.filter((reading) =>
    claims.some(({ id, verdict }) => id === reading.claim && verdict !== 'untestable'),
  );
  const { study } = retest.scenario.context;
  const asked = study.spec.claims.flatMap((_, index) => study.readingsOfClaim(index));
  const hasRows = ({ data, notRun }: TableOrFigure): boolean => data.rows.length > 0 || notRun !== undefined;
  return withClaimsFile({
    ...run,
    results: {
      ...results,
      claims,
      retests: [recordOf(retest, { ...results, claims })],
      tables: results.tables.filter(hasRows),
      figures: results.figures.filter(hasRows),
      readings: { questions: results.readings.questions.filter(({ id }) => asked.includes(id)), results: readings },
      datasets: retest.designs.flatMap((design) => designRecord(design, results)),
    },
  });
}

function recordOf({ paper, subjects }: Retest, results: StudyResults): RetestRecord {
  return {
    study: results.id,
    title: results.title,
    groups: results.claimGroups.map(({ id }) => id),
    datasets: subjects.map((subject) => ({
      label: subject.label,
      size: sizeInWords(subject),
      assumed: subject.assumed,
    })),
    recorded: recordedEffects(paper, results),
  };
}

/** A design that was run, with how it was fitted. */
function designRecord(fitted: FittedDesign, { datasets }: StudyResults): DatasetRecord[] {
  const { dataset, design, subject, aggregate, noun, settings } = fitted;
  const record = datasets.find(({ id }) => id === dataset);
  if (!record?.size?.items) return [];
  const { shortest, periods } = settings;
  const history = shortest === periods ? periods : `at least ${shortest}, and typically ${periods},`;
  const chosen = Object.keys(design.settings).map((name) => `${name} = ${settings[name]}`);
  const decisions = [
    ...(design.from ? [] : subject.assumed),
    !design.from && aggregate > 1 && `Each ${aggregate} periods are summed to a ${noun}.`,
    chosen.length > 0 && `From a history of ${history} ${noun}s: ${chosen.join(', ')}.`,
    record.size.items === design.sample &&
      design.sample !== subject.panel?.ids.length &&
      `Only ${design.sample} items are used, spread evenly through the data.`,
  ];
  const description = [subject.label, design.description].filter(Boolean).join(': ');
  return [{ ...record, description, decisions: decisions.filter((each) => typeof each === 'string') }];
}
