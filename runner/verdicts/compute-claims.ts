import { suggest } from '../../datasets/suggest.ts';
import type { Evidence } from '../results/study-results.ts';
import { howToFetch, missingFiles } from '../study/data/missing.ts';
import { namesIn } from '../study/file/study.ts';
import type { Scenario } from '../study/scenario.ts';
import type { Case, Judgement } from './judgement.ts';
import { keyText, type Outcomes, outcomesOf } from './outcomes.ts';
import { publishedCells } from './published.ts';

/** An entry of `claims`, computed once. */
export interface ComputedClaim {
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
export async function computeClaims(scenario: Scenario): Promise<ComputedClaim[]> {
  const computedClaims: ComputedClaim[] = [];
  for (const index of scenario.spec.claims.keys()) computedClaims.push(await computeClaim(scenario, index));
  return computedClaims;
}

async function computeClaim(scenario: Scenario, index: number): Promise<ComputedClaim> {
  const { study } = scenario.context;
  const { computed, conclusion, untestable, evidence: declared = 'original' } = scenario.spec.claims[index];
  const names = computed ? namesIn(computed) : [];
  const evidence = computed ? study.evidenceOf(names) : declared;
  const whole = { by: computed?.by ?? [], cells: [{ key: [], text: conclusion as string }] };
  const { by, cells } = conclusion === undefined ? publishedCells(scenario, index) : whole;
  const files = await missingFiles(scenario.context, names);
  if (!computed || (files.length > 0 && !by.includes('dataset'))) {
    const judgement: Judgement = computed
      ? notRun(files)
      : { computed: null, verdict: 'untestable', reason: untestable };
    return { index, evidence, by, own: new Map(), cases: [], settled: cells.map((cell) => [cell, judgement]) };
  }
  const own = await outcomesOf(scenario, index);
  const found = [...own.values()].map(({ key = [] }) => key);
  const absent = await absentDatasets(scenario, names);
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
async function absentDatasets({ context }: Scenario, names: readonly string[]): Promise<Map<string, string[]>> {
  const { study } = context;
  const absent = new Map<string, string[]>();
  const readers = study.beneath(names).filter((name) => study.sectionOf(name) !== 'datasets');
  for (const name of [...names, ...readers.flatMap((reader) => study.inputsOf(reader))]) {
    const files = study.sectionOf(name) === 'datasets' ? await missingFiles(context, [name]) : [];
    if (files.length > 0) absent.set(study.labelOf(name), files);
  }
  return absent;
}
