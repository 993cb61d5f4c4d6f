/** Published numbers against ours, as rows of a dot plot. */

import type { Claim } from '../../runner/results/study-results.ts';
import { EVIDENCE_OUTWARD } from '../answer/conclusions.ts';
import { gapOf, numbersScore, pairOf, testedNumbers } from '../answer/printed-numbers.ts';
import { type Entry, isTested, WORDS, wordOf } from '../answer/standing.ts';
import { claimView, keyValues } from '../claims/claim-view.ts';
import { formatNumber } from '../format.ts';
import { anchor } from '../links.ts';
import type { Marker } from '../reconstructions.ts';
import { EVIDENCE_TERMS } from '../vocabulary.ts';
import { axisBetween } from './axis.ts';
import type { Axes, Dot, DotBlock } from './dot-plot.ts';
import { asideOf } from './effects.ts';

const GAP = 'gap';
/** In per cent. One axis for every study, so that a paper with small gaps looks it. */
export const GAP_AXES: Axes = new Map([[GAP, axisBetween(-50, 50)]]);
const LANES = 7;

function howItCameOut(claim: Claim): string {
  if (!isTested(claim)) return WORDS.untested.label;
  if (claim.evidence !== 'original') return claim.verdict === 'consistent' ? 'in our range' : 'out of range';
  const gap = Math.abs(gapOf(claim) ?? Number.NaN);
  if (wordOf(claim) === 'holds') return 'as printed';
  return Number.isFinite(gap) ? `off by ${formatNumber(gap, 2)}%` : 'not as printed';
}

/** A row for each number of one table. Tables that are laid out alike and hold numbers of one size share an axis. */
export function publishedBlock({ group, claims }: Entry, mark: Marker): DotBlock {
  const rows = claims.flatMap((claim) => {
    const pair = pairOf(claim);
    if (!pair) return [];
    const view = claimView(claim, group);
    const ours = claim.verdict === 'explained' ? view.corrected : view.ours;
    const dots: Dot[] = [{ value: pair.published, interval: claim.accepted, kind: 'published' }];
    const interval = claim.evidence === 'original' ? undefined : claim.interval;
    if (pair.ours !== undefined) dots.push({ value: pair.ours, interval, kind: wordOf(claim) });
    return {
      label: keyValues(claim, group.by).map(mark).join(', ') || group.where,
      dots,
      text: pair.ours === undefined ? claim.published : `${claim.published} → ${ours}`,
      unit: howItCameOut(claim),
      aside: asideOf(claim),
      href: `#${anchor('claim', claim.id)}`,
    };
  });
  const size = Math.round(Math.log10(rows.reduce((most, { dots }) => Math.max(most, Math.abs(dots[0].value)), 0)));
  return { measure: group.what, scale: `${group.by.join() || group.id} ${size}`, rows };
}

function gapDot(claim: Claim, index: number): Dot[] {
  // A number that comes out as printed has no gap, whatever the digits that were not printed.
  const value = claim.evidence === 'original' && wordOf(claim) === 'holds' ? 0 : gapOf(claim);
  return value === undefined ? [] : [{ value, kind: wordOf(claim), lane: (((3 * index) % LANES) + 1.5) / (LANES + 2) }];
}

/** Every number of a study, by how far ours lies from it, with a row for each kind of evidence. */
export function gapBlock(entries: readonly Entry[], page: string): DotBlock {
  const rows = EVIDENCE_OUTWARD.flatMap((evidence) => {
    const numbers = testedNumbers(entries, evidence);
    if (numbers.length === 0) return [];
    const { share, measure } = numbersScore(numbers);
    const label = EVIDENCE_TERMS[evidence].column;
    return { label, dots: numbers.flatMap(gapDot), text: share, unit: measure, href: `${page}#claims` };
  });
  return {
    measure: 'Our value against each published number',
    scale: GAP,
    isPercent: true,
    centre: 0,
    isSwarm: true,
    rows,
  };
}
