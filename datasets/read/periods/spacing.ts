import { convertPeriod, firstDayOf, periodOfDay, type Unit } from '../../calendar.ts';

/** Two dates can be any distance apart by chance. */
const FEWEST_FOR_A_PATTERN = 3;
/** The last working day of a month can be this many days before the first of the next. */
const MONTH_END_DAYS = 4;

export function distinctAscending(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function stepsOf(ordinals: readonly number[]): number[] {
  return ordinals.slice(1).map((ordinal, index) => ordinal - ordinals[index]);
}

/** The largest number that divides every step between ascending ordinals; 0 for a single one. */
export function commonStep(ordinals: readonly number[]): number {
  return stepsOf(ordinals).reduce(greatestCommonDivisor, 0);
}

/** The unit that distinct ascending periods really count: months that are all three apart stand for quarters. */
export function spacingOf(ordinals: readonly number[], unit: Unit): Unit {
  if (unit === 'daily') {
    const days = commonStep(ordinals);
    const weekly = ordinals.length < FEWEST_FOR_A_PATTERN ? days === 7 : days % 7 === 0;
    // 1 February and 1 March are four weeks apart, so months are tried first.
    if (marksMonths(ordinals)) return spacingOf(convertAll(ordinals, unit, 'monthly'), 'monthly');
    return weekly ? 'weekly' : 'daily';
  }
  if (unit !== 'monthly' || ordinals.length < FEWEST_FOR_A_PATTERN) return unit;
  const step = commonStep(ordinals);
  return step === 12 ? 'yearly' : step === 3 ? 'quarterly' : unit;
}

/** True where the days fall one in each period, with none left out. */
export function isUnbroken(days: readonly number[]): boolean {
  const ascending = distinctAscending(days);
  return isConsecutive(convertAll(ascending, 'daily', spacingOf(ascending, 'daily')));
}

export function convertAll(ordinals: readonly number[], from: Unit, to: Unit): number[] {
  return distinctAscending(ordinals.map((ordinal) => convertPeriod(ordinal, from, to)));
}

function isConsecutive(ordinals: readonly number[]): boolean {
  return ordinals[ordinals.length - 1] - ordinals[0] === ordinals.length - 1;
}

/** All on one day of the month, or all at the start or end of a month. */
function marksMonths(days: readonly number[]): boolean {
  const months = days.map((day) => periodOfDay(day, 'monthly'));
  const fromStart = days.map((day, index) => day - firstDayOf(months[index], 'monthly'));
  const toEnd = days.map((day, index) => firstDayOf(months[index] + 1, 'monthly') - day);
  if (fromStart.every((offset) => offset === fromStart[0])) return true;
  if (days.every((_, index) => fromStart[index] === 0 || toEnd[index] === 1)) return true;
  const oneEach = new Set(months).size === days.length;
  return oneEach && (toEnd.every((left) => left <= MONTH_END_DAYS) || fromStart.every((gone) => gone < MONTH_END_DAYS));
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
