import { MISSING, NUMBER } from './cell-reader.ts';
import type { Grid } from './grid.ts';
import type { Reading } from './reading.ts';
import type { Survey } from './survey.ts';
import { counted, fault } from './wording.ts';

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
  return { keep: periods.length, drop: filled, 'drop-zeros': active }[policy];
}
