import type { Columns } from '../layout/columns.ts';
import { areTransactions } from '../layout/dates.ts';
import type { Plan } from '../layout/frame.ts';
import { isNumeric } from '../numbers.ts';
import type { ReadOptions } from '../options.ts';
import { integerFormOf } from '../periods/integers.ts';
import { isDate, isYear, parseLabel } from '../periods/label.ts';
import { isUnbroken, stepsOf } from '../periods/spacing.ts';
import type { Reading } from '../reading.ts';
import { type Cell, filledCells } from '../table.ts';
import { quote } from '../wording.ts';

/** One way in which a plan can be absurd. */
interface Rule {
  /** Whoever passes one of these means what the rule would doubt. */
  readonly unless: readonly (keyof ReadOptions)[];
  /** A refusal whose candidates are the readings that would make more sense. */
  readonly doubt: (plan: Plan, columns: Columns, reading: Reading) => Error | undefined;
}

const RULES: readonly Rule[] = [
  { unless: ['idColumn', 'dateColumn'], doubt: datesAsItems },
  { unless: ['headerRow'], doubt: dataAsHeadings },
  { unless: ['layout'], doubt: labelsAsDemand },
  { unless: ['layout'], doubt: transactionsAsSeries },
];

/** The sense check on a plan, from the headings and the first rows. */
export function checkPlan(plan: Plan, columns: Columns, reading: Reading): void {
  for (const { unless, doubt } of RULES) {
    const refusal = reading.insists(...unless) ? undefined : doubt(plan, columns, reading);
    if (refusal) throw refusal;
  }
}

function datesAsItems({ ids, layout, quantities, dates }: Plan, columns: Columns): Error | undefined {
  if (ids.length !== 1 || layout !== 'wide-by-item' || dates.columns.length > 0) return undefined;
  const period = parseLabel(columns.heading(quantities[0]));
  if (period && period.kind !== 'numbered') return undefined;
  const cells = filledCells(columns.sample(ids[0]));
  const withinYear = period?.word === 'month-name' || period?.frequency === 'quarterly';
  const years =
    withinYear &&
    cells.length > 1 &&
    cells.every((cell, row) => isYear(cell) && (row === 0 || Math.abs(Number(cell) - Number(cells[row - 1])) === 1));
  if (!years && columns.holds(ids[0]) !== 'dates' && !areSpacedDates(cells)) return undefined;
  const text = `${columns.list(ids)} holds ${years ? 'years' : 'dates'}, not the ids of items.`;
  return columns.fault(text, ids[0], { options: { dateColumn: [columns.reference(ids[0])] }, evidence: text });
}

/** Spreadsheet dates a week or a month apart, which part numbers are not. */
function areSpacedDates(cells: readonly Cell[]): boolean {
  const form =
    cells.length > 2 && cells.every((cell) => typeof cell === 'number') ? integerFormOf(cells, false) : undefined;
  const days = cells
    .map((cell) => form?.read(Number(cell)))
    .map((date) => (date?.unit === 'daily' ? date.ordinal : Number.NaN));
  return !days.some(Number.isNaN) && isUnbroken(days) && stepsOf(days).every((step) => Math.abs(step) >= 7);
}

function dataAsHeadings(
  { header, layout, quantities, dates }: Plan,
  columns: Columns,
  { options }: Reading,
): Error | undefined {
  if (header.line === 0) return undefined;
  const first = header.headings[quantities[0]] ?? '';
  const isData =
    layout === 'wide-by-item'
      ? header.line > 1 &&
        (columns.hasPeriodHeadings ? header.cells.filter(isNumeric).length > quantities.length + 1 : isNumeric(first))
      : dates.columns.some((column) => isDate(header.headings[column])) || (layout === 'long' && isNumeric(first));
  const guessed =
    options.headerRow !== undefined &&
    header.line > 1 &&
    isNumeric(first) &&
    !(layout === 'wide-by-item' && isYear(first));
  if (!isData && !guessed) return undefined;
  const earlier = [...new Set([header.line - 1, 1, 0])].filter((line) => line < header.line);
  const reason = `Row ${header.line} would be the headings, but it looks like data. Give the table a row of headings.`;
  return columns.fault(reason, undefined, ...earlier.map((headerRow) => ({ options: { headerRow }, guess: true })));
}

function labelsAsDemand({ quantities, layout, header }: Plan, columns: Columns): Error | undefined {
  // Headings that are periods or items vouch for their columns. A single column was checked when it was chosen.
  if (layout === 'single' || layout === 'long') return undefined;
  if (columns.hasPeriodHeadings ? layout === 'wide-by-item' : layout === 'wide-by-period' && header.line > 0)
    return undefined;
  const column = quantities.slice(0, 20).find((each) => columns.labelsIn(each));
  if (column === undefined) return undefined;
  const name = columns.reference(column);
  return columns.fault(`${quote(name)} holds ${columns.labelsIn(column)}, not quantities.`, column, {
    options: { ignoreColumn: [name] },
    guess: true,
  });
}

function transactionsAsSeries({ layout, header, dates, quantities }: Plan, columns: Columns): Error | undefined {
  if (layout !== 'wide-by-period' || header.line > 0 || !areTransactions(columns, dates)) return undefined;
  const reason = 'The rows look like transactions, but there are no headings to say which column is which. Add them.';
  const pairs = quantities.slice(0, 3).flatMap((id) =>
    quantities
      .slice(0, 3)
      .filter((other) => other !== id)
      .map((demand) => [id, demand]),
  );
  return columns.fault(
    reason,
    undefined,
    ...pairs.slice(0, 3).map(([id, demand]) => ({
      options: { idColumn: [columns.reference(id)], demandColumn: columns.reference(demand) },
    })),
    { options: { layout }, when: 'if each column is an item' },
  );
}
