import { MISSING, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import { counted, fault } from './wording.ts';

const PERIODS_COMPARED = 5;
/** Smaller totals fall by two thirds by chance. */
const STEADY_TOTAL = 50;

/**
 * The number of periods to keep. A report laid out for the whole year has blank columns for the months to come,
 * which are not months of no demand. Where it has zeros instead, only the user can tell.
 */
export function lastPeriodEnd({ states, values }: Grid, survey: Survey, reading: Reading): number {
  const { periods } = survey.timeline;
  const endOf = (counts: (at: number) => boolean): number => {
    for (let end = periods.length; end > 0; end--) {
      for (let at = end - 1; at < states.length; at += periods.length) if (counts(at)) return end;
    }
    return 0;
  };
  if (!states.some((state) => state & NUMBER)) {
    const { others, referenceOf } = survey.parts[0].plan;
    const rivals = others.slice(0, 8).map(referenceOf);
    const guesses = rivals.map((demandColumn) => ({ options: { demandColumn }, guess: true }));
    throw fault(survey.parts[0].table.name, 'Every quantity is blank or missing. Check the export.', ...guesses);
  }
  const numbered = endOf((at) => (states[at] & (NUMBER | MISSING)) !== 0);
  // Periods with no cell at all come last only where a part period has been dropped after them.
  const filled = endOf((at) => states[at] !== 0) > numbered ? numbered : periods.length;
  const active = endOf((at) => values[at] !== 0 || (states[at] & MISSING) !== 0) || filled;
  const policy = reading.options.emptyPeriods ?? 'drop';
  if (filled < periods.length) {
    const outcome = `they are ${policy === 'keep' ? 'kept' : 'dropped'}`;
    const text = `No item has a quantity in the ${counted(periods.length - filled, 'period')} after ${periods[filled - 1]}; ${outcome}.`;
    reading.decide('emptyPeriods', policy, text);
  }
  if (active < filled && (states.length > periods.length || policy === 'drop-zeros')) {
    const outcome =
      policy === 'drop-zeros' ? 'they are dropped' : 'that counts as no demand, unless --empty-periods is drop-zeros';
    const text = `Every item has zero in the ${counted(filled - active, 'period')} after ${periods[active - 1]}; ${outcome}.`;
    reading.decide('emptyPeriods', policy, text);
  }
  warnOfShortPeriod(values, periods, active, reading);
  return { keep: periods.length, drop: filled, 'drop-zeros': active }[policy];
}

/** A report that is run early in a month shows that month with a few days' demand. Only the user knows when it was run. */
function warnOfShortPeriod(values: Float64Array, periods: readonly string[], end: number, reading: Reading): void {
  if (end <= PERIODS_COMPARED || values.length === periods.length) return;
  const totalAt = (period: number): number => {
    let total = 0;
    for (let at = period; at < values.length; at += periods.length) total += values[at];
    return total;
  };
  const last = totalAt(end - 1);
  if (last * 3 > totalAt(end - 2)) return;
  const totals = Array.from({ length: PERIODS_COMPARED }, (_, back) => totalAt(end - 2 - back));
  const least = Math.min(...totals);
  if (least < STEADY_TOTAL || last * 3 > least || last > Math.max(...totals) / 5 || reading.options.lastPeriod) return;
  const text = `${periods[end - 1]} has ${counted(last, 'unit')}, and each of the ${PERIODS_COMPARED} periods before it at least ${counted(least, 'unit')}. If it was not over when the file was made, pass --last-period ${periods[end - 2]}.`;
  reading.decide('lastPeriod', periods[periods.length - 1], text);
}
