import { convertPeriod, labelOf, labelsFrom, type Unit } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import { checkSize } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { fault, PERIOD_NOUNS, quote } from '../wording.ts';
import { inPlainForm } from './dialects.ts';
import { checkGaps, checkStride } from './gaps.ts';
import { resolvePeriods, type Written } from './resolve.ts';
import { convertAll, distinctAscending, spacingOf } from './spacing.ts';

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

const SHORTEST_FIRST: readonly Frequency[] = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'];
/** Working days cover five sevenths of the calendar, less holidays. */
const DAILY_COVER = 0.6;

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
