import { convertPeriod, labelOf, labelsFrom, type Unit } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import { checkSize } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { counted, fault, quote } from '../wording.ts';
import { inPlainForm } from './dialects.ts';
import { resolvePeriods, type Written } from './resolve.ts';
import { commonStep, convertAll, distinctAscending, spacingOf, stepsOf } from './spacing.ts';

export interface Timeline {
  readonly frequency: Frequency;
  readonly periods: readonly string[];
  /** For each written period, its index in `periods`, or DROPPED. */
  readonly slots: readonly number[];
  /** Set where several of the file's periods, or dated transactions, are summed into one. */
  readonly summed?: 'periods' | 'transactions';
}

export interface TimelineFacts {
  /** The frequency that the heading of the date column suggests. */
  readonly heading: Frequency;
  readonly items: number;
  /** The number of quantities in the file, blanks included. */
  readonly entries: number;
}

export const DROPPED = -1;
export const PERIOD_NOUNS: Readonly<Record<Frequency, string>> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
  unknown: 'period',
};

const SHORTEST_FIRST: readonly Frequency[] = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'];
/** A gap is suspect when it is longer than this and than all the rest of the history. */
const LONGEST_GAP: Readonly<Record<Frequency, number>> = {
  daily: 1826,
  weekly: 260,
  monthly: 60,
  quarterly: 20,
  yearly: 20,
  unknown: 100,
};
/** Working days cover five sevenths of the calendar, less holidays. */
const DAILY_COVER = 0.6;
const FEWEST_FOR_A_STRIDE = 5;

export function buildTimeline(written: readonly Written[], facts: TimelineFacts, reading: Reading): Timeline {
  const hint = facts.heading === 'unknown' && reading.options.frequency === 'weekly' ? 'weekly' : facts.heading;
  const resolved = resolvePeriods(inPlainForm(written, hint, reading), hint, reading);
  const distinct = distinctAscending(resolved.ordinals);
  const given = reading.options.frequency;
  if (!reading.options.absentRows) checkGaps(distinct, resolved.ordinals, resolved.unit, written);
  if (!resolved.dated) {
    const frequency = given ?? resolved.unit;
    checkStride(distinct, 'unknown', written[0], reading);
    checkSize(written[0].place, facts.items, distinct[distinct.length - 1] - distinct[0] + 1);
    const length =
      frequency === 'unknown' ? 'so their length is unknown' : `and taken to be ${PERIOD_NOUNS[frequency]}s`;
    reading.decide('frequency', frequency, `The periods are numbered, not dated, ${length}.`);
    const periods = labelsFrom(distinct[0], distinct[distinct.length - 1] - distinct[0] + 1, 'unknown');
    return { frequency, periods, slots: resolved.ordinals.map((ordinal) => ordinal - distinct[0]) };
  }

  const { unit } = resolved;
  const spacing = spacingOf(distinct, unit);
  const transactions = spacing === 'daily' && !isDailySeries(distinct, facts);
  const frequency = given ?? (transactions ? (facts.heading === 'weekly' ? 'weekly' : 'monthly') : spacing);
  if (frequency === 'unknown' || rank(frequency) < rank(unit)) {
    const choices = SHORTEST_FIRST.slice(rank(unit)).join(', ');
    throw fault(written[0].place, `The periods are ${PERIOD_NOUNS[unit]}s, so --frequency can be only ${choices}.`);
  }
  const ordinals = resolved.ordinals.map((ordinal) => convertPeriod(ordinal, unit, frequency));
  const occupied = distinctAscending(ordinals);
  if (!given && !transactions) checkStride(occupied, frequency, written[0], reading);
  const summed = transactions ? 'transactions' : rank(frequency) > rank(spacing) ? 'periods' : undefined;
  const source = transactions ? 'The dates are irregular, so the rows' : `The ${PERIOD_NOUNS[spacing]}s`;
  const noun = PERIOD_NOUNS[frequency];
  const label = labelOf(ordinals[0], frequency);
  const example = label === String(written[0].cell) ? '' : `: ${quote(written[0].cell)} is ${label}`;
  reading.decide(
    'frequency',
    frequency,
    `${summed ? `${source} are summed into` : 'The periods are'} ${noun}s${example}.`,
  );

  let [first, last] = [occupied[0], occupied[occupied.length - 1]];
  if (summed) [first, last] = trimPartPeriods(convertAll(distinct, unit, spacing), spacing, frequency, reading);
  if (last < first) throw fault(written[0].place, `The dates cover no whole ${noun}. Pass --part-periods keep.`);
  checkSize(written[0].place, facts.items, last - first + 1);
  const slots = ordinals.map((ordinal) => (ordinal < first || ordinal > last ? DROPPED : ordinal - first));
  return { frequency, periods: labelsFrom(first, last - first + 1, frequency), slots, summed };
}

function rank(frequency: Frequency): number {
  return SHORTEST_FIRST.indexOf(frequency);
}

/** A daily series has about one entry for each item and day. A list of transactions has far fewer, or more. */
function isDailySeries(days: readonly number[], { items, entries }: TimelineFacts): boolean {
  const perItemAndDay = entries / (items * days.length);
  return (
    days.length >= DAILY_COVER * (days[days.length - 1] - days[0] + 1) && perItemAndDay > 0.5 && perItemAndDay < 1.1
  );
}

/** One mistyped year would otherwise add decades of zeros to every item. */
function checkGaps(
  distinct: readonly number[],
  ordinals: readonly number[],
  unit: Frequency,
  written: readonly Written[],
): void {
  const steps = stepsOf(distinct);
  const gap = steps.reduce((longest, step) => Math.max(longest, step), 0);
  if (gap <= Math.max(LONGEST_GAP[unit], distinct[distinct.length - 1] - distinct[0] - gap)) return;
  const before = steps.indexOf(gap);
  const { cell, place } = written[ordinals.indexOf(distinct[before < steps.length / 2 ? before : before + 1])];
  throw fault(
    place,
    `${quote(cell)} is ${counted(gap, PERIOD_NOUNS[unit])} away from the rest of the data. Correct it, or pass ` +
      '--absent-rows zero or --absent-rows missing to accept the gap.',
  );
}

/** Fortnights or half-years would otherwise be read as series in which most periods have no demand. */
function checkStride(distinct: readonly number[], frequency: Frequency, { place }: Written, reading: Reading): void {
  const stride = commonStep(distinct);
  if (reading.options.absentRows || distinct.length < FEWEST_FOR_A_STRIDE || stride === 1) return;
  if (stepsOf(distinct).some((step) => step !== stride)) return;
  throw fault(
    place,
    `The periods are all ${counted(stride, PERIOD_NOUNS[frequency])} apart. Number them 1, 2, 3, sum them into longer ` +
      'periods with --frequency, or pass --absent-rows zero if there was no demand between them.',
  );
}

/** The first and last periods to keep, when `distinct` periods of one unit are summed into a longer one. */
function trimPartPeriods(distinct: readonly number[], from: Unit, to: Unit, reading: Reading): [number, number] {
  const ends = [distinct[0], distinct[distinct.length - 1]];
  const [first, last] = ends.map((ordinal) => convertPeriod(ordinal, from, to));
  const partFirst = convertPeriod(ends[0] - 1, from, to) === first;
  const partLast = convertPeriod(ends[1] + 1, from, to) === last;
  if (!partFirst && !partLast) return [first, last];
  const policy = reading.options.partPeriods ?? 'keep';
  const parts = [...new Set([...(partFirst ? [first] : []), ...(partLast ? [last] : [])])].map((part) =>
    labelOf(part, to),
  );
  reading.decide(
    'partPeriods',
    policy,
    `The data runs from ${labelOf(ends[0], from)} to ${labelOf(ends[1], from)}, so ${parts.join(' and ')} may be ` +
      `incomplete; ${parts.length > 1 ? 'they are' : 'it is'} ${policy === 'keep' ? 'kept' : 'dropped'}.`,
  );
  return policy === 'keep' ? [first, last] : [first + Number(partFirst), last - Number(partLast)];
}
