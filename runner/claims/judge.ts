import type { Claim, ClaimGroup, ReadingResult } from '../results.ts';
import type { Computed } from '../study/claim-schema.ts';
import type { World } from '../world.ts';
import { drawOutcomes, type Request } from './draws.ts';
import type { Hearing } from './hearing.ts';
import { judgeDraws } from './judge-draws.ts';
import { judgeOriginal } from './judge-original.ts';
import { effectOf, type Judgement } from './judgement.ts';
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
export async function judgeClaims(world: World, hearings: readonly Hearing[]): Promise<Verdicts> {
  const { resamples, replicates } = world.spec;
  const plans = hearings.map((hearing) => ({
    hearing,
    own: { claim: hearing.index, choices: {}, until: Infinity },
    others: hearing.cases.length > 0 ? readingRequests(world, hearing.index) : [],
  }));
  const draws = new Map<Request, Outcomes[]>();
  for (const [evidence, kind, count] of [
    ['sample', 'resample', resamples],
    ['surrogate', 'replicate', replicates],
  ] as const) {
    const requests = plans
      .filter(({ hearing }) => hearing.evidence === evidence && hearing.cases.length > 0)
      .flatMap(({ own, others }) => (kind === 'replicate' ? [own, ...others] : [own]));
    const outcomes = await drawOutcomes(world, kind, count, requests);
    for (const [place, request] of requests.entries()) draws.set(request, outcomes[place]);
  }
  const verdicts: Verdicts = { claimGroups: [], claims: [], readings: [] };
  for (const { hearing, own, others } of plans) {
    const judgements = await judge(world, hearing, draws.get(own));
    const judged = hearing.cases.map((each, place) => [each, judgements[place]] as const);
    const claims = claimsOf(world, hearing, [...judged, ...hearing.settled]);
    verdicts.claimGroups.push(groupOf(world, hearing));
    for (const claim of claims) verdicts.claims.push(claim);
    for (const result of await readingResults(world, others, draws, claims)) verdicts.readings.push(result);
  }
  return verdicts;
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
