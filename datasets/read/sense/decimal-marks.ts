import type { Plan } from '../layout/frame.ts';
import { fits } from '../layout/names.ts';
import { type DecimalMark, type Hint, parseNumber } from '../numbers.ts';
import { isDate } from '../periods/label.ts';
import { filledCells } from '../table.ts';
import { quote } from '../wording.ts';

const MARKS: readonly DecimalMark[] = ['point', 'comma'];

/** What the rest of a table shows its decimal mark to be, where its quantities fit both. */
export function hintOfMark({ header, ids, dates, quantities, names }: Plan): Hint | undefined {
  const cellsOf = (column: number): string[] =>
    filledCells(header.sample.map(({ cells }) => cells[column] ?? '')).map(String);
  const fitting = (cell: string): DecimalMark[] => MARKS.filter((mark) => !Number.isNaN(parseNumber(cell, mark)));
  const others = [...names.keys()].filter((column) => ![...ids, ...dates.columns, ...quantities].includes(column));
  const proofs = others.flatMap((column) => {
    const cells = cellsOf(column);
    const figures =
      !fits(names[column], 'code', 'id') && cells.every((cell) => fitting(cell).length > 0 && !isDate(cell));
    return figures ? cells.filter((cell) => fitting(cell).length === 1).map((cell) => ({ cell, column })) : [];
  });
  const marks = new Set(proofs.map(({ cell }) => fitting(cell)[0]));
  if (marks.size === 1) {
    const [[mark], [{ cell, column }]] = [marks, proofs];
    return { mark, evidence: `The decimal mark is a ${mark}, as in ${quote(cell)} under ${quote(names[column])}.` };
  }
  // SAP writes every quantity with three decimals.
  const cells = cellsOf(quantities[0]);
  const [ending, ...rest] = new Set(cells.map((cell) => /[.,]000(?=-?$)/.exec(cell)?.[0]));
  const fromSap = names.some((name) => fits(name, 'movement')) || cells.some((cell) => cell.endsWith('-'));
  if (marks.size > 0 || !ending || rest.length > 0 || !fromSap) return undefined;
  const mark = ending[0] === '.' ? 'point' : 'comma';
  return {
    mark,
    evidence: `The decimal mark is a ${mark}: every quantity ends in ${quote(ending)}, as SAP writes whole numbers.`,
  };
}
