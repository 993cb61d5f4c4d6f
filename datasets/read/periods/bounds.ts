import { convertPeriod, firstDayOf, labelOf, periodOfDay, type Unit } from '../../calendar.ts';
import { flagOf, type ReadOptions } from '../options.ts';
import type { Reading } from '../reading.ts';
import { fault, PERIOD_NOUNS, quote } from '../wording.ts';
import { isYear, parseLabel } from './label.ts';
import type { Resolved } from './resolve.ts';

/** The option, with its value, that leaves some of the file's periods out. */
export type Cut = readonly [keyof ReadOptions, string];

/** Tells the periods that lie between `--first-period` and `--last-period`, and records those options. */
export function withinBounds(
  resolved: Resolved,
  place: string,
  reading: Reading,
): { within: (ordinal: number) => boolean; cut?: Cut } {
  const limits = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  let cut: Cut | undefined;
  (['firstPeriod', 'lastPeriod'] as const).forEach((key, end) => {
    const given = reading.options[key];
    if (given === undefined) return;
    const limit = boundOf(given, end, resolved);
    if (Number.isNaN(limit)) {
      const example = labelOf(resolved.ordinals[0], resolved.dated ? resolved.unit : 'unknown');
      throw fault(place, `--${flagOf(key)} cannot be ${quote(given)}. Write it like ${example}.`);
    }
    limits[end] = limit;
    if (resolved.ordinals.some((ordinal) => (end === 0 ? ordinal < limit : ordinal > limit))) {
      cut = [key, given];
      reading.decide(key, given, `Periods ${end === 0 ? 'before' : 'after'} ${given} are dropped.`);
    }
  });
  const within = (ordinal: number): boolean => ordinal >= limits[0] && ordinal <= limits[1];
  if (!resolved.ordinals.some(within))
    throw fault(place, 'No period lies within --first-period and --last-period. Check them.');
  return { within, cut };
}

/** The first or last of the file's periods that a label covers; NaN if it is no label of that kind. */
function boundOf(text: string, end: number, { dated, unit }: Resolved): number {
  const label = parseLabel(text.trim());
  if (!dated) return label?.kind === 'numbered' ? label.ordinal : Number.NaN;
  const bound =
    label?.kind === 'numbered' && isYear(label.ordinal) ? { unit: 'yearly' as const, ordinal: label.ordinal } : label;
  if (!bound || !('unit' in bound)) return Number.NaN;
  const ordinal = periodOfDay(firstDayOf(bound.ordinal + end, bound.unit) - end, unit);
  // A week belongs to the month of its Thursday.
  const outside =
    unit === 'weekly' && bound.unit !== 'daily' && convertPeriod(ordinal, unit, bound.unit) !== bound.ordinal;
  return outside ? ordinal + 1 - 2 * end : ordinal;
}

/**
 * The first and last periods to keep, when `distinct` periods of one unit are summed into a longer one. `regular` says
 * that the file has every one of them, so that a period which they do not fill is surely incomplete.
 */
export function trimPartPeriods(
  distinct: readonly number[],
  from: Unit,
  to: Unit,
  regular: boolean,
  reading: Reading,
): { first: number; last: number; cut?: Cut } {
  const ends = [distinct[0], distinct[distinct.length - 1]];
  const [first, last] = ends.map((ordinal) => convertPeriod(ordinal, from, to));
  const partFirst = convertPeriod(ends[0] - 1, from, to) === first;
  const partLast = convertPeriod(ends[1] + 1, from, to) === last;
  if (!partFirst && !partLast) return { first, last };
  const unfinished = partLast && last - first > 1 && (regular || stopsShort(distinct, from, to));
  const policy = reading.options.partPeriods ?? (unfinished ? 'drop-last' : 'keep');
  const [dropsFirst, dropsLast] = [partFirst && policy === 'drop', partLast && policy !== 'keep'];
  const fate = (part: number, dropped: boolean): string =>
    `${labelOf(part, to)} ${dropped && part === last && unfinished ? `is not a whole ${PERIOD_NOUNS[to]}` : 'may be incomplete'}, and is ${dropped ? 'dropped' : 'kept'}`;
  const fates = [
    ...(partFirst && first < last ? [fate(first, dropsFirst)] : []),
    ...(partLast || first === last ? [fate(last, dropsLast)] : []),
  ];
  reading.decide(
    'partPeriods',
    policy,
    `The data runs from ${labelOf(ends[0], from)} to ${labelOf(ends[1], from)}: ${fates.join('; ')}.`,
  );
  return {
    first: first + Number(dropsFirst),
    last: last - Number(dropsLast),
    cut: dropsFirst || dropsLast ? ['partPeriods', policy] : undefined,
  };
}

/** Whether the dates stop far earlier in the last period than they do in the others. */
function stopsShort(distinct: readonly number[], from: Unit, to: Unit): boolean {
  const reached = new Map<number, number>();
  for (const ordinal of distinct) {
    const period = convertPeriod(ordinal, from, to);
    const start = firstDayOf(period, to);
    reached.set(period, (firstDayOf(ordinal + 1, from) - start) / (firstDayOf(period + 1, to) - start));
  }
  const shares = [...reached.values()];
  const last = shares.pop() as number;
  shares.sort((a, b) => a - b);
  const usual = shares[Math.floor((shares.length - 1) / 4)];
  const datesEach = distinct.length / reached.size;
  // The more dates a period has, the nearer its end the last of them falls.
  const margin = Math.max(0.15, Math.min(usual / 2, 3 / datesEach));
  return shares.length >= 2 && distinct.length >= 10 && datesEach >= 1.5 && usual >= 2 / 3 && last < usual - margin;
}
