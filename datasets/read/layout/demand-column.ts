import { type Candidate, OTHER_READINGS } from '../refusal.ts';
import { filledCells } from '../table.ts';
import type { Columns } from './columns.ts';
import { assignable } from './extras.ts';
import { fits, namesAnotherFigure, rankOf } from './names.ts';
import { isSummary } from './summaries.ts';

const COUNT_ROWS: Candidate = { options: { demandColumn: 'none' }, when: 'if each row is one unit' };
/** Headings such as `Value` and `Amount`. */
const VAGUE = 4;

/** True for a table with a heading that only a log of removals or repairs has. */
export function isLog({ header }: Columns): boolean {
  return header.headings.slice(0, 100).some((heading) => fits(heading, 'log'));
}

/** The column of quantities in a table whose rows are periods or transactions; none where each row is one unit. */
export function findDemand(
  columns: Columns,
  numeric: readonly number[],
  free: readonly number[],
  dated: boolean,
): readonly number[] {
  const given = columns.given('demandColumn');
  if (given?.length === 0 && !dated)
    throw columns.fault(
      'Rows can be counted only by their dates, and no column holds dates. Add them, or leave out --demand-column.',
    );
  if (given) return given;
  const rank = (column: number): number => rankOf(columns.heading(column), 'demand');
  // A column with the right name is the demand even if it is full of text, so that its first bad cell is reported.
  const named = columns.named(
    'demand',
    free.filter((column) => numeric.includes(column) || (rank(column) < 2 && !holdsUnits(columns, column))),
  );
  const plain = numeric.filter(
    (column) =>
      !assignable(columns.heading(column)) &&
      !fits(columns.heading(column), 'detail', 'id', 'movement') &&
      !isLabel(columns, column, numeric),
  );
  const parts = plain.filter((column) => !isSummary(columns.heading(column)));
  const candidates = [named, parts, plain].find((found) => found.length > 0) ?? [];
  const log = dated && isLog(columns);
  const unsure = named.length === 0 || rank(named[0]) === VAGUE;
  if (log && unsure && candidates.every((column) => columns.holds(column) === 'nothing' || isMoney(columns, column)))
    return [];
  const name = columns.list(candidates);
  const each = columns.each('demandColumn', candidates);
  if (log && named.length === 0)
    throw columns.fault(
      `This is a log of removals or repairs, and ${name} may not be a quantity.`,
      undefined,
      COUNT_ROWS,
      ...each,
    );
  if (candidates.length === 1 && named.length === 0 && namesAnotherFigure(columns.heading(candidates[0])))
    throw columns.fault(`The only column of numbers, ${name}, does not sound like demand.`, undefined, {
      ...each[0],
      when: 'if it is',
    });
  if (candidates.length === 1) return candidates;
  if (candidates.length > 1) {
    const counts = candidates.filter((column) => !isMoney(columns, column));
    if (columns.header.line === 0 && counts.length === 1) return counts;
    throw columns.fault(`Any of ${name} could be the demand.`, undefined, ...each);
  }
  const labels = numeric.filter((column) => columns.holds(column) === 'numbers');
  const others =
    labels.length > 0 ? `: ${columns.list(labels)} ${labels.length > 1 ? 'do' : 'does'} not sound like demand` : '';
  throw columns.fault(
    `No column holds quantities${others}. Check the export.`,
    undefined,
    { ...COUNT_ROWS, guess: true },
    ...columns.each(
      'demandColumn',
      labels.filter((column) => !fits(columns.heading(column), 'code', 'movement')),
      true,
    ),
    ...OTHER_READINGS,
  );
}

/** A serial number or a counter. A lone series may have any heading, so one of a code counts only among other columns. */
function isLabel(columns: Columns, column: number, numeric: readonly number[]): boolean {
  const alone = numeric.length === 1 && columns.header.headings.length <= 2 && !isLog(columns);
  return !alone && (fits(columns.heading(column), 'code') || columns.labelsIn(column) !== undefined);
}

/** `Units` may head `EA` and `KG`. */
function holdsUnits(columns: Columns, column: number): boolean {
  return fits(columns.heading(column), 'unit') && !columns.sample(column).some((cell) => /\d/.test(String(cell)));
}

/** Every figure has two decimals, and some are not zeros. */
function isMoney(columns: Columns, column: number): boolean {
  const cells = filledCells(columns.sample(column)).map(String);
  return cells.every((cell) => /[.,]\d\d$/.test(cell)) && cells.some((cell) => !/[.,]00$/.test(cell));
}
