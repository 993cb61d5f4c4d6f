import { describe, expect, test } from 'vitest';
import { derive, summarise } from '../../runner/tables/calculate.ts';
import { Table } from '../../runner/tables/table.ts';

// Every expected value is worked by hand, unless its row names R.
const table = Table.fromRows([
  { name: 'a', x: 1, 'lead-time': 2, h: 9 },
  { name: 'b', x: 4, 'lead-time': null, h: 9 },
  { name: 'c', x: 4, 'lead-time': 6, h: 9 },
  { name: 'd', x: 7, 'lead-time': 10, h: 9 },
]);
const perRow = (formula) => derive(table, { result: formula }, []).column('result');
const whole = (formula) => summarise(table, { result: formula }, []).column('result')[0];

describe('for each row', () => {
  test.each([
    ['-x^2 + 2 * 3', [5, -10, -10, -43]],
    ['x / (x - 4)', [-1 / 3, null, null, 7 / 3]],
    ['lead_time + 1', [3, null, 7, 11]],
    ['orElse(lead_time, 0)', [2, 0, 6, 10]],
    ['1 < x <= 4', [false, true, true, false]],
    ['lead_time > 3 or x == 4', [false, true, true, true]],
    ['lead_time > 3 and x == 4', [false, null, true, false]],
    ['x > 3 ? name : "small"', ['small', 'b', 'c', 'd']],
    ['x - mean(x)', [-3, 0, 0, 3]],
    ['rank(-x)', [4, 2, 2, 1]],
    ['lag(x)', [null, 1, 4, 4]],
    ['sqrt(h)', [3, 3, 3, 3]],
    ['-x % 3', [2, 2, 2, 2]],
  ])('%s', (formula, expected) => expect(perRow(formula)).toEqual(expected));
});

describe('for a group', () => {
  test.each([
    ['sum(x, name != "d")', 9],
    ['mean(lead_time)', 6],
    ['variance(x)', 6],
    ['covariance(x, lead_time)', 12],
    ['count(x == 4)', 2],
    ['argmax(name, x)', 'd'],
    ['quantile(x, 0.25)', 3.25],
    ['mean(x, x > 100)', null],
    ['round(1.005, 2)', 1.01],
    ['round(-2.5)', -3],
    // R: binom.test(16, 23)$p.value, and t.test(c(1, 4, 4, 7))$conf.int
    ['round(signTest(16, 7), 5)', 0.09314],
    ['round(meanLow(x), 4)', 0.1023],
  ])('%s', (formula, expected) => expect(whole(formula)).toBe(expected));

  test('a column that varies must be summarised', () => expect(() => whole('x + 1')).toThrow('several values'));
});

describe('a formula cannot run code', () => {
  test.each([
    'import("fs")',
    'evaluate("1")',
    'constructor("return 1")',
    'x.constructor',
    'name["length"]',
    'f(y) = y',
    'x = 1',
    '[1, 2]',
    '1:1e9',
    '{a: 1}',
    'toString()',
    '__proto__',
    '2 x',
    'x; x',
  ])('%s', (formula) => expect(() => perRow(formula)).toThrow(expect.objectContaining({ name: 'InputError' })));

  test('an unbound name is not taken for a unit', () => expect(() => perRow('m * 2')).toThrow('Unknown name "m"'));
});
