import type { Grid, Pass } from './grid.ts';
import { agree } from './hidden-totals.ts';
import { isGrandTotal } from './layout/summaries.ts';
import { parseNumber } from './numbers.ts';
import type { Reading } from './reading.ts';
import type { Row } from './table.ts';
import { counted, fault, placeOf } from './wording.ts';

function sumOf({ cells }: Row, { part }: Pass, { sign, reader }: Grid): number {
  const quantities = part.plan.quantities.map((column) => cells[column]);
  const values = quantities.map((cell) => (typeof cell === 'number' ? cell : parseNumber(cell, reader.numbers.mark)));
  return sign * values.reduce((total, value) => total + (value || 0), 0);
}

/** How many times over the rows add up to the table's grand total, where that is more than once. */
export function timesTheTotal(pass: Pass, grid: Grid): number | undefined {
  const { lastTotal } = pass.rows;
  if (!lastTotal?.cells.some(isGrandTotal) || pass.sum <= 0) return undefined;
  return [2, 3, 4].find((levels) => agree(pass.sum, levels * sumOf(lastTotal, pass, grid)));
}

/** Checks the rows that were set aside as totals against the quantities that were read. */
export function reconcile(pass: Pass, grid: Grid, reading: Reading): void {
  const { part, rows, sum, sumsAbove } = pass;
  const { name } = part.table;
  const { unlabelled, lastTotal } = rows;
  unlabelled.forEach((row, index) => {
    const group = (sumsAbove[index] ?? sum) - (index > 0 ? (sumsAbove[index - 1] ?? sum) : 0);
    const adds = [group, sum].some((each) => agree(each, sumOf(row, pass, grid)));
    if (adds && reading.options.totals !== 'keep') return;
    throw fault(placeOf(name, row.line), 'The row has quantities but no id or date. Label it, or remove it.', {
      options: { blankLabels: 'fill' },
      when: 'to repeat the label above',
    });
  });
  if (unlabelled.length > 0) {
    const which = `${counted(unlabelled.length, 'row')} with no label, the first in row ${unlabelled[0].line}`;
    reading.decide('totals', 'skip', `Left out as totals of the rows above them: ${which}.`);
  }
  const times = reading.options.totals ? undefined : timesTheTotal(pass, grid);
  if (times === undefined || !lastTotal) return;
  throw fault(
    placeOf(name, lastTotal.line),
    `The rows add up to ${times} times this total, so some of them are subtotals. Export the table without subtotals.`,
  );
}
