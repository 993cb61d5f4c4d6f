import type { CellReader } from './cell-reader.ts';
import { agree } from './hidden-totals.ts';
import type { Plan } from './layout/plan.ts';
import { isGrandTotal } from './layout/summaries.ts';
import type { Reading } from './reading.ts';
import type { DataRows } from './rows/data-rows.ts';
import type { Row } from './table.ts';
import { counted, fault, placeOf } from './wording.ts';

/** The sum of the quantities that were read: in all, and above each unlabelled row. */
export interface Sums {
  readonly all: number;
  readonly above: readonly number[];
}

/** Checks the rows that were set aside as totals against the quantities that were read. */
export function reconcile(
  name: string,
  plan: Plan,
  rows: DataRows,
  sums: Sums,
  reader: CellReader,
  reading: Reading,
): void {
  const sumOf = ({ cells, line }: Row): number =>
    (reading.options.demandSign === 'negative' ? -1 : 1) *
    plan.quantities.reduce((total, column) => total + (reader.read(cells[column], line, column) || 0), 0);
  const { unlabelled, lastTotal } = rows;
  unlabelled.forEach((row, index) => {
    const group = (sums.above[index] ?? sums.all) - (index > 0 ? (sums.above[index - 1] ?? sums.all) : 0);
    const adds = agree(group, sumOf(row)) || agree(sums.all, sumOf(row));
    if (adds && reading.options.totals !== 'keep') return;
    const cure = 'Label it, remove it, or pass --blank-labels fill to repeat the label above.';
    throw fault(placeOf(name, row.line), `The row has quantities but no id or date. ${cure}`);
  });
  if (unlabelled.length > 0) {
    const which = `${counted(unlabelled.length, 'row')} with no label, the first in row ${unlabelled[0].line}`;
    reading.decide('totals', 'skip', `Left out as totals of the rows above them: ${which}.`);
  }
  if (!lastTotal?.cells.some(isGrandTotal) || reading.options.totals) return;
  const times = [2, 3, 4].find((levels) => sums.all > 0 && agree(sums.all, levels * sumOf(lastTotal)));
  if (times === undefined) return;
  throw fault(
    placeOf(name, lastTotal.line),
    `The rows add up to ${times} times this total, so some of them are subtotals. Export the table without ` +
      'subtotals, or pass --totals skip to read them as items.',
  );
}
