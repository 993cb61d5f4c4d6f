import type { Claim, ClaimGroup, ReadingResult } from '../results/study-results.ts';
import type { Computed } from '../study/file/claim-schema.ts';
import type { Scenario } from '../study/scenario.ts';
import type { ComputedClaim } from './compute-claims.ts';
import { drawOutcomes, type Request } from './draws.ts';
import { judgeDraws } from './judge-draws.ts';
import { judgeOriginal } from './judge-original.ts';
import { effectOf, type Judgement } from './judgement.ts';
import { marksOf } from './marks.ts';
import { methodOf } from './method.ts';
import { keyText, type Outcomes } from './outcomes.ts';
import { readingRequests, readingResults } from './readings.ts';

interface Verdicts {
  readonly claimGroups: ClaimGroup[];
  readonly claims: Claim[];
  readonly readings: ReadingResult[];
}

const INFERRED = 'Not legible in our copy: inferred from the text and the totals.';

/** Gives every case its verdict, and tries each conclusion under the other readings. */
export async function judgeClaims(scenario: Scenario, computedClaims: readonly ComputedClaim[]): Promise<Verdicts> {
  const { resamples, replicates } = scenario.spec;
  const plans = computedClaims.map((computedClaim) => ({
    computedClaim,
    own: { claim: computedClaim.index, choices: {}, until: Infinity },
    others: computedClaim.cases.length > 0 ? readingRequests(scenario, computedClaim.index) : [],
  }));
  const draws = new Map<Request, Outcomes[]>();
  for (const [evidence, kind, count] of [
    ['sample', 'resample', resamples],
    ['surrogate', 'replicate', replicates],
  ] as const) {
    const requests = plans
      .filter(({ computedClaim }) => computedClaim.evidence === evidence && computedClaim.cases.length > 0)
      .flatMap(({ own, others }) => (kind === 'replicate' ? [own, ...others] : [own]));
    const outcomes = await drawOutcomes(scenario, kind, count, requests);
    for (const [place, request] of requests.entries()) draws.set(request, outcomes[place]);
  }
  const verdicts: Verdicts = { claimGroups: [], claims: [], readings: [] };
  for (const { computedClaim, own, others } of plans) {
    const judgements = await judge(scenario, computedClaim, draws.get(own));
    const judged = computedClaim.cases.map((each, place) => [each, judgements[place]] as const);
    const claims = claimsOf(scenario, computedClaim, [...judged, ...computedClaim.settled]);
    verdicts.claimGroups.push(groupOf(scenario, computedClaim));
    for (const claim of claims) verdicts.claims.push(claim);
    for (const result of await readingResults(scenario, others, draws, claims)) verdicts.readings.push(result);
  }
  return verdicts;
}

async function judge(
  scenario: Scenario,
  { index, evidence, cases, own }: ComputedClaim,
  draws?: Outcomes[],
): Promise<Judgement[]> {
  const computed = scenario.spec.claims[index].computed as Computed;
  if (cases.length === 0) return [];
  if (draws) return cases.map((each) => judgeDraws(each, computed, draws, evidence === 'sample' ? own : undefined));
  if (evidence === 'original') return judgeOriginal(scenario, index, cases, own);
  return cases.map(({ key }): Judgement => {
    const outcome = own.get(keyText(key));
    const value = outcome?.value ?? null;
    const decided = value ? 'holds' : 'fails';
    return { computed: value, effect: effectOf(computed, outcome), verdict: value === null ? 'inconclusive' : decided };
  });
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
    ours,
    method: methodOf(scenario.context.study, index, evidence),
    note,
  };
}
