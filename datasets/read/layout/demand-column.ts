import { type Candidate, OTHER_READINGS } from '../refusal.ts';
import { filledCells } from '../table.ts';
import type { Columns } from './columns.ts';
import { areTransactions, fallOnDays } from './dates.ts';
import { assignable } from './extras.ts';
import type { DateColumns } from './frame.ts';
import { areSapMovements, fits, namesAnotherFigure, rankOf } from './names.ts';
import { isSummary } from './summaries.ts';

/** The columns of a table whose rows are periods or transactions, once its ids and dates are known. */
export interface Remaining {
  readonly ids: readonly number[];
  readonly dates: DateColumns;
  readonly free: readonly number[];
  /** Those of the free ones that hold numbers, or nothing yet. */
  readonly numeric: readonly number[];
}

const COUNT_ROWS: Candidate = { options: { demandColumn: 'none' }, when: 'if each row is one unit' };
/** Headings such as `Value` and `Amount`. */
const VAGUE = 4;
/** No repair takes this many of one part every time. */
const MOST_REMOVED = 50;

/** True for a table with a heading that only a log of removals or repairs has, and rows that are single events. */
export function isLog(columns: Columns, dates: DateColumns): boolean {
  const headings = columns.header.headings.slice(0, 100).filter((heading) => fits(heading, 'log'));
  if (headings.length === 0 || dates.columns.length === 0) return false;
  return headings.some((heading) => fits(heading, 'serial')) || fallOnDays(columns, dates);
}

/** The column of quantities; none where each row is one unit. */
export function findDemand(columns: Columns, remaining: Remaining): readonly number[] {
  const dated = remaining.dates.columns.length > 0;
  const given = columns.given('demandColumn');
  if (given?.length === 0 && !dated)
    throw columns.fault('Rows can be counted only by their dates, and there are none. Leave out --demand-column.');
  if (given) return given;
  const named = namedAsDemand(columns, remaining);
  const candidates = named.length > 0 ? named : unnamedFigures(columns, remaining);
  const log = isLog(columns, remaining.dates);
  const unsure = named.length === 0 || rankOf(columns.heading(named[0]), 'demand') === VAGUE;
  if (log && unsure && candidates.every((column) => describesRepair(columns, column))) return [];
  if (candidates.length === 0) return countedOrRefused(columns, remaining);

  const name = columns.list(candidates);
  const each = columns.each('demandColumn', candidates);
  if (log && named.length === 0)
    throw columns.fault(`This is a log of repairs, and ${name} may not be a quantity.`, undefined, COUNT_ROWS, ...each);
  if (candidates.length > 1) throw columns.fault(`Any of ${name} could be the demand.`, undefined, ...each);
  if (named.length > 0 || !namesAnotherFigure(columns.heading(candidates[0]))) return candidates;
  const reason = `The only column of numbers, ${name}, does not sound like demand. Export the demand itself.`;
  throw columns.fault(reason, undefined, { ...each[0], when: 'if it is' });
}

/** A column with the right name is the demand even if it is full of text, so that its first bad cell is reported. */
function namedAsDemand(columns: Columns, { free, numeric }: Remaining): number[] {
  const holdsUnits = (column: number): boolean =>
    fits(columns.heading(column), 'unit') && !columns.sample(column).some((cell) => /\d/.test(String(cell)));
  const isPlain = (column: number): boolean => rankOf(columns.heading(column), 'demand') < 2 && !holdsUnits(column);
  return columns.named(
    'demand',
    free.filter((column) => numeric.includes(column) || isPlain(column)),
  );
}

/** The columns of numbers that nothing shows to be something other than demand. */
function unnamedFigures(columns: Columns, { ids, dates, numeric }: Remaining): number[] {
  // The only figure in a table of periods may have almost any heading, and any values.
  const alone =
    numeric.length === 1 &&
    !fits(columns.heading(numeric[0]), 'serial') &&
    (ids.length === 0 ? !isLog(columns, dates) : !fallOnDays(columns, dates));
  const plain = numeric.filter((column) => {
    const heading = columns.heading(column);
    if (assignable(heading) || fits(heading, 'detail', 'id', 'movement') || areSapMovements(columns.sample(column)))
      return false;
    return alone || !(fits(heading, 'code') || columns.labelsIn(column));
  });
  const narrowings = [(column: number): boolean => !isSummary(columns.heading(column))];
  if (columns.header.line === 0)
    narrowings.push(
      (column) => !isMoney(columns, column),
      // The number of the plant.
      (column) => columns.distinct(column) > 1 || Number(columns.sample(column)[0]) <= MOST_REMOVED,
      (column) =>
        columns.distinct(column) !== columns.distinct(...ids) ||
        columns.distinct(column, ...ids) > columns.distinct(column),
    );
  return narrowings.reduce((left, keeps) => (left.some(keeps) ? left.filter(keeps) : left), plain);
}

/** Irregular dates beside parts, with no figure but the numbers of orders and machines, can only be a list of events. */
function countedOrRefused(columns: Columns, { ids, dates, numeric, free }: Remaining): readonly number[] {
  const numbers = numeric.filter((column) => columns.holds(column) === 'numbers');
  const isCode = (column: number): boolean =>
    fits(columns.heading(column), 'id', 'movement', 'serial') ||
    (fits(columns.heading(column), 'code', 'detail') && columns.labelsIn(column) !== undefined);
  const hasDigits = (column: number): boolean => /^\d[\d.,]* ?\p{L}*$/u.test(String(columns.sample(column)[0]));
  const events = ids.length > 0 && areTransactions(columns, dates) && !fits(columns.heading(dates.columns[0]), 'stamp');
  if (events && free.every((column) => isCode(column) || !(numeric.includes(column) || hasDigits(column)))) return [];
  const which =
    numbers.length > 0 ? `: ${columns.list(numbers)} ${numbers.length > 1 ? 'do' : 'does'} not sound like demand` : '';
  const rivals = numbers.filter((column) => !isCode(column) && !columns.labelsIn(column));
  throw columns.fault(
    `No column holds quantities${which}. Check the export.`,
    undefined,
    ...columns.each('demandColumn', rivals),
    { ...COUNT_ROWS, guess: true },
    ...OTHER_READINGS,
  );
}

/** Hours, costs and distances. */
function describesRepair(columns: Columns, column: number): boolean {
  const large = filledCells(columns.sample(column)).every((cell) => Number(cell) > MOST_REMOVED);
  return large || isMoney(columns, column) || fits(columns.heading(column), 'measure');
}

/** Every figure has two decimals, and some are not zeros. */
function isMoney(columns: Columns, column: number): boolean {
  const cells = filledCells(columns.sample(column)).map(String);
  return cells.every((cell) => /[.,]\d\d$/.test(cell)) && cells.some((cell) => !/[.,]00$/.test(cell));
}
