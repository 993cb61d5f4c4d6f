import { listed } from '../datasets/read/wording.ts';
import type { Claim, ClaimGroup } from '../runner/results/study-results.ts';
import { claimView, keyValues } from './claim-view.ts';
import { capitalised, formatShare } from './format.ts';
import { distinct, groupBy } from './group-by.ts';
import type { Marker } from './reconstructions.ts';
import { agrees, disagrees, EVIDENCE_TERMS, shownVerdict, VERDICT_TERMS, wasTested } from './vocabulary.ts';

/** Beyond these, naming each case or quoting each value makes a worse sentence than the counts beside it. */
const MOST_NAMED = 6;
const MOST_QUOTED = 3;

const STANDINGS = ['Held', 'Did not hold', 'Mixed', 'Not settled'] as const;
export type Standing = (typeof STANDINGS)[number];

/** What a group of claims comes to. Weak and inconclusive verdicts never count in its favour. */
export function standingOf(claims: readonly Claim[]): Standing {
  const verdicts = claims.map(shownVerdict).filter(wasTested);
  if (!verdicts.some((verdict) => agrees(verdict) || verdict === 'explained')) {
    return verdicts.some(disagrees) ? 'Did not hold' : 'Not settled';
  }
  return verdicts.every(agrees) ? 'Held' : 'Mixed';
}

export function byStanding<Point extends { readonly standing: Standing }>(
  points: readonly Point[],
): { title: Standing; points: Point[] }[] {
  return STANDINGS.map((title) => ({ title, points: points.filter(({ standing }) => standing === title) })).filter(
    (part) => part.points.length > 0,
  );
}

function aboutSupport(claims: readonly Claim[]): string {
  const shares = claims.flatMap((claim) => claim.support ?? []).sort((a, b) => a - b);
  if (shares.length === 0) return '';
  const range = distinct([shares[0], shares[shares.length - 1]].map(formatShare)).join(' to ');
  const only = claims.every((claim) => claim.weak) ? 'only ' : '';
  return `True in ${only}${range} of ${EVIDENCE_TERMS[claims[0].evidence].draws}.`;
}

function aboutEffects(group: ClaimGroup, claims: readonly Claim[]): string {
  const effects = claims
    .toSorted((a, b) => (a.effect?.value ?? 0) - (b.effect?.value ?? 0))
    .flatMap((claim) => claimView(claim, group).effect ?? []);
  if (distinct(effects.map(({ label }) => label)).length !== 1) return '';
  const [least, most] = [effects[0], effects[effects.length - 1]];
  const interval = effects.length === 1 && least.interval ? ` (95% interval ${least.interval})` : '';
  return `${capitalised(least.label)}: ${distinct([least.value, most.value]).join(' to ')}${interval}.`;
}

/** Quotes every value of a small group, and the first that do not agree in a larger one. */
function aboutNumbers(group: ClaimGroup, claims: readonly Claim[]): string {
  const computed = claims.filter((claim) => typeof claim.computed === 'number');
  const notable = computed.length <= MOST_QUOTED + 1 ? computed : computed.filter(({ verdict }) => !agrees(verdict));
  const quoted = notable === computed ? computed : notable.slice(0, MOST_QUOTED);
  if (quoted.length === 0) return '';
  const views = quoted.map((claim) => claimView(claim, group));
  const corrected = views.every((view) => view.corrected) ? listed(views.flatMap((view) => view.corrected ?? [])) : '';
  const range = claims.length === 1 && group.evidence !== 'original' && views[0].interval;
  return [
    quoted.length < claims.length ? 'For example, our' : 'Our',
    ` copy prints ${listed(quoted.map((claim) => claim.published))}`,
    `; we get ${listed(views.flatMap((view) => view.ours ?? []))}`,
    range ? ` (95% range ${range})` : '',
    corrected && `, or ${corrected} after a declared correction`,
    '.',
  ].join('');
}

function byName(group: ClaimGroup, claims: readonly Claim[], mark: Marker): string {
  const verdicts = [...groupBy(claims, shownVerdict)];
  const isByDataset = group.by[0] === 'dataset';
  if (group.by.length !== 1 || claims.length > MOST_NAMED || (verdicts.length === 1 && !isByDataset)) return '';
  const clauses = verdicts.map(([verdict, matching]) => {
    const names = matching.flatMap((claim) => keyValues(claim, group.by)).map(mark);
    return `${VERDICT_TERMS[verdict].label} ${isByDataset ? 'on' : 'for'} ${listed(names)}`;
  });
  return `${capitalised(clauses.join('; '))}.`;
}

/** What became of a group of claims, in sentences that add to its verdicts. Empty where there is nothing to add. */
export function outcomeInWords(group: ClaimGroup, claims: readonly Claim[], mark: Marker): string {
  if (claims.every((claim) => claim.verdict === 'untestable')) return claims[0].reason ?? '';
  if (group.kind === 'number') return aboutNumbers(group, claims);
  return [byName(group, claims, mark), aboutSupport(claims), aboutEffects(group, claims)].filter(Boolean).join(' ');
}
