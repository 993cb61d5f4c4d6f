import { type Entry, type FunctionTable, toCell, toNumber, toTruth } from './values.ts';

function comparison(holds: (a: number, b: number) => boolean): Entry {
  return [
    2,
    2,
    (left, right) => (row) => {
      const a = toNumber(left(row));
      const b = toNumber(right(row));
      return Number.isNaN(a + b) ? null : holds(a, b);
    },
  ];
}

function equality(wanted: boolean): Entry {
  return [
    2,
    2,
    (left, right) => (row) => {
      const a = left(row);
      const b = right(row);
      return a === null || b === null ? null : (a === b) === wanted;
    },
  ];
}

/** `and` is settled by a false operand and `or` by a true one, even where the other is missing. */
function connective(settledBy: boolean): Entry {
  return [
    2,
    2,
    (left, right) => (row) => {
      const a = toTruth(left(row));
      if (a === settledBy) return a;
      const b = toTruth(right(row));
      return a === null && b !== settledBy ? null : b;
    },
  ];
}

const modulo: Entry = [
  2,
  2,
  (a, b) => (row) => {
    const divisor = toNumber(b(row));
    return toCell(((toNumber(a(row)) % divisor) + divisor) % divisor);
  },
];

/** Arithmetic on a missing value is missing. */
export const OPERATORS: FunctionTable = {
  '+': [1, 2, (a, b) => (b ? (row) => toCell(toNumber(a(row)) + toNumber(b(row))) : a)],
  '-': [1, 2, (a, b) => (row) => toCell(b ? toNumber(a(row)) - toNumber(b(row)) : -toNumber(a(row)))],
  '*': [2, 2, (a, b) => (row) => toCell(toNumber(a(row)) * toNumber(b(row)))],
  '/': [2, 2, (a, b) => (row) => toCell(toNumber(a(row)) / toNumber(b(row)))],
  '^': [2, 2, (a, b) => (row) => toCell(toNumber(a(row)) ** toNumber(b(row)))],
  '%': modulo,
  mod: modulo,
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '==': equality(true),
  '!=': equality(false),
  and: connective(false),
  or: connective(true),
  not: [
    1,
    1,
    (a) => (row) => {
      const truth = toTruth(a(row));
      return truth === null ? null : !truth;
    },
  ],
  '?': [
    3,
    3,
    (condition, ifTrue, ifFalse) => (row) => {
      const truth = toTruth(condition(row));
      if (truth === null) return null;
      return truth ? ifTrue(row) : ifFalse(row);
    },
  ],
};
