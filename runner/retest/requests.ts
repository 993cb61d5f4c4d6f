/** The re-tests that a study file asks for with `retest`. */

import { dirname } from 'node:path';
import { loadStudy } from '../study/file/load.ts';
import type { Path } from '../study/file/source.ts';
import type { Study } from '../study/file/study.ts';
import type { Scenario } from '../study/scenario.ts';
import { paperOf } from './paper.ts';
import { prepareRetest, type Retest, type RetestOptions } from './retest.ts';
import { type Subject, subjectOf } from './subject.ts';

export async function requestedRetests(host: Scenario, options: RetestOptions): Promise<Retest[]> {
  const { study } = host.context;
  const folder = dirname(study.source.file);
  const retests: Retest[] = [];
  for (const [index, { study: target, on }] of (study.spec.retest ?? []).entries()) {
    const path = ['retest', index];
    const paper = study.source.at(path, () => paperOf(loadStudy(target, host.engine.methods, folder)));
    if (retests.some((other) => other.paper.study.spec.id === paper.study.spec.id)) {
      throw study.source.error(path, `"${paper.study.spec.id}" is re-tested twice. Keep one entry.`);
    }
    const subjects: Subject[] = [];
    for (const name of datasetsFor(study, on, path)) subjects.push(await subjectIn(host, name));
    retests.push(prepareRetest(paper, subjects, host.engine, options));
  }
  return retests;
}

function datasetsFor(study: Study, on: readonly string[] | undefined, path: Path): readonly string[] {
  const independent = Object.keys(study.spec.datasets).filter((name) => study.evidenceOf([name]) === 'independent');
  for (const [place, name] of (on ?? []).entries()) {
    study.sectionOf(name, ['datasets'], [...path, 'on', place]);
    if (independent.includes(name)) continue;
    const cause = `The evidence of "${name}" is ${study.evidenceOf([name])}, and a re-test needs independent data.`;
    throw study.source.error([...path, 'on', place], `${cause} Name another dataset.`);
  }
  const names = on ?? independent;
  if (names.length === 0) {
    throw study.source.error(
      path,
      'There is no independent data to re-test on. Add a dataset with "file" or "public".',
    );
  }
  if (new Set(names.map((name) => study.labelOf(name))).size < names.length) {
    throw study.source.error(path, 'Two of its datasets have one label. Give each its own, or choose with "on".');
  }
  return names;
}

async function subjectIn(host: Scenario, name: string): Promise<Subject> {
  const { study } = host.context;
  const label = study.labelOf(name);
  const panel = await host.panel(name);
  if (panel) return subjectOf(name, label, panel);
  const ids = study.beneath([name]).flatMap((each) => study.spec.datasets[each].public ?? []);
  return { name, label, public: ids[0], assumed: [] };
}
