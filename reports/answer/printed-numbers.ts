import { whatCounts } from '../../runner/results/counting.ts';
import type { Claim, Evidence } from '../../runner/results/study-results.ts';
import { parsePrinted } from '../../runner/study/data/printed-number.ts';
import { count, fixed, formatNumber } from '../format.ts';
import { decidingTests, type Entry, isOurs, wordOf } from './standing.ts';

/** In per cent. Where every miss is as near as this, a summary says so. */
const NEAR = 10;

/** The published numbers that one kind of evidence put to a fair test. */
export function testedNumbers(entries: readonly Entry[], evidence: Evidence): Claim[] {
  const numbers = entries.filter((entry) => entry.group.kind === 'number' && !isOurs(entry));
  return decidingTests(numbers.flatMap(({ claims }) => claims.filter((claim) => claim.evidence === evidence)));
}

/** Ours is absent where nothing was computed. */
export function pairOf(claim: Claim): { published: number; ours?: number } | undefined {
  const printed = parsePrinted(claim.published);
  const ours = claim.verdict === 'explained' ? claim.corrected : claim.computed;
  if (!printed) return undefined;
  if (typeof ours !== 'number') return { published: printed.value };
  return { published: printed.value, ours: printed.unsigned ? Math.abs(ours) : ours };
}

/** How far ours lies from the published number, in per cent of it. */
export function gapOf(claim: Claim): number | undefined {
  const { published, ours } = pairOf(claim) ?? {};
  return published && ours !== undefined ? (100 * (ours - published)) / Math.abs(published) : undefined;
}

/** "28 of 30 as printed" from the paper's own inputs, or "7 of 9 in our range" from a sample or synthetic data. */
export function numbersScore(numbers: readonly Claim[]): { share: string; measure: string } {
  const isOriginal = numbers[0].evidence === 'original';
  const agreeing = numbers.filter(({ verdict }) => verdict === (isOriginal ? 'reproduced' : 'consistent'));
  return {
    share: `${fixed(agreeing.length, 0)} of ${fixed(numbers.length, 0)}`,
    measure: isOriginal ? 'as printed' : 'in our range',
  };
}

function aboutTheRest(amiss: readonly Claim[]): string {
  if (amiss.length === 0) return '';
  const rest = amiss.length === 1 ? 'the other is' : `the other ${fixed(amiss.length, 0)} are`;
  const widest = amiss.reduce((most, claim) => Math.max(most, Math.abs(gapOf(claim) ?? Number.POSITIVE_INFINITY)), 0);
  if (widest < NEAR) return `; ${rest} off by ${amiss.length > 1 ? 'at most ' : ''}${formatNumber(widest, 2)}%`;
  const findings = whatCounts(amiss).counted.length;
  if (findings === amiss.length) return '';
  return `; the other ${fixed(amiss.length, 0)} come down to ${count(findings, 'discrepancy', 'discrepancies')}`;
}

/** What became of some numbers from a paper's own inputs. `these` names them, such as "that we recomputed". */
export function numbersSentence(numbers: readonly Claim[], these: string): string {
  const total = numbers.length;
  const corrected = numbers.filter(({ verdict }) => verdict === 'explained').length;
  const amiss = numbers.filter((claim) => wordOf(claim) === 'fails');
  const exact = total - corrected - amiss.length;
  if (total === 1) {
    const outcome = amiss.length > 0 ? 'does not come out' : 'comes out';
    return `The one number ${these} ${outcome} as printed${corrected ? ' after a declared correction' : ''}.`;
  }
  if (exact === total)
    return `${total === 2 ? 'Both' : `All ${fixed(total, 0)}`} numbers ${these} come out as printed.`;
  return [
    `Of ${count(total, 'number')} ${these}, ${exact === 0 ? 'none' : fixed(exact, 0)} ${exact > 1 ? 'come' : 'comes'} out as printed`,
    corrected > 0 ? ` and ${fixed(corrected, 0)} more after a declared correction` : '',
    aboutTheRest(amiss),
    '.',
  ].join('');
}
