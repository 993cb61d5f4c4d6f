import { suggest } from '../../datasets/suggest.ts';
import { howToFetch, missingFiles } from '../data/missing.ts';
import type { Evidence } from '../results.ts';
import { namesIn } from '../study/study.ts';
import type { World } from '../world.ts';
import type { Case, Judgement } from './judgement.ts';
import { keyText, type Outcomes, outcomesOf } from './outcomes.ts';
import { publishedCells } from './published.ts';

/** An entry of `claims`, computed once. */
export interface Hearing {
  readonly index: number;
  readonly evidence: Evidence;
  readonly by: readonly string[];
  readonly own: Outcomes;
  /** Those that can be judged. */
  readonly cases: readonly Case[];
  /** Those that cannot: untestable, or without their data. */
  readonly settled: readonly (readonly [Case, Judgement])[];
}

/** Computes each claim once, which is enough to find any fault in it. */
export async function hearClaims(world: World): Promise<Hearing[]> {
  const hearings: Hearing[] = [];
  for (const index of world.spec.claims.keys()) hearings.push(await hear(world, index));
  return hearings;
}

async function hear(world: World, index: number): Promise<Hearing> {
  const { study } = world.setting;
  const { computed, conclusion, untestable, evidence: declared = 'original' } = world.spec.claims[index];
  const names = computed ? namesIn(computed) : [];
  const evidence = computed ? study.evidenceOf(names) : declared;
  const whole = { by: computed?.by ?? [], cells: [{ key: [], text: conclusion as string }] };
  const { by, cells } = conclusion === undefined ? publishedCells(world, index) : whole;
  const files = await missingFiles(world.setting, names);
  if (!computed || (files.length > 0 && !by.includes('dataset'))) {
    const judgement: Judgement = computed
      ? notRun(files)
      : { computed: null, verdict: 'untestable', reason: untestable };
    return { index, evidence, by, own: new Map(), cases: [], settled: cells.map((cell) => [cell, judgement]) };
  }
  const own = await outcomesOf(world, index);
  const found = [...own.values()].map(({ key = [] }) => key);
  const absent = await absentDatasets(world, names);
  const datasetOf = ({ key }: Case): string => key[by.indexOf('dataset')];
  const keys = [...found, ...[...absent.keys()].map((label) => by.map((name) => (name === 'dataset' ? label : '')))];
  const all = conclusion === undefined || keys.length === 0 ? cells : keys.map((key) => ({ key, text: conclusion }));
  const cases = all.filter((each) => !absent.has(datasetOf(each)));
  const stray = cases.find(({ key }) => !own.has(keyText(key)));
  if (stray && conclusion === undefined && computed.absent === undefined && own.size > 0) {
    const cure = suggest(
      stray.key.join(', '),
      found.map((key) => key.join(', ')),
    );
    throw study.source.error(['claims', index], `Nothing is computed for "${stray.key.join(', ')}". ${cure}`);
  }
  const settled = all
    .filter((each) => !cases.includes(each))
    .map((each) => [each, notRun(absent.get(datasetOf(each)) ?? [])] as const);
  return { index, evidence, by, own, cases, settled };
}

function notRun(files: readonly string[]): Judgement {
  return { computed: null, verdict: 'not-run', reason: howToFetch(files) };
}

/** By the label that it would have in a table: the files that a dataset lacks. */
async function absentDatasets({ setting }: World, names: readonly string[]): Promise<Map<string, string[]>> {
  const { study } = setting;
  const absent = new Map<string, string[]>();
  const readers = study.beneath(names).filter((name) => study.sectionOf(name) !== 'datasets');
  for (const name of [...names, ...readers.flatMap((reader) => study.inputsOf(reader))]) {
    const files = study.sectionOf(name) === 'datasets' ? await missingFiles(setting, [name]) : [];
    if (files.length > 0) absent.set(study.labelOf(name), files);
  }
  return absent;
}
