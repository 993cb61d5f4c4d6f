import { InputError } from '../../../datasets/input-error.ts';
import type { Cell } from '../../results/study-results.ts';

/** A formula's value at a row. */
export type Compiled = (row: number) => Cell;

/** The fewest operands, the most, and how to build the function from them. */
export type Entry<Operand = Compiled> = readonly [
  least: number,
  most: number,
  build: (...operands: Operand[]) => Compiled,
];

export type FunctionTable = Readonly<Record<string, Entry>>;

/** A missing value is NaN, and true and false are 1 and 0. */
export function toNumber(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'string') {
    const cure = Number.isFinite(Number(cell))
      ? ' If it comes from a printed table, another cell of its column is not a number.'
      : '';
    throw new InputError(`"${cell}" is text, where a number is needed.${cure}`);
  }
  return cell === null ? Number.NaN : Number(cell);
}

/** A result that is not finite, such as 1/0, is missing. */
export function toCell(number: number): number | null {
  return Number.isFinite(number) ? number : null;
}

export function toTruth(cell: Cell): boolean | null {
  if (cell === null || typeof cell === 'boolean') return cell;
  throw new InputError(`${JSON.stringify(cell)} is not true or false. Write a comparison, such as x > 0.`);
}
