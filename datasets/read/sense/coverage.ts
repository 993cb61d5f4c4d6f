import { periodOfLabel } from '../../calendar.ts';
import { MISSING, NUMBER } from '../cell-reader.ts';
import { DROPPED } from '../periods/timeline.ts';
import { counted, fault, listed, PERIOD_NOUNS, quote } from '../wording.ts';
import type { Findings } from './findings.ts';

/** Some periods in a row, by their places in the timeline. */
type Run = readonly [first: number, last: number];

/** Where this many entries were to be expected, chance gives none about once in a thousand times. */
const IMPROBABLE = 7;
/** From this many rows a period, a period with a twentieth of them stands out. */
const BUSY = 20;
const RUNS_NAMED = 4;
/** From 1 January 1970. */
const DAYS = ['Thursday', 'Friday', 'Saturday', 'Sunday', 'Monday', 'Tuesday', 'Wednesday'];

/** A line dated well after the rest, or before, would give every item periods of no demand that nobody observed. */
export function checkStrayRows({ grid, survey, reading }: Findings): void {
  const { periods, slots } = survey.timeline;
  const cover = [...grid.rowsIn];
  for (const key of ['lastPeriod', 'firstPeriod'] as const) {
    if (reading.insists(key, 'absentRows', 'absentPeriods')) continue;
    const late = key === 'lastPeriod';
    const kept = lengthWithoutStrays(late ? cover : cover.toReversed(), late, survey.ids.length);
    if (kept === undefined || (!late && cover[0] === 0)) continue;
    const [edge, from, to] = late
      ? [kept - 1, kept, periods.length - 1]
      : [periods.length - kept, 0, periods.length - kept - 1];
    // The line itself may have gone already, with a period that it covered only in part.
    const stray = slots.findIndex((slot) => slot >= from && slot <= to);
    const { cell, place } = survey.written[stray < 0 ? slots.indexOf(DROPPED) : stray];
    const empty = emptyRuns(cover).filter(([first]) => first >= from && first <= to);
    const gap = empty.length > 0 ? `no item has a row in ${named(empty, periods)}` : 'there are hardly any rows there';
    const text = `${quote(cell)} at ${place} stands apart from the rest of the data: ${gap}.`;
    const evidence = `${text} The history ${late ? 'ends' : 'starts'} with ${periods[edge]}, unless --absent-periods is zero.`;
    throw fault(place, text, { options: { [key]: periods[edge] }, evidence });
  }
}

/** The number of periods before a tail that is far emptier than chance allows; undefined if there is no such tail. */
function lengthWithoutStrays(rows: readonly number[], thinCounts: boolean, items: number): number | undefined {
  const all = sumOf(rows);
  let [tail, found]: [number, number | undefined] = [0, undefined];
  let occupied = rows.filter(Boolean).length;
  for (let kept = rows.length - 1; kept >= 3; kept--) {
    tail += rows[kept];
    occupied -= Number(rows[kept] > 0);
    const rate = (all - tail) / occupied;
    if (tail > Math.max(2, rate)) break;
    const length = rows.length - kept;
    const few = tail <= Math.max(2, rate / BUSY);
    const apart = rows[kept] === 0 ? few || length > 3 : few && thinCounts && rate >= BUSY;
    // A short burst of demand for one part says little about the months after it.
    const known = rate >= BUSY || kept >= (items > 1 ? 6 : 12);
    if (!apart || !known || rows[kept - 1] === 0 || rate * length < IMPROBABLE + tail) continue;
    if (emptyRuns(rows.slice(0, kept)).every(([first, last]) => (last - first + 1) * 4 <= length)) found = kept;
  }
  return found;
}

/** Names the periods in which no item has an entry, and makes them missing where they cannot all have had no demand. */
export function markAbsentPeriods(findings: Findings): void {
  const { grid, survey, reading } = findings;
  const { periods, frequency } = survey.timeline;
  const cover = coverOf(grid.states, periods.length);
  const runs = emptyRuns(cover);
  if (runs.length === 0) return;
  const { absentPeriods, absentRows } = reading.options;
  const policy = absentPeriods ?? absentRows ?? (wereNotObserved(runs, cover, findings) ? 'missing' : 'zero');
  const count = counted(cover.filter((items) => items === 0).length, PERIOD_NOUNS[frequency]);
  const meaning = policy === 'zero' ? 'That counts as no demand' : 'Demand there is missing, not zero';
  reading.decide(
    'absentPeriods',
    policy,
    `No item has an entry in ${count}: ${daysOfWeek(runs, findings) ?? named(runs, periods)}. ${meaning}.`,
  );
  if (policy === (absentRows ?? 'zero')) return;
  for (let base = 0; base < grid.states.length; base += periods.length) {
    const states = grid.states.subarray(base, base + periods.length);
    // An item that starts late keeps its start.
    const from = policy === 'zero' || grid.zeros > 0 ? states.findIndex(Boolean) : 0;
    for (const [first, last] of runs)
      if (first > from) states.fill(policy === 'zero' ? NUMBER : MISSING, first, last + 1);
  }
}

function wereNotObserved(runs: readonly Run[], cover: readonly number[], { grid, survey }: Findings): boolean {
  const { frequency, summed } = survey.timeline;
  const occupied = cover.filter(Boolean).length;
  const rate = sumOf(cover) / occupied;
  const shortest = runs.reduce((least, [first, last]) => Math.min(least, last - first + 1), cover.length);
  const days = { daily: 1, weekdays: 1.4, weekly: 7 }[frequency as string] ?? 30;
  // The table of a whole year has not been given.
  if (
    survey.parts.length > 1 &&
    runs.some(([first, last]) => (last - first + 1) * days >= 360) &&
    runs.length * 10 <= occupied
  )
    return true;
  // A works that closes for a month issues nothing.
  if (summed === 'transactions') return shortest * days > 31 && rate * shortest >= 2 * IMPROBABLE;
  if (runs.length * 3 > occupied || (days < 7 && runs.length * 8 > occupied)) return false;
  if (grid.zeros > 0) return rate >= 0.9 * survey.ids.length;
  const totals = cover.map(() => 0);
  grid.values.forEach((value, at) => {
    totals[at % cover.length] += value;
  });
  const mean = sumOf(totals) / occupied;
  const steady = occupied >= 8 && mean >= BUSY && totals.every((total, at) => cover[at] === 0 || total * 3 >= mean);
  return steady || (survey.parts[0].plan.layout === 'long' && rate * shortest >= 2 * IMPROBABLE);
}

/** For each period, the number of items that have an entry. */
function coverOf(states: Uint8Array, periods: number): number[] {
  const cover = new Uint32Array(periods);
  for (let base = 0; base < states.length; base += periods) {
    for (let period = 0; period < periods; period++) if (states[base + period] !== 0) cover[period]++;
  }
  return [...cover];
}

function emptyRuns(cover: readonly number[]): Run[] {
  const runs: [number, number][] = [];
  cover.forEach((items, period) => {
    if (items > 0) return;
    if (cover[period - 1] === 0) runs[runs.length - 1][1] = period;
    else runs.push([period, period]);
  });
  return runs;
}

/** `always a Sunday`, where the absent days keep to one or two days of the week. */
function daysOfWeek(runs: readonly Run[], { survey: { timeline } }: Findings): string | undefined {
  const { ordinal, frequency } = periodOfLabel(timeline.periods[0], timeline.frequency);
  if (frequency !== 'daily' || runs.length < 3 || runs.some(([first, last]) => last - first > 1)) return undefined;
  const days = new Set(runs.flat().map((period) => DAYS.at((ordinal + period) % 7)));
  return days.size > 2 ? undefined : `always a ${[...days].join(' or a ')}`;
}

function named(runs: readonly Run[], periods: readonly string[]): string {
  const names = runs
    .slice(0, RUNS_NAMED)
    .map(([first, last]) => (first === last ? periods[first] : `${periods[first]} to ${periods[last]}`));
  return listed(runs.length > RUNS_NAMED ? [...names, 'others'] : names);
}

function sumOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
