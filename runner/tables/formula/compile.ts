import { InputError } from '../../../datasets/input-error.ts';
import { suggest } from '../../../datasets/suggest.ts';
import type { Cell } from '../../results/study-results.ts';
import { FUNCTIONS } from './functions.ts';
import { OPERATORS } from './operators.ts';
import type { Expression } from './parse.ts';
import type { Compiled, Entry } from './values.ts';

/** What names and special functions mean where a formula stands. */
export interface Scope {
  readonly names: readonly string[];
  read(name: string): Compiled;
  /** Functions that only this place offers. They compile their own operands. */
  readonly functions: ReadonlyMap<string, Entry<Expression>>;
}

const COMMON = new Map(Object.entries({ ...OPERATORS, ...FUNCTIONS }));
const CONSTANTS = new Map<string, Cell>([['pi', Math.PI]]);

const identifiers = new Map<string, string>();

/** How a column is written in a formula: `lead-time` is `lead_time`. */
function asIdentifier(name: string): string {
  const identifier = identifiers.get(name) ?? name.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/_$/, '');
  identifiers.set(name, identifier);
  return identifier;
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
  const common = lookUp(COMMON, name, operands.length);
  if (common) return common(...operands.map((operand) => compile(operand, scope)));
  const known = [...scope.functions.keys(), ...Object.keys(FUNCTIONS)];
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
  const cure = suggest(written, scope.names.map(asIdentifier));
  const orText = cure.startsWith('Did') ? '' : ' Text goes in quotes.';
  throw new InputError(`Unknown name "${written}" in a formula. ${cure}${orText}`);
}

function lookUp<T>(
  table: ReadonlyMap<string, Entry<T>>,
  name: string,
  given: number,
): ((...operands: T[]) => Compiled) | undefined {
  const entry = table.get(name);
  if (!entry) return undefined;
  const [least, most, build] = entry;
  if (given >= least && given <= most) return build;
  let expected = least === most ? `${least}` : `${least} to ${most}`;
  if (most === Infinity) expected = `${least} or more`;
  throw new InputError(`${name} takes ${expected} ${most === 1 ? 'argument' : 'arguments'}, not ${given}.`);
}
