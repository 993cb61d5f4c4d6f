/** One paper's conclusions on some datasets, ready to run as a study. */

import type { Engine } from '../backtest/engine.ts';
import type { RunContext } from '../study/data/inputs.ts';
import { checkStudy } from '../study/file/check.ts';
import { namesIn, type Study } from '../study/file/study.ts';
import { Scenario } from '../study/scenario.ts';
import { expandedStudy, type FittedDesign, fitDesigns } from './expand.ts';
import type { Paper } from './paper.ts';
import { type Subject, SubjectInputs } from './subject.ts';

export interface Retest {
  readonly paper: Paper;
  readonly subjects: readonly Subject[];
  readonly designs: readonly FittedDesign[];
  readonly scenario: Scenario;
}

/** The seed is the paper's, unless one is given. */
export type RetestOptions = Partial<Pick<RunContext, 'seed' | 'dataDir'>>;

export function prepareRetest(
  paper: Paper,
  subjects: readonly Subject[],
  engine: Engine,
  options: RetestOptions,
): Retest {
  const designs = fitDesigns(paper, subjects);
  const study = expandedStudy(paper, designs);
  checkStudy(study, engine.methods);
  checkClaims(study);
  const { seed = study.spec.seed, dataDir } = options;
  const inputs = new SubjectInputs(study, dataDir, subjects);
  return { paper, subjects, designs, scenario: new Scenario({ study, inputs, seed, dataDir }, engine) };
}

function checkClaims(study: Study): void {
  for (const [index, { computed }] of study.spec.claims.entries()) {
    const sound = computed?.effect && computed.by.includes('dataset');
    if (sound && study.evidenceOf(namesIn(computed)) === 'independent') continue;
    throw study.source.error(
      ['claims', index],
      'A re-test is a conclusion that is computed from a design, with an "effect", and with dataset in its "by". ' +
        'Add what it lacks, or move it to the study file.',
    );
  }
}
