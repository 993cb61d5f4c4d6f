import type { Frequency } from '../panel.ts';
import { word, wordsOf } from './layout/words.ts';
import type { LeadTimeUnit } from './options.ts';
import type { Reading } from './reading.ts';
import type { Cell } from './table.ts';
import { fault, PERIOD_NOUNS } from './wording.ts';

type CalendarUnit = Exclude<LeadTimeUnit, 'periods'>;

/** Working days come first, since their names hold the word for days. */
const UNITS: Readonly<Record<CalendarUnit, { readonly days: number; readonly words: RegExp }>> = {
  'working-days': { days: 7 / 5, words: word('(?:work(?:ing)?|business) ?days?|(?:arbeits|werk)tagen?|jours ouvres') },
  days: { days: 1, words: word('d|days?|tagen?|jours?|dias?|giorni|dagen|dagar') },
  weeks: { days: 7, words: word('w|wks?|weeks?|wochen?|semaines?|semanas?|settimane|weken') },
  months: { days: 365.25 / 12, words: word('m|mo|mths?|months?|monaten?|mois|meses|mesi|maanden') },
  quarters: { days: 365.25 / 4, words: word('quarters?') },
  years: { days: 365.25, words: word('yrs?|years?') },
};
/** A typical lead time of more than eighteen months is a number of days that has been taken for periods. */
const LONGEST_TYPICAL_DAYS = 548;
/** SAP keeps these in calendar days. */
const ALWAYS_DAYS = word('plifz|planlieferzeit|pl(?:anned|nd)? del\\w* time|pdt');

/** The unit in a heading such as `Lead time (days)` or a cell such as `6 weeks`. */
export function unitNamed(text: Cell): CalendarUnit | undefined {
  const words = wordsOf(text).replace(/(?<=\d|time)(?=\p{L})(?!s\b)/gu, ' ');
  const unit = (Object.keys(UNITS) as CalendarUnit[]).find((each) => UNITS[each].words.test(words));
  return unit ?? (ALWAYS_DAYS.test(words) ? 'days' : undefined);
}

export function convertTime(time: number, from: CalendarUnit, to: CalendarUnit): number {
  return from === to ? time : (time * UNITS[from].days) / UNITS[to].days;
}

function unitOfPeriods(frequency: Frequency): LeadTimeUnit {
  return frequency === 'weekdays' ? 'working-days' : (`${PERIOD_NOUNS[frequency]}s` as LeadTimeUnit);
}

/** One lead time in periods. `place` is where it was given. */
export function leadTimeInPeriods(place: string, time: number, unit: LeadTimeUnit, frequency: Frequency): number {
  const periods = unitOfPeriods(frequency);
  if (unit === 'periods') return time;
  if (periods !== 'periods') return convertTime(time, unit, periods);
  throw fault(
    place,
    `Lead times are in ${unit}, but the length of a period is unknown. Give that length with --frequency.`,
    { options: { frequency: 'monthly' }, when: 'for months' },
    { options: { frequency: 'weekly' }, when: 'for weeks' },
    { options: { leadTimeUnit: 'periods' } },
  );
}

/** Lead times in periods. `stated` is the unit that the file gives them, if any. */
export function leadTimesInPeriods(
  place: string,
  times: Float64Array,
  stated: CalendarUnit | undefined,
  frequency: Frequency,
  reading: Reading,
): Float64Array {
  const periods = unitOfPeriods(frequency);
  const known = reading.options.leadTimeUnit ?? stated;
  const sign = known || periods === 'periods' || frequency === 'daily' ? undefined : signOfDays(place, times, periods);
  const unit = known ?? (sign ? 'days' : 'periods');
  if (unit === 'periods' || unit === periods) {
    reading.decide('leadTimeUnit', unit, `Lead times are taken to be in ${periods}.`);
    return times;
  }
  const converted = times.map((time) => leadTimeInPeriods(place, time, unit, frequency));
  const reason = sign ? `, because they have no unit and ${sign}` : '';
  reading.decide('leadTimeUnit', unit, `Lead times are converted from ${unit} to ${periods}${reason}.`);
  return converted;
}

/** What shows lead times with no unit to be days, if anything does. Where they could be either, the user is asked. */
function signOfDays(place: string, all: Float64Array, periods: CalendarUnit): string | undefined {
  const times = all.filter((time) => time > 0);
  const share = (test: (time: number) => boolean): number => times.filter(test).length / times.length;
  const exceeds = (days: number): boolean =>
    share((time) => time > 6 && convertTime(time, periods, 'days') > days) > 0.5;
  if (exceeds(LONGEST_TYPICAL_DAYS)) return `are too long to be ${periods}`;
  if (periods === 'working-days') return undefined;
  // People give days in whole weeks or round numbers, and months as 1, 2, 3, 6 or 12.
  const round = share((time) => time % 7 === 0 || time % 5 === 0) >= 0.75;
  const longest = periods === 'weeks' ? 28 : 14;
  if (round && share((time) => time >= longest) > 0) return 'are round numbers of days, such as 14 and 30';
  if (
    !exceeds(366) &&
    !(round && new Set(times).size > 1) &&
    !(periods !== 'weeks' && times.length > 2 && share((time) => time > 24) >= 0.2)
  )
    return undefined;
  throw fault(
    place,
    `The lead times have no unit, and could be days or ${periods}: ${[...new Set(times)].slice(0, 3).join(', ')}. Put the unit in the heading.`,
    ...(['days', periods] as const).map((leadTimeUnit) => ({ options: { leadTimeUnit } })),
  );
}
