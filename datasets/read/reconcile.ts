import type { Grid, Pass } from './grid.ts';
import { agree } from './hidden-totals.ts';
import { parseNumber } from './numbers.ts';
import type { Reading } from './reading.ts';
import type { Row } from './table.ts';
import { counted, fault, placeOf } from './wording.ts';

/** Rows that were rounded for print may miss their total by this share. */
const ROUNDING = 0.01;

function sumOf({ cells }: Row, { part }: Pass, { sign, reader }: Grid): number {
  const quantities = part.plan.quantities.map((column) => cells[column]);
  const values = quantities.map((cell) => (typeof cell === 'number' ? cell : parseNumber(cell, reader.numbers.mark)));
  return sign * values.reduce((total, value) => total + (value || 0), 0);
}

/** How many times over the rows add up to the table's grand total; NaN if it has none that covers them. */
export function timesTheTotal(pass: Pass, grid: Grid): number {
  const { grandTotal } = pass.rows;
  const total = grandTotal && !pass.part.plan.wanted ? sumOf(grandTotal, pass, grid) : 0;
  return total > 0 ? pass.sum / total : Number.NaN;
}

/** Checks the rows that were set aside as totals against the quantities that were read. */
export function reconcile(pass: Pass, grid: Grid, reading: Reading): void {
  const { part, rows, sum, sumsAbove } = pass;
  const { name } = part.table;
  const { unlabelled, grandTotal } = rows;
  unlabelled.forEach((row, index) => {
    const group = (sumsAbove[index] ?? sum) - (index > 0 ? (sumsAbove[index - 1] ?? sum) : 0);
    const adds = [group, sum].some((each) => agree(each, sumOf(row, pass, grid)));
    if (adds && reading.options.totals !== 'keep') return;
    throw fault(
      placeOf(name, row.line),
      'The row has quantities but no id or date, and is not the sum of the rows above. Label it, or remove it.',
      {
        options: { blankLabels: 'fill' },
        when: 'to repeat the label above',
      },
    );
  });
  if (unlabelled.length > 0) {
    const which = `${counted(unlabelled.length, 'row')} with no label, the first in row ${unlabelled[0].line}`;
    reading.decide('totals', 'skip', `Left out as totals of the rows above them: ${which}.`);
  }
  const times = reading.options.totals ? Number.NaN : timesTheTotal(pass, grid);
  if (!grandTotal || !(Math.abs(times - 1) > ROUNDING)) return;
  const cause = `The rows add up to ${Number(times.toPrecision(3))} times this total`;
  const place = placeOf(name, grandTotal.line);
  // A total of averages, or of the last group alone, is far smaller than any level of subtotals would make it.
  if (times < 1.5 || times > 4.01) reading.decide('totals', 'skip', `${place}  ${cause}. Check the export.`);
  else throw fault(place, `${cause}, so some of them are subtotals. Export the table without subtotals.`);
}
