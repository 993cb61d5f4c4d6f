import { normalCdf, normalQuantile, tCdf, tQuantile } from '../../../metrics/significance/distributions.ts';
import { signTestOfCounts } from '../../../metrics/significance/sign.ts';
import {
  holtLeadTimeFactor,
  leadTimeBound,
  leadTimeFactor,
  orderUpToLevel,
  traditionalFactor,
} from '../../../techniques/lead-time.ts';
import { type Entry, type FunctionTable, toCell, toNumber } from './values.ts';

/** A function of numbers, which is missing where any of them is. */
function numeric(
  compute: (...numbers: number[]) => number,
  least: number = compute.length,
  most: number = least,
): Entry {
  return [
    least,
    most,
    (...operands) => {
      const [only] = operands;
      if (operands.length === 1) {
        return (row) => {
          const number = toNumber(only(row));
          return Number.isNaN(number) ? null : toCell(compute(number));
        };
      }
      const numbers = operands.map(() => 0.5);
      return (row) => {
        for (let place = 0; place < numbers.length; place++) numbers[place] = toNumber(operands[place](row));
        return numbers.includes(Number.NaN) ? null : toCell(compute(...numbers));
      };
    },
  ];
}

/** Half goes away from zero, and 1.005 counts as the decimal that it was written as. */
function round(value: number, digits: number = 0): number {
  const scale = 10 ** digits;
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}

/** The functions that any formula may call. */
export const FUNCTIONS: FunctionTable = {
  abs: numeric(Math.abs),
  sqrt: numeric(Math.sqrt),
  exp: numeric(Math.exp),
  log: numeric(Math.log),
  sin: numeric(Math.sin),
  floor: numeric(Math.floor),
  ceil: numeric(Math.ceil),
  round: numeric(round, 1, 2),
  least: numeric(Math.min, 2, Infinity),
  greatest: numeric(Math.max, 2, Infinity),
  isMissing: [1, 1, (value) => (row) => value(row) === null],
  orElse: [2, 2, (value, fallback) => (row) => value(row) ?? fallback(row)],
  concat: [
    1,
    Infinity,
    (...parts) =>
      (row) =>
        parts.map((part) => part(row)).join(''),
  ],
  normalCdf: numeric(normalCdf),
  normalQuantile: numeric(normalQuantile),
  tCdf: numeric(tCdf),
  tQuantile: numeric(tQuantile),
  signTest: numeric((wins, losses) =>
    [wins, losses].every((count) => Number.isInteger(count) && count >= 0 && count <= 1e7)
      ? signTestOfCounts(wins, losses).p
      : Number.NaN,
  ),
  traditionalFactor: numeric(traditionalFactor),
  leadTimeFactor: numeric(leadTimeFactor),
  leadTimeBound: numeric(leadTimeBound),
  holtLeadTimeFactor: numeric((alpha1, alpha2, periods) =>
    periods <= 1e6 ? holtLeadTimeFactor(alpha1, alpha2, periods) : Number.NaN,
  ),
  orderUpToLevel: numeric(orderUpToLevel),
};
