import { suggest } from '../../datasets/suggest.ts';
import { howToFetch, missingFiles } from '../data/missing.ts';
import type { Claim, ClaimGroup, Evidence } from '../results.ts';
import type { Computed } from '../study/claim-schema.ts';
import { namesIn } from '../study/study.ts';
import type { World } from '../world.ts';
import { drawOutcomes } from './draws.ts';
import { judgeDraws } from './judge-draws.ts';
import { judgeOriginal } from './judge-original.ts';
import { type Case, effectOf, type Judgement } from './judgement.ts';
import { methodOf } from './method.ts';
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

const INFERRED = 'Not legible in our copy: inferred from the text and the totals.';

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
  const absent = await absentDatasets(world, names);
  const datasetOf = ({ key }: Case): string => key[by.indexOf('dataset')];
  const keys = [
    ...[...own.values()].map(({ key }) => key),
    ...[...absent.keys()].map((label) => by.map((name) => (name === 'dataset' ? label : ''))),
  ];
  const all = conclusion === undefined || keys.length === 0 ? cells : keys.map((key) => ({ key, text: conclusion }));
  const cases = all.filter((each) => !absent.has(datasetOf(each)));
  const stray = cases.find(({ key }) => !own.has(keyText(key)));
  if (stray && conclusion === undefined && computed.absent === undefined && own.size > 0) {
    const cure = suggest(
      stray.key.join(', '),
      [...own.values()].map(({ key }) => key.join(', ')),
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

/** Gives every case its verdict. */
export async function judgeClaims(
  world: World,
  hearings: readonly Hearing[],
): Promise<{ claimGroups: ClaimGroup[]; claims: Claim[] }> {
  const draws = new Map<Hearing, Outcomes[]>();
  for (const [evidence, kind, count] of [
    ['sample', 'resample', world.spec.resamples],
    ['surrogate', 'replicate', world.spec.replicates],
  ] as const) {
    const drawn = hearings.filter((hearing) => hearing.evidence === evidence && hearing.cases.length > 0);
    const outcomes = await drawOutcomes(
      world,
      kind,
      count,
      drawn.map(({ index }) => ({ claim: index, choices: {} })),
    );
    for (const [place, hearing] of drawn.entries()) draws.set(hearing, outcomes[place]);
  }
  const claims: Claim[] = [];
  for (const hearing of hearings) {
    const judgements = await judge(world, hearing, draws.get(hearing));
    claims.push(
      ...claimsOf(world, hearing, [
        ...hearing.cases.map((each, place) => [each, judgements[place]] as const),
        ...hearing.settled,
      ]),
    );
  }
  return { claimGroups: hearings.map((hearing) => groupOf(world, hearing)), claims };
}

async function judge(world: World, { index, evidence, cases, own }: Hearing, draws?: Outcomes[]): Promise<Judgement[]> {
  const computed = world.spec.claims[index].computed as Computed;
  if (cases.length === 0) return [];
  if (draws) return cases.map((each) => judgeDraws(each, computed, draws, evidence === 'sample' ? own : undefined));
  if (evidence === 'original') return judgeOriginal(world, index, cases, own);
  return cases.map(({ key }): Judgement => {
    const outcome = own.get(keyText(key));
    const value = outcome?.value ?? null;
    const decided = value ? 'holds' : 'fails';
    return { computed: value, effect: effectOf(computed, outcome), verdict: value === null ? 'inconclusive' : decided };
  });
}

function claimsOf(world: World, { index, by, evidence }: Hearing, judged: Hearing['settled']): Claim[] {
  const { id: group, where } = world.spec.claims[index];
  const taken = new Set<string>();
  return judged.map(([{ key, text, number }, judgement]) => {
    const base = [group, ...key.map(slug).filter(Boolean)].join('.');
    let id = base;
    for (let copy = 2; taken.has(id); copy++) id = `${base}.${copy}`;
    taken.add(id);
    const parts = key.map((part, place) => [by[place], part]).filter(([, part]) => part !== '');
    const reason = [number?.inferred && INFERRED, judgement.reason].filter(Boolean).join(' ') || undefined;
    return {
      id,
      group,
      key: parts.length > 0 ? Object.fromEntries(parts) : undefined,
      where,
      evidence,
      published: text,
      ...judgement,
      reason,
    };
  });
}

function slug(part: string): string {
  return part
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
}

function groupOf(world: World, { index, by, evidence }: Hearing): ClaimGroup {
  const { id, what, conclusion, where, headline, note } = world.spec.claims[index];
  const kind = conclusion === undefined ? 'number' : 'conclusion';
  return {
    id,
    kind,
    what: conclusion ?? what ?? id,
    where,
    evidence,
    by,
    headline,
    method: methodOf(world.setting.study, index, evidence),
    note,
  };
}
