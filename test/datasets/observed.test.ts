/** Which periods count as observed, and where returns and lead times belong. The figures are read off the rows. */

import { describe, expect, test } from 'vitest';
import { periodsAfter } from '../../datasets/calendar.ts';
import { figuresOf } from './samples.ts';
import { lines, read, refusal } from './support.ts';

function days(first: string, last: string, keeps = (_: Date) => true) {
  const count = (Date.parse(last) - Date.parse(first)) / 864e5 + 1;
  const all = Array.from({ length: count }, (_, day) => new Date(Date.parse(first) + day * 864e5));
  return all.filter(keeps).map((date) => date.toISOString().slice(0, 10));
}
const isWeekday = (date: Date) => date.getUTCDay() % 6 !== 0;
const series = (dates: string[]) => lines(`Date,Qty ¶ ${dates.map((date) => `${date},1`).join('¶')}`);
/** One unit on each date, for five parts in turn. */
const orders = (dates: string[]) =>
  lines(`Part,Date,Qty ¶ ${dates.map((date, row) => `P${row % 5},${date},1`).join('¶')}`);
const months = (count: number) =>
  Array.from({ length: count }, (_, at) => `${2023 + Math.floor(at / 12)}-${(at % 12) + 1}`);
const SPRING = days('2023-01-01', '2023-04-30');

describe.each([
  [
    'a last month that stops on the 20th',
    orders(days('2023-01-01', '2023-04-20')),
    {},
    '5 3 90 2023-01 2023-03',
    '20 units',
  ],
  ['the same, kept', orders(days('2023-01-01', '2023-04-20')), { partPeriods: 'keep' }, '5 4 110 2023-01 2023-04'],
  [
    'a last month that stops on its last Friday',
    orders(days('2023-01-02', '2023-04-28', isWeekday)),
    {},
    '5 4 85 2023-01 2023-04',
  ],
  [
    'days summed into months',
    series(days('2023-01-01', '2023-04-29')),
    { frequency: 'monthly' },
    '1 3 90 2023-01 2023-03',
  ],
  [
    'weekdays summed into weeks',
    series(days('2023-01-02', '2023-01-27', isWeekday)),
    { frequency: 'weekly' },
    '1 4 20 2023-W01 2023-W04',
  ],
  [
    'a line in the next month',
    orders([...SPRING, '2023-05-30']),
    {},
    '5 4 120 2023-01 2023-04',
    /"2023-05-30" at .*:122:2/,
  ],
  [
    'a line early in a later month',
    orders([...SPRING, '2023-09-02']),
    {},
    '5 4 120 2023-01 2023-04',
    '2023-05 to 2023-08',
  ],
  ['the same, kept', orders([...SPRING, '2023-09-30']), { absentPeriods: 'zero' }, '5 9 121 2023-01 2023-09'],
  ['a line long before', orders(['2022-03-15', ...SPRING]), {}, '5 4 120 2023-01 2023-04', '2022-04 to 2022-12'],
  [
    'months that were not exported',
    orders([...SPRING, ...days('2023-08-01', '2023-10-31')]),
    {},
    '5 10 212 2023-01 2023-10, 15 missing',
  ],
  [
    'one month of closure',
    orders([...SPRING, ...days('2023-06-01', '2023-07-31')]),
    {},
    '5 7 181 2023-01 2023-07',
    '1 month: 2023-05',
  ],
  [
    'a slow part that waits',
    series(['2023-01-09', '2023-02-14', '2023-03-27', '2023-11-20']),
    {},
    '1 11 4 2023-01 2023-11',
  ],
  [
    'a week of six days',
    series(days('2023-01-02', '2023-01-28', (date) => date.getUTCDay() > 0)),
    {},
    '1 27 24 2023-01-02 2023-01-28',
    'always a Sunday',
  ],
  [
    'a column that was left out',
    lines('Part,Jan-23,Feb-23,Apr-23,May-23 ¶ A,1,0,2,3'),
    {},
    '1 5 6 2023-01 2023-05, 1 missing',
    '2023-03',
  ],
  [
    'rows that end early',
    lines(
      `Part,Month,Qty ¶ ${months(6)
        .map((month, at) => `A,${month},90${at < 4 ? `¶B,${month},50` : ''}`)
        .join('¶')}`,
    ),
    {},
    '2 6 740 2023-01 2023-06, 2 missing',
  ],
  [
    'a last column far below the rest',
    lines(`Part,${months(7)} ¶ A,40,42,38,41,40,39,3 ¶ B,20,21,19,20,22,18,1`),
    {},
    '2 7 364 2023-01 2023-07',
    '--last-period 2023-06',
  ],
  [
    'chosen periods',
    orders(SPRING),
    { firstPeriod: '2023-02', lastPeriod: '2023-Q1' },
    '5 2 59 2023-02 2023-03',
    '61 units',
  ],
])('%s', (_, text, options, right, words = '') => {
  test(right, async () => {
    const { panel, said } = await read(text, options);
    expect(figuresOf(panel)).toBe(right);
    expect(said).toMatch(words);
  });
});

test('weekdays are followed by weekdays, and lead times are counted in them', async () => {
  const rows = days('2024-03-04', '2024-03-15', isWeekday).map((date) => `A,${date},1,14`);
  const { panel, attributes } = await read(lines(`Part,Date,Qty,Lead time (days) ¶ ${rows.join('¶')}`));
  expect(periodsAfter(panel, 8, 3)).toEqual(['2024-03-15', '2024-03-18', '2024-03-19']);
  expect(attributes['lead-time']).toEqual([10]);
});

test('an item starts at its launch, and a slow one with the file', async () => {
  const text = lines(
    `Part,${months(20)} ¶ New${','.repeat(10)}${',9'.repeat(10)} ¶ Slow${','.repeat(12)}${',1,,,'.repeat(2)}`,
  );
  expect([...(await read(text)).panel.starts]).toEqual([10, 0]);
  expect([...(await read(text, { itemStart: 'first-demand' })).panel.starts]).toEqual([10, 12]);
  expect([...(await read(text, { itemStart: 'file-start' })).panel.starts]).toEqual([0, 0]);
});

describe('a return', () => {
  const ledger = (rows: string) => lines(`Part,Date,MvT,Qty ¶ ${rows}`);
  const plain = (rows: string) => lines(`Part,Date,Qty ¶ ${rows}`);

  test.each([
    ['stays in a month that can bear it', plain('A,2023-01-09,2 ¶ A,2023-02-14,5 ¶ A,2023-02-20,-2'), [2, 3]],
    ['cancels part of an earlier issue', plain('A,2023-01-09,20 ¶ A,2023-02-14,1 ¶ A,2023-03-20,-15'), [5, 1, 0]],
    ['cancels no later issue', plain('A,2023-01-09,-4 ¶ A,2023-02-14,4 ¶ A,2023-03-20,1'), [0, 4, 1]],
    [
      'that is a reversal finds its issue',
      ledger('A,2023-01-09,261,2 ¶ A,2023-02-14,261,5 ¶ A,2023-02-20,262,2'),
      [0, 5],
    ],
    ['undoes the month before in a table of sums', lines('Part,Jan-23,Feb-23,Mar-23 ¶ A,3,202,-197'), [3, 5, 0]],
  ])('%s', async (_, text, demand) => {
    expect((await read(text)).demand.A).toEqual(demand);
  });

  test('that has no issue is counted', async () => {
    const { said } = await read(plain('A,2023-01-09,-4 ¶ A,2023-02-14,4 ¶ A,2023-03-20,1'));
    expect(said).toContain('leaves out 4 returned units');
  });
});

describe('lead times with no unit', () => {
  const monthly = (times: number[]) =>
    lines(`Part,Lead time,Jan-23,Feb-23 ¶ ${times.map((time) => `P${time},${time},1,2`).join('¶')}`);

  test.each([
    [[7, 14, 30], 12 / 365.25],
    [[1, 3, 6, 12], 1],
  ])('%j', async (times, months) => {
    const { attributes } = await read(monthly(times));
    expect(attributes['lead-time']).toEqual(times.map((time) => expect.closeTo(time * months, 9)));
  });

  test('are asked about where they could be either', async () => {
    expect(await refusal(monthly([3, 9, 12, 18, 45]))).toMatch(/--lead-time-unit days, or --lead-time-unit months/);
  });

  test('take it from a column of units', async () => {
    const text = 'Part,Lead time unit,Lead time,2023-W01,2023-W02 ¶ A,days,21,1,2 ¶ B,weeks,2,0,1';
    expect((await read(lines(text))).attributes['lead-time']).toEqual([3, 2]);
  });
});

test.each([
  ['Status', 'In stock', 'Out of stock'],
  ['Channel', 'In store', 'Online sale'],
  ['Transaction type', 'Stock order', 'Emergency order'],
])('"%s" of "%s" and "%s" is no ledger', async (heading, first, second) => {
  const text = lines(`Part,Date,Qty,${heading} ¶ A,2023-01-05,1,${first} ¶ A,2023-02-15,2,${second}`);
  expect((await read(text)).demand).toEqual({ A: [1, 2] });
});
