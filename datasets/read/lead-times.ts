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

/** The unit in a heading such as `Lead time (days)` or a cell such as `6 weeks`. */
export function unitNamed(text: Cell): CalendarUnit | undefined {
  const words = wordsOf(text).replace(/(?<=\d|time)(?=\p{L})(?!s\b)/gu, ' ');
  return (Object.keys(UNITS) as CalendarUnit[]).find((unit) => UNITS[unit].words.test(words));
}

export function convertTime(time: number, from: CalendarUnit, to: CalendarUnit): number {
  return from === to ? time : (time * UNITS[from].days) / UNITS[to].days;
}

/** Lead times in periods. `stated` is the unit that the file gives them, if any. */
export function leadTimesInPeriods(
  place: string,
  times: Float64Array,
  stated: CalendarUnit | undefined,
  frequency: Frequency,
  reading: Reading,
): Float64Array {
  const periods = `${PERIOD_NOUNS[frequency]}s` as LeadTimeUnit;
  const known = reading.options.leadTimeUnit ?? stated;
  const tooLong = (time: number): boolean =>
    periods !== 'periods' && time > 6 && convertTime(time, periods, 'days') > LONGEST_TYPICAL_DAYS;
  const inDays = !known && times.filter(tooLong).length * 2 > times.filter((time) => time > 0).length;
  const unit = known ?? (inDays ? 'days' : 'periods');
  if (unit === 'periods' || unit === periods) {
    reading.decide('leadTimeUnit', unit, `Lead times are taken to be in ${periods}.`);
    return times;
  }
  if (periods === 'periods') {
    const cure = 'Pass --frequency, or --lead-time-unit periods.';
    throw fault(place, `Lead times are in ${unit}, but the length of a period is unknown. ${cure}`);
  }
  const reason = inDays ? `, because they have no unit and are too long to be ${periods}` : '';
  reading.decide('leadTimeUnit', unit, `Lead times are converted from ${unit} to ${periods}${reason}.`);
  return times.map((time) => convertTime(time, unit, periods));
}
