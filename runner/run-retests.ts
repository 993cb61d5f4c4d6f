/** Papers' conclusions on demand that has been read already, with a set of results for each paper. */

import type { Panel } from '../datasets/panel.ts';
import { methodsOf, withEngine } from './backtest/engine.ts';
import type { StudyResults, StudyRun } from './results/study-results.ts';
import { type Paper, paperOf, retestableStudies } from './retest/paper.ts';
import { prepareRetest } from './retest/retest.ts';
import { type Subject, sizeInWords, subjectOf } from './retest/subject.ts';
import { type RunOptions, runRetest } from './run-study.ts';
import { loadStudies } from './study/file/load.ts';

export interface GivenDemand {
  /** Its name in tables and in the ids of claims. */
  readonly label: string;
  readonly panel: Panel;
  /** What the reader decided about it, a sentence each. */
  readonly decisions: readonly string[];
  readonly inputs: StudyResults['provenance']['inputs'];
}

/** Bundled ids, folders or YAML files; every bundled study that has re-tests if none is named. */
export function loadPapers(targets: readonly string[], options: RunOptions): Paper[] {
  return loadStudies(targets.length > 0 ? targets : retestableStudies(), methodsOf(options)).map(paperOf);
}

export function retestDemand(
  papers: readonly Paper[],
  demand: GivenDemand,
  options: RunOptions,
  onStart?: (paper: Paper, place: number) => void,
): Promise<StudyRun[]> {
  const subject = subjectOf('data', demand.label, demand.panel);
  return withEngine(options, async (engine) => {
    // All are checked before any is run.
    const waiting = papers.map((paper) => prepareRetest(paper, [subject], engine, options));
    const runs: StudyRun[] = [];
    for (let retest = waiting.shift(); retest; retest = waiting.shift()) {
      onStart?.(retest.paper, runs.length);
      const run = await runRetest(retest);
      runs.push({ ...run, results: standingAlone(run.results, retest.paper, subject, demand) });
    }
    return runs;
  });
}

/** Adds what a study file that asked for the re-test would have said. */
function standingAlone(results: StudyResults, paper: Paper, subject: Subject, demand: GivenDemand): StudyResults {
  const { label, panel, decisions, inputs } = demand;
  const size = { items: panel.ids.length, periods: panel.periods.length };
  return {
    ...results,
    description: `The paper's conclusions, put to ${label}: ${sizeInWords(subject)}.`,
    summary: paper.study.spec.summary,
    datasets: [{ id: subject.name, evidence: 'independent', description: label, size, decisions }, ...results.datasets],
    provenance: { ...results.provenance, inputs: [...results.provenance.inputs, ...inputs] },
  };
}
