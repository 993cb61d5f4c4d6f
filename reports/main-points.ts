import type { Claim, ClaimGroup } from '../runner/results.ts';
import { claimView, keyValues } from './claim-view.ts';
import { capitalised, listed } from './format.ts';
import { groupBy } from './group-by.ts';
import { tally, tallyInWords } from './tally.ts';
import { EVIDENCE_TERMS, VERDICT_TERMS, wasTested } from './vocabulary.ts';

/** Beyond this, naming each case makes a worse sentence than counting them. */
const MOST_NAMED = 6;

function aboutOne(group: ClaimGroup, claim: Claim): string {
  if (!wasTested(claim.verdict)) return claim.reason ?? '';
  const { ours, corrected, interval, support, effect } = claimView(claim, group);
  if (group.kind === 'number' && ours !== undefined) {
    const range = interval && claim.evidence !== 'original' ? ` (95% range ${interval})` : '';
    const after = corrected ? `, or ${corrected} after a declared correction` : '';
    return `Our copy prints ${claim.published}; we get ${ours}${range}${after}.`;
  }
  return [
    support && `True in ${support} of ${EVIDENCE_TERMS[claim.evidence].draws}.`,
    effect && `${capitalised(effect.label)}: ${effect.value}${effect.interval ? ` (${effect.interval})` : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function byName(group: ClaimGroup, claims: readonly Claim[]): string {
  const preposition = group.by[0] === 'dataset' ? 'on' : 'for';
  const clauses = [...groupBy(claims, (claim) => claim.verdict)].map(
    ([verdict, matching]) =>
      `${VERDICT_TERMS[verdict].label} ${preposition} ${listed(matching.flatMap((claim) => keyValues(claim, group.by)))}`,
  );
  return `${capitalised(clauses.join('; '))}.`;
}

/** What became of a group of claims, in a sentence that adds to its verdicts. Empty where there is nothing to add. */
export function outcomeInWords(group: ClaimGroup, claims: readonly Claim[]): string {
  if (claims.length === 1) return aboutOne(group, claims[0]);
  if (group.kind === 'conclusion' && group.by.length === 1 && claims.length <= MOST_NAMED) return byName(group, claims);
  if (group.kind === 'number' && claims.length <= 3 && claims.every((claim) => typeof claim.computed === 'number')) {
    const ours = claims.flatMap((claim) => claimView(claim, group).ours ?? []);
    return `Our copy prints ${listed(claims.map((claim) => claim.published))}; we get ${listed(ours)}.`;
  }
  return `${capitalised(tallyInWords(tally(claims), group.kind === 'number' ? 'value' : 'case'))}.`;
}
