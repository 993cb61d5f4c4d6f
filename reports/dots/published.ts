/** Published numbers against ours, as rows of a dot plot. */

import type { Claim } from '../../runner/results/study-results.ts';
import { EVIDENCE_OUTWARD } from '../answer/conclusions.ts';
import { gapOf, numbersScore, pairOf, testedNumbers } from '../answer/printed-numbers.ts';
import { type Entry, WORDS, wordOf } from '../answer/standing.ts';
import { claimView, keyValues } from '../claims/claim-view.ts';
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

/** A row for each number of one table. */
export function publishedBlock({ group, claims }: Entry, mark: Marker): DotBlock {
  const rows = claims.flatMap((claim) => {
    const pair = pairOf(claim);
    if (!pair) return [];
    const { ours, corrected } = claimView(claim, group);
    const kind = wordOf(claim);
    const dots: Dot[] = [{ value: pair.published, kind: 'published' }];
    const interval = claim.evidence === 'original' ? undefined : claim.interval;
    if (pair.ours !== undefined) dots.push({ value: pair.ours, interval, kind });
    return {
      label: keyValues(claim, group.by).map(mark).join(', ') || group.where,
      dots,
      text:
        pair.ours === undefined
          ? claim.published
          : `${claim.published} → ${claim.verdict === 'explained' ? corrected : ours}`,
      word: WORDS[kind],
      aside: asideOf(claim),
      href: `#${anchor('claim', claim.id)}`,
    };
  });
  return { measure: group.what, scale: `of ${group.id}`, rows };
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
