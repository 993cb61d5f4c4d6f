import type { Claim, ClaimGroup, ReadingResult } from '../results/study-results.ts';
import { JACKKNIFE_GROUPS } from '../study/data/items.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import { namesIn } from '../study/file/study.ts';
import type { Scenario } from '../study/scenario.ts';
import type { ComputedClaim } from './compute-claims.ts';
import { DRAW_KINDS, type DrawKind, drawOutcomes, type Request } from './draws.ts';
import { judgeSurrogate } from './judge-draws.ts';
import { judgeIndependent } from './judge-independent.ts';
import { judgeOriginal } from './judge-original.ts';
import { HALF_SAMPLES, judgeSample, mayConvict } from './judge-sample.ts';
import type { Judgement } from './judgement.ts';
import { marksOf } from './marks.ts';
import { methodOf } from './method.ts';
import { keyText, type Outcomes } from './outcomes.ts';
import { readingRequests, readingResults } from './readings.ts';

interface Verdicts {
  readonly claimGroups: ClaimGroup[];
  readonly claims: Claim[];
  readonly readings: ReadingResult[];
}

/** The draws that a claim needs: under the study's own readings, and under the others. */
interface Plan {
  readonly computedClaim: ComputedClaim;
  readonly own: Partial<Record<DrawKind, Request>>;
  readonly others: readonly Request[];
}

const INFERRED = 'Not legible in our copy: inferred from the text and the totals.';

/** Gives every case its verdict, and tries each conclusion under the other readings. */
export async function judgeClaims(scenario: Scenario, computedClaims: readonly ComputedClaim[]): Promise<Verdicts> {
  const plans: Plan[] = [];
  for (const computedClaim of computedClaims) plans.push(await planOf(scenario, computedClaim));
  const draws = new Map<Request, Outcomes[]>();
  const drawnFor = ({ own }: Plan, kind: DrawKind): Outcomes[] => draws.get(own[kind] as Request) ?? [];
  for (const kind of DRAW_KINDS) {
    const requests = plans
      .filter((plan) => kind !== 'halfSample' || mayConvict(plan.computedClaim.cases, drawnFor(plan, 'resample')))
      .flatMap(({ own, others }) => (own[kind] ? [own[kind], ...(kind === 'replicate' ? others : [])] : []));
    const count = Math.max(...plans.map(({ own }) => own[kind]?.until ?? 0));
    const outcomes = await drawOutcomes(scenario, kind, count, requests);
    for (const [place, request] of requests.entries()) draws.set(request, outcomes[place]);
  }
  const verdicts: Verdicts = { claimGroups: [], claims: [], readings: [] };
  for (const plan of plans) {
    const { computedClaim, others } = plan;
    const judgements = await judge(scenario, computedClaim, (kind) => drawnFor(plan, kind));
    const judged = computedClaim.cases.map((each, place) => [each, judgements[place]] as const);
    const claims = claimsOf(scenario, computedClaim, [...judged, ...computedClaim.settled]);
    verdicts.claimGroups.push(groupOf(scenario, computedClaim));
    for (const claim of claims) verdicts.claims.push(claim);
    for (const result of await readingResults(scenario, others, draws, claims)) verdicts.readings.push(result);
  }
  return verdicts;
}

async function planOf(scenario: Scenario, computedClaim: ComputedClaim): Promise<Plan> {
  const { index, evidence, cases } = computedClaim;
  const { claims, resamples, replicates } = scenario.spec;
  const { computed, conclusion } = claims[index];
  if (!computed || cases.length === 0) return { computedClaim, own: {}, others: [] };
  const request = (until: number): Request => ({ claim: index, choices: {}, until });
  const own: Plan['own'] = {};
  if (evidence === 'surrogate') own.replicate = request(replicates);
  if (evidence === 'sample' && !computed.population && !computed.expect) {
    own.resample = request(resamples);
    if (conclusion !== undefined) own.halfSample = request(HALF_SAMPLES);
    const inputs = scenario.context.study.beneath(namesIn(computed));
    const size = Math.max(...(await Promise.all(inputs.map((name) => scenario.sampleSize(name)))));
    if (conclusion === undefined || computed.effect) own.jackknife = request(Math.min(size, JACKKNIFE_GROUPS));
  }
  return { computedClaim, own, others: readingRequests(scenario, index) };
}

async function judge(
  scenario: Scenario,
  { index, evidence, cases, own }: ComputedClaim,
  drawn: (kind: DrawKind) => Outcomes[],
): Promise<Judgement[]> {
  const computed = scenario.spec.claims[index].computed as Computed;
  if (cases.length === 0) return [];
  if (evidence === 'original') return judgeOriginal(scenario, index, cases, own);
  if (evidence === 'surrogate') return cases.map((each) => judgeSurrogate(each, computed, drawn('replicate')));
  if (evidence === 'independent') return cases.map(({ key }) => judgeIndependent(own.get(keyText(key)), computed));
  const sample = { own, resamples: drawn('resample'), halves: drawn('halfSample'), jackknife: drawn('jackknife') };
  return scenario.context.study.source.at(['claims', index, 'computed', 'population'], () =>
    cases.map((each) => judgeSample(each, computed, sample)),
  );
}

function claimsOf(
  scenario: Scenario,
  { index, by, evidence }: ComputedClaim,
  judged: ComputedClaim['settled'],
): Claim[] {
  const { id: group, where } = scenario.spec.claims[index];
  const taken = new Set<string>();
  return judged.map(([{ key, text, number }, judgement]) => {
    const base = claimId(group, key);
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
      ...marksOf(scenario, index, by, key, judgement),
      reason,
    };
  });
}

export function claimId(group: string, key: readonly string[]): string {
  return [group, ...key.map(slug).filter(Boolean)].join('.');
}

function slug(part: string): string {
  return part
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
}

function groupOf(scenario: Scenario, { index, by, evidence }: ComputedClaim): ClaimGroup {
  const { id, what, conclusion, where, headline, ours, note } = scenario.spec.claims[index];
  const kind = conclusion === undefined ? 'number' : 'conclusion';
  return {
    id,
    kind,
    what: conclusion ?? what ?? id,
    where,
    evidence,
    by,
    headline,
    ours: typeof ours === 'string' ? undefined : ours,
    method: methodOf(scenario.context.study, index, evidence),
    note,
  };
}
