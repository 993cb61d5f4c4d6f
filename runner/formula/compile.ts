import { InputError } from '../../datasets/input-error.ts';
import { suggest } from '../../datasets/suggest.ts';
import type { Cell } from '../results.ts';
import { FUNCTIONS } from './functions.ts';
import { OPERATORS } from './operators.ts';
import type { Expression } from './parse.ts';
import type { Compiled, FunctionTable } from './values.ts';

/** What names and special functions mean where a formula stands. */
export interface Scope {
  readonly names: readonly string[];
  read(name: string): Compiled;
  /** Functions that only this place offers. They compile their own operands. */
  readonly functions: FunctionTable<Expression>;
}

const CONSTANTS = new Map<string, Cell>([['pi', Math.PI]]);

/** How a column is written in a formula: `lead-time` is `lead_time`. */
function asIdentifier(name: string): string {
  return name.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/_$/, '');
}

export function findName(written: string, names: readonly string[]): string | undefined {
  return names.includes(written) ? written : names.find((name) => asIdentifier(name) === written);
}

export function compile(expression: Expression, scope: Scope): Compiled {
  if (expression.kind === 'constant') return constant(expression.value);
  if (expression.kind === 'name') return compileName(expression.name, scope);
  const { name, operands } = expression;
  const special = lookUp(scope.functions, name, operands.length);
  if (special) return special(...operands);
  const common = lookUp(OPERATORS, name, operands.length) ?? lookUp(FUNCTIONS, name, operands.length);
  if (common) return common(...operands.map((operand) => compile(operand, scope)));
  const known = [...Object.keys(scope.functions), ...Object.keys(FUNCTIONS)];
  throw new InputError(`Unknown function "${name}". ${suggest(name, known)}`);
}

function constant(value: Cell): Compiled {
  return () => value;
}

function compileName(written: string, scope: Scope): Compiled {
  const name = findName(written, scope.names);
  if (name !== undefined) return scope.read(name);
  const value = CONSTANTS.get(written);
  if (value !== undefined) return constant(value);
  throw new InputError(`Unknown name "${written}" in a formula. ${suggest(written, scope.names.map(asIdentifier))}`);
}

function lookUp<T>(table: FunctionTable<T>, name: string, given: number): ((...operands: T[]) => Compiled) | undefined {
  if (!Object.hasOwn(table, name)) return undefined;
  const [least, most, build] = table[name];
  if (given >= least && given <= most) return build;
  let expected = least === most ? `${least}` : `${least} to ${most}`;
  if (most === Infinity) expected = `${least} or more`;
  throw new InputError(`${name} takes ${expected} ${most === 1 ? 'argument' : 'arguments'}, not ${given}.`);
}
