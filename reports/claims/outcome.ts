/** What became of one entry of claims, in sentences that add to its word. */

import { listed } from '../../datasets/read/wording.ts';
import { whatCounts } from '../../runner/results/counting.ts';
import type { Claim, ReadingResult } from '../../runner/results/study-results.ts';
import { breakdown, effectRange } from '../answer/breakdown.ts';
import { numbersSentence } from '../answer/printed-numbers.ts';
import { decidingTests, type Entry, wordOf } from '../answer/standing.ts';
import { capitalised, count, formatShare } from '../format.ts';
import { distinct } from '../group-by.ts';
import { EVIDENCE_TERMS } from '../vocabulary.ts';
import { claimView, keyValues } from './claim-view.ts';

const MOST_QUOTED = 3;

function aboutSupport(tests: readonly Claim[]): string {
  const shares = tests.flatMap((claim) => claim.support ?? []).sort((a, b) => a - b);
  if (shares.length === 0) return '';
  const range = distinct([shares[0], shares[shares.length - 1]].map(formatShare)).join(' to ');
  const only = tests.every((claim) => claim.weak) ? 'only ' : '';
  return `True in ${only}${range} of ${EVIDENCE_TERMS[tests[0].evidence].draws}.`;
}

function aboutEffects(tests: readonly Claim[]): string {
  const range = effectRange(tests);
  if (!range) return '';
  return `${capitalised(range.label)}: ${range.value}${range.interval ? ` (95% interval ${range.interval})` : ''}.`;
}

function aboutCauses(tests: readonly Claim[]): string {
  const failures = tests.filter((claim) => wordOf(claim) === 'fails');
  const findings = whatCounts(failures).counted.length;
  return findings > 0 && findings < failures.length
    ? `The ${failures.length} failures have ${count(findings, 'cause')}.`
    : '';
}

function aboutReadings(tests: readonly Claim[], readings: readonly ReadingResult[]): string {
  const turns = readings.some(({ claim, flippedBy }) => flippedBy.length > 0 && tests.some(({ id }) => id === claim));
  return turns ? 'Another reading of the paper can change this.' : '';
}

function quoted({ group, claims }: Entry, tests: readonly Claim[]): string {
  const views = tests.map((claim) => claimView(claim, group));
  const corrected = views.every((view) => view.corrected) ? listed(views.flatMap((view) => view.corrected ?? [])) : '';
  const range = tests.length === 1 && group.evidence !== 'original' && views[0].interval;
  const isCutShort = tests.length === 1 && tests[0].truncated;
  const cells = listed(tests.map((claim) => keyValues(claim, group.by).join(' / ')));
  return [
    tests.length < claims.length ? `For ${cells}, our` : 'Our',
    ` copy prints ${listed(tests.map((claim) => claim.published))}`,
    `; we get ${listed(views.flatMap((view) => view.ours ?? []))}`,
    range ? ` (95% range ${range})` : '',
    corrected && `, or ${corrected} after a declared correction`,
    '.',
    isCutShort
      ? ` Ours agrees if it was cut short, though ${tests[0].published} stands for ${views[0].accepted} if rounded.`
      : '',
  ].join('');
}

function aboutNumbers(entry: Entry, tests: readonly Claim[]): string {
  if (tests.length <= MOST_QUOTED) return quoted(entry, tests);
  const amiss = tests.filter((claim) => claim.verdict === 'differs');
  if (amiss.length > 0 && amiss.length <= MOST_QUOTED) return quoted(entry, amiss);
  if (entry.group.evidence === 'original') return numbersSentence(tests, 'here');
  const inside = tests.filter(({ verdict }) => verdict === 'consistent').length;
  const weak = tests.filter((claim) => claim.weak).length;
  const caution = weak === 0 ? '' : `, but is too wide to bear ${weak === inside ? 'any' : `${weak} of them`} out`;
  return `Our 95% range covers ${inside} of ${count(tests.length, 'number')}${caution}.`;
}

function whyUntested({ claims }: Entry): string {
  if (claims.some(({ verdict }) => verdict === 'not-run')) return 'It needs public data.';
  return claims.map(({ foregone, reason }) => foregone?.reason ?? reason).find(Boolean) ?? '';
}

/** Empty where there is nothing to add. */
export function outcomeInWords(entry: Entry, readings: readonly ReadingResult[]): string {
  const tests = decidingTests(entry.claims);
  if (tests.length === 0) return whyUntested(entry);
  if (entry.group.kind === 'number') return aboutNumbers(entry, tests);
  return [
    distinct(tests.map(wordOf)).length > 1 && `${capitalised(breakdown(tests).join('; '))}.`,
    tests.some(({ verdict }) => verdict === 'explained') && 'It needs a declared correction.',
    aboutCauses(tests),
    aboutEffects(tests),
    aboutSupport(tests),
    aboutReadings(tests, readings),
  ]
    .filter(Boolean)
    .join(' ');
}
