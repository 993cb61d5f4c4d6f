import type { Claim, ClaimGroup } from '../../runner/results/study-results.ts';
import { type EffectView, formatBeside, formatEffect, formatNumber, formatShare } from '../format.ts';
import { anchor } from '../links.ts';
import { EVIDENCE_TERMS, type EvidenceTerm, shownVerdict, VERDICT_TERMS, type VerdictTerm } from '../vocabulary.ts';

export interface ClaimView {
  readonly anchor: string;
  readonly verdict: VerdictTerm;
  /** Absent where it would repeat the group's heading. */
  readonly published?: string;
  readonly ours?: string;
  readonly corrected?: string;
  readonly interval?: string;
  /** The values that would be printed as the published one is, where ours is not among them. */
  readonly accepted?: string;
  readonly support?: string;
  readonly effect?: EffectView;
  /** Set only where it is not the group's. */
  readonly evidence?: EvidenceTerm;
  /** Our own question, or a check that could go only one way. */
  readonly isUncounted: boolean;
}

/** The range that rounded inputs allow is only noise where there is none, or where our value prints as the paper's. */
function roundingMatters({ interval, computed, corrected, published }: Claim): boolean {
  const ours = corrected ?? computed;
  if (new Set(interval?.map((end) => formatBeside(end, published, 1))).size < 2) return false;
  return typeof ours !== 'number' || Number(formatBeside(ours, published, 0)) !== Number.parseFloat(published);
}

export function claimView(claim: Claim, group: ClaimGroup): ClaimView {
  // A value from real data is a result of its own that others may check, so it keeps a further digit.
  const extra = claim.evidence === 'sample' || claim.evidence === 'independent' || claim.truncated ? 2 : 1;
  const show = (value: number | boolean | null | undefined): string | undefined =>
    typeof value === 'number' ? formatBeside(value, claim.published, extra) : value?.toString();
  const ends = claim.interval?.map((end) => formatBeside(end, claim.published, 1));
  // For a conclusion, a bare true or false says no more than the verdict, unless a correction turns it.
  const isBare = typeof claim.computed === 'boolean' && claim.corrected === undefined;
  return {
    anchor: anchor('claim', claim.id),
    verdict: VERDICT_TERMS[shownVerdict(claim)],
    published: claim.published === group.what ? undefined : claim.published,
    ours: isBare ? undefined : show(claim.computed),
    corrected: show(claim.corrected),
    interval: ends && (claim.evidence !== 'original' || roundingMatters(claim)) ? ends.join(' to ') : undefined,
    accepted: claim.accepted?.map((end) => formatNumber(end, 12)).join(' to '),
    support: claim.support === undefined ? undefined : formatShare(claim.support),
    effect: claim.effect && formatEffect(claim.effect),
    evidence: claim.evidence === group.evidence ? undefined : EVIDENCE_TERMS[claim.evidence],
    isUncounted: Boolean(claim.ours || claim.foregone),
  };
}

export function keyValues(claim: Claim, names: readonly string[]): string[] {
  return names.map((name) => claim.key?.[name] ?? '');
}
