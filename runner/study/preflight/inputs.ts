/** Doubts about what goes into a study, which show before any work is done. */

import { isAbsolute } from 'node:path';
import { itemTable } from '../data/items.ts';
import { columnIn } from '../data/printed-table.ts';
import { readingsIn } from '../file/readings.ts';
import { retestSourceOf } from '../file/retest-file.ts';
import type { Path } from '../file/source.ts';
import type { Review } from '../review/review.ts';
import type { Scenario } from '../scenario.ts';
import { reviewProtocol } from './experiments.ts';

function reviewFiles({ spec, context: { study, inputs } }: Scenario, review: Review): void {
  const files = [
    ...Object.entries(spec.datasets).flatMap(([name, { file }]) =>
      [file].flat().map((each) => [['datasets', name, 'file'], each]),
    ),
    ...Object.entries(spec.tables).map(([name, { file }]) => [['tables', name, 'file'], file]),
    ...spec.claims.map(({ printed }, index) => [['claims', index, 'printed', 'file'], printed?.file]),
  ] as [Path, string | undefined][];
  for (const [path, file] of files) {
    if (file === undefined) continue;
    if (isAbsolute(file)) {
      review.add(
        path,
        "This is a full path, so a copy of this folder would still read the original. Give it from the study file's folder.",
      );
    }
    if (path[0] === 'datasets') continue;
    for (const doubt of study.source.at(path, () => inputs.printed(file)).doubts) review.add(path, doubt);
  }
  for (const [name, { file, rounded = [] }] of Object.entries(spec.tables)) {
    for (const column of rounded)
      study.source.at(['tables', name, 'rounded'], () => columnIn(inputs.printed(file as string), column));
  }
}

/** In double quotes, "\alpha" is a bell and "lpha". */
function reviewEscapes(value: unknown, path: Path, review: Review): void {
  if (typeof value === 'string' && /[^\P{Cc}\n\t]/u.test(value)) {
    review.add(path, 'This holds a control character: in double quotes, \\ begins an escape. Use single quotes.');
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    reviewEscapes(member, [...path, key], review);
  }
}

function reviewReadings({ spec, context: { study } }: Scenario, review: Review): void {
  const unused = (parts: readonly unknown[]): string[] =>
    Object.keys(spec.readings).filter((name) => !readingsIn(parts, spec.readings).includes(name));
  const own = { ...(study.source.data as object), readings: undefined };
  if (unused([own]).length === 0) return;
  for (const name of unused([own, retestSourceOf(study.source.file)?.data])) {
    review.add(['readings', name], `Nothing uses this reading. Write $${name} where its value belongs.`);
  }
}

async function reviewDataset(scenario: Scenario, name: string, review: Review): Promise<void> {
  const spec = scenario.spec.datasets[name];
  const path = ['datasets', name, 'keep'];
  const panel = await scenario.panel(name);
  if (!panel || spec.keep === undefined) return;
  const whole = spec.from ? await scenario.panel(spec.from) : (await scenario.context.inputs.demandFile(spec))?.panel;
  if (whole && Object.keys(spec.attributes).length === 0) review.formula(itemTable(whole), spec.keep, path);
  if (panel.ids.length === 0) review.add(path, `The dataset "${name}" keeps no item: none has ${spec.keep}.`);
}

/** Throws what must be a mistake, and tells the scenario's review of the rest. */
export async function reviewInputs(scenario: Scenario): Promise<void> {
  const { review } = scenario.context;
  if (review) {
    reviewFiles(scenario, review);
    reviewEscapes(scenario.context.study.source.data, [], review);
    reviewReadings(scenario, review);
    for (const name of Object.keys(scenario.spec.datasets)) await reviewDataset(scenario, name, review);
  }
  for (const name of Object.keys(scenario.spec.experiments)) await reviewProtocol(scenario, name, review);
}
