/** Finds where a formula compares a column with a value that the column never has, as in technique == "Naive". */

import { InputError } from '../../../datasets/input-error.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Cell } from '../../results/study-results.ts';
import { findName } from '../../tables/formula/compile.ts';
import { type Expression, parseFormula } from '../../tables/formula/parse.ts';
import type { Table } from '../../tables/table.ts';

/** Their values are names. Any other column may rightly lack a value, as when a count of it is zero. */
const NAMING_COLUMNS = ['technique', 'dataset', 'item', 'tuning', 'source', 'a', 'b'];
const LEAST_TO_MISSPELL = 4;

function equalities(expression: Expression): [name: string, value: Cell][] {
  if (expression.kind !== 'call') return [];
  const { name, operands } = expression;
  const column = operands.find((operand) => operand.kind === 'name');
  const constant = operands.find((operand) => operand.kind === 'constant');
  return ['==', '!='].includes(name) && column && constant
    ? [[column.name, constant.value]]
    : operands.flatMap(equalities);
}

function plainly(cell: Cell): string {
  return String(cell).trim().toLowerCase();
}

function doubtAbout(column: string, cells: readonly Cell[], value: Cell, techniques: readonly string[]): string[] {
  if (value === null) throw new InputError(`Nothing equals null. Write isMissing(${column}).`);
  if (cells.includes(value) || typeof value === 'boolean') return [];
  const known = [...new Set(cells)].filter((cell) => cell !== null);
  const twin = known.find((cell) => plainly(cell) === plainly(value));
  if (twin !== undefined && typeof twin !== typeof value) {
    const [kind, cure] = typeof twin === 'string' ? ['text', 'in quotes'] : ['not text', 'without quotes'];
    throw new InputError(
      `"${column}" is ${kind}, so it never equals ${JSON.stringify(value)}. Write ${JSON.stringify(twin)}, ${cure}.`,
    );
  }
  if (typeof value !== 'string' || known.length === 0) return [];
  const cure = suggest(value, known.map(String));
  const fault = `There is no ${column} "${value}" here. ${cure}`;
  const isOfExperiments = column === 'technique' && known.every((cell) => techniques.includes(String(cell)));
  const isNear = cure.startsWith('Did');
  if (twin !== undefined || (isOfExperiments && isNear && !techniques.includes(value))) throw new InputError(fault);
  return NAMING_COLUMNS.includes(column) || (isNear && value.length >= LEAST_TO_MISSPELL) ? [fault] : [];
}

/** Throws where it must be a mistake, and returns the rest. `techniques` are the labels of the study's experiments. */
export function unknownLevels(table: Table, formula: string, techniques: readonly string[]): string[] {
  if (!/[=!]=/.test(formula)) return [];
  return equalities(parseFormula(formula)).flatMap(([written, value]) => {
    const column = findName(written, table.names);
    return column === undefined ? [] : doubtAbout(column, table.column(column), value, techniques);
  });
}
