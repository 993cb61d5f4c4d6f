import { convertPeriod, firstDayOf, labelOf, labelsFrom, periodOfDay } from '../../calendar.ts';
import type { Frequency } from '../../panel.ts';
import { checkSize } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { fault, PERIOD_NOUNS, quote } from '../wording.ts';
import { type Cut, trimPartPeriods, withinBounds } from './bounds.ts';
import { inPlainForm } from './dialects.ts';
import { type Dating, inCalendarYears } from './fiscal.ts';
import { checkGaps, checkStride } from './gaps.ts';
import { resolvePeriods } from './resolve.ts';
import { convertAll, distinctAscending, spacingOf } from './spacing.ts';
import type { Written } from './written.ts';

export interface Timeline {
  readonly frequency: Frequency;
  readonly periods: readonly string[];
  /** For each written period, its index in `periods`, or DROPPED. */
  readonly slots: readonly number[];
  /** For each written period, a number that orders it among the others, before any summing. */
  readonly moments: readonly number[];
  /** Set where several of the file's periods, or dated transactions, are summed into one. */
  readonly summed?: 'periods' | 'transactions';
  /** Set where some written periods are dropped. */
  readonly cut?: Cut;
}

export interface TimelineFacts extends Dating {
  /** The frequency that the heading of the date column suggests. */
  readonly heading: Frequency;
  readonly items: number;
  /** The number of quantities in the file, blanks included. */
  readonly entries: number;
  /** Whether each row is one unit, so that dated rows can only be transactions. */
  readonly counted?: boolean;
}

export const DROPPED = -1;

const SHORTEST_FIRST: readonly Frequency[] = ['daily', 'weekdays', 'weekly', 'monthly', 'quarterly', 'yearly'];
/** Working days cover five sevenths of the calendar, less holidays. */
const DAILY_COVER = 0.6;
/** More than a week of days with no Saturday or Sunday is a calendar of weekdays. */
const FEWEST_WEEKDAYS = 8;

export function buildTimeline(written: readonly Written[], facts: TimelineFacts, reading: Reading): Timeline {
  const given = reading.options.frequency;
  const [{ place }] = written;
  const hint = facts.heading === 'unknown' && given === 'weekly' ? 'weekly' : facts.heading;
  const resolved = resolvePeriods(inCalendarYears(inPlainForm(written, hint, reading), facts, reading), hint, reading);
  const moments = resolved.ordinals;
  const { within, cut } = withinBounds(resolved, place, reading);
  const distinct = distinctAscending(moments.filter(within));
  if (!reading.options.absentRows && !reading.options.absentPeriods) checkGaps(distinct, resolved, written);
  if (!resolved.dated) {
    const frequency = given ?? resolved.unit;
    const count = distinct[distinct.length - 1] - distinct[0] + 1;
    checkStride(distinct, 'unknown', written[0], reading);
    checkSize(place, facts.items, count);
    const length =
      frequency === 'unknown' ? 'so their length is unknown' : `and taken to be ${PERIOD_NOUNS[frequency]}s`;
    reading.decide('frequency', frequency, `The periods are numbered, not dated, ${length}.`);
    const slots = moments.map((ordinal) => (within(ordinal) ? ordinal - distinct[0] : DROPPED));
    return { frequency, periods: labelsFrom(distinct[0], count, 'unknown'), slots, moments, cut };
  }

  const { unit } = resolved;
  const found = spacingOf(distinct, unit);
  const transactions = facts.counted ? unit === 'daily' : found === 'daily' && !isDailySeries(distinct, facts);
  const weekdays =
    found === 'daily' && !transactions && distinct.length >= FEWEST_WEEKDAYS && distinct.every(isWeekday);
  const spacing = weekdays ? 'weekdays' : transactions ? 'daily' : found;
  const frequency = given ?? (transactions ? (facts.heading === 'weekly' ? 'weekly' : 'monthly') : spacing);
  if (frequency === 'unknown' || rank(frequency) < rank(unit)) {
    const choices = SHORTEST_FIRST.slice(rank(unit)).join(', ');
    throw fault(place, `The periods are ${PERIOD_NOUNS[unit]}s, so --frequency can be only ${choices}.`);
  }
  const occupied = convertAll(distinct, unit, frequency);
  if (!given && !transactions) checkStride(occupied, frequency, written[0], reading);
  const summed = transactions ? 'transactions' : rank(frequency) > rank(spacing) ? 'periods' : undefined;
  const source = transactions ? 'The dates are irregular, so the rows' : `The ${PERIOD_NOUNS[spacing]}s`;
  const noun = PERIOD_NOUNS[frequency];
  const label = labelOf(convertPeriod(moments[0], unit, frequency), frequency);
  const example = label === String(written[0].cell) ? '' : `: ${quote(written[0].cell)} is ${label}`;
  const weekends = weekdays && frequency === 'weekdays' ? ' Weekends are absent, and are no part of the calendar.' : '';
  const text = `${summed ? `${source} are summed into` : 'The periods are'} ${noun}s${example}.${weekends}`;
  reading.decide('frequency', frequency, text);

  const kept: ReturnType<typeof trimPartPeriods> = summed
    ? trimPartPeriods(convertAll(distinct, unit, spacing), spacing, frequency, summed === 'periods', reading)
    : { first: occupied[0], last: occupied[occupied.length - 1] };
  const { first, last } = kept;
  if (last < first) throw fault(place, `The dates cover no whole ${noun}. Leave out --part-periods.`);
  checkSize(place, facts.items, last - first + 1);
  const labels = labelsFrom(first, last - first + 1, frequency);
  const periods = unit === 'weekly' && frequency === unit ? withoutWeek53(labels, first, occupied, reading) : labels;
  const slotOf = new Map(periods.map((period, slot) => [period, slot]));
  const slots = moments.map((ordinal) =>
    within(ordinal) ? (slotOf.get(labels[convertPeriod(ordinal, unit, frequency) - first]) ?? DROPPED) : DROPPED,
  );
  return { frequency, periods, slots, moments, summed, cut: kept.cut ?? cut };
}

function rank(frequency: Frequency): number {
  return SHORTEST_FIRST.indexOf(frequency);
}

function isWeekday(day: number): boolean {
  return firstDayOf(periodOfDay(day, 'weekdays'), 'weekdays') === day;
}

/** Many systems give every year 52 weeks. In a file that has nearly every other week, an absent week 53 is no week. */
function withoutWeek53(labels: string[], first: number, occupied: readonly number[], reading: Reading): string[] {
  const given = reading.options.periodsPerYear;
  const present = new Set(occupied);
  const absent = labels.filter((label, at) => label.endsWith('W53') && !present.has(first + at));
  if (given === 53) reading.decide('periodsPerYear', 53, 'A year has a week 53 where ISO 8601 gives it one.');
  if (given ? given !== 52 : absent.length === 0 || present.size < 0.8 * (labels.length - absent.length)) return labels;
  const text =
    absent.length > 0
      ? `The file has no ${absent.join(' or ')}, which is left out of the calendar`
      : 'No week 53 is added';
  reading.decide('periodsPerYear', 52, `${text}, as in a year of 52 weeks.`);
  return labels.filter((label) => !absent.includes(label));
}

/** A daily series has about one entry for each item and day. A list of transactions has far fewer, or more. */
function isDailySeries(days: readonly number[], { items, entries }: TimelineFacts): boolean {
  const perItemAndDay = entries / (items * days.length);
  return (
    days.length >= DAILY_COVER * (days[days.length - 1] - days[0] + 1) && perItemAndDay > 0.5 && perItemAndDay < 1.1
  );
}
