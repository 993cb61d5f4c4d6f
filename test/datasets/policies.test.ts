import { describe, expect, test } from 'vitest';
import { lines, read, refusal } from './support.ts';

const long = (rows: string) => lines(`Part,Month,Qty ¶ ${rows}`);
const wide = (rows: string) => lines(`Part,Jan-21,Feb-21,Mar-21 ¶ ${rows}`);
const LATE = long('A,2021-01,4 ¶ A,2021-02,0 ¶ A,2021-03,2 ¶ B,2021-03,1');
const RETURNS = long('A,2021-01,5 ¶ A,2021-01,-2 ¶ A,2021-02,-1 ¶ A,2021-03,3');

describe.each([
  ['blanks', wide('A,4,,2 ¶ B,0,7,1'), 'missing', { missing: [4, NaN, 2], zero: [4, 0, 2] }, 'A'],
  ['blanks', wide('A,4,-,2 ¶ B,,7,1'), 'zero', { zero: [4, 0, 2], missing: [4, NaN, 2] }, 'A'],
  [
    'absentRows',
    long('A,2021-01,4 ¶ B,2021-06,1'),
    'zero',
    { zero: [4, 0, 0, 0, 0, 0], missing: [4, NaN, NaN, NaN, NaN, NaN] },
    'A',
  ],
  ['itemStart', LATE, 'first-row', { 'first-row': [1], 'file-start': [0, 0, 1] }, 'B'],
  ['itemStart', long('A,2021-01,4 ¶ B,2021-03,1'), 'file-start', { 'file-start': [0, 0, 1], 'first-row': [1] }, 'B'],
  ['itemStart', long('A,2021-01-05,0 ¶ B,2021-03-16,1'), 'file-start', { 'file-start': [0, 0, 1] }, 'B'],
  ['repeatedKeys', long('A,2021-01,4 ¶ A,2021-02,1 ¶ A,2021-01,3'), 'sum', { sum: [7, 1] }, 'A'],
  ['returns', RETURNS, 'net', { net: [3, 0, 3], ignore: [5, 0, 3], keep: [3, -1, 3] }, 'A'],
  ['emptyPeriods', wide('A,4,1, ¶ B,0,7,'), 'drop', { drop: [4, 1], keep: [4, 1, NaN] }, 'A'],
  ['emptyPeriods', wide('A,4,1,0 ¶ B,0,7,0'), 'drop', { drop: [4, 1, 0], 'drop-zeros': [4, 1] }, 'A'],
  ['totals', wide('A,4,1,0 ¶ B,0,7,2 ¶ Total,4,8,2'), 'skip', { skip: undefined, keep: [4, 8, 2] }, 'Total'],
  ['notes', wide('A,4,1,2 ¶ Printed by stores,,,'), 'skip', { skip: undefined, keep: [0, 0, 0] }, 'Printed by stores'],
  ['idCase', long('AB,2021-01,4 ¶ ab,2021-02,1'), 'keep', { keep: [4, 0], ignore: [4, 1] }, 'AB'],
  ['demandSign', wide('A,-4,-1,0 ¶ B,0,-7,-2'), 'negative', { negative: [4, 1, 0], positive: [0, 0, 0] }, 'A'],
])('%s (case %#)', (key, text, usual, outcomes, id) => {
  test(`is ${usual} unless asked, and is printed`, async () => {
    const { demand, decided } = await read(text);
    expect(demand[id]).toEqual(outcomes[usual]);
    expect(decided[key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)]).toBe(usual);
  });

  test.each(Object.entries(outcomes))('can be %s', async (value, expected) => {
    expect((await read(text, { [key]: value })).demand[id]).toEqual(expected);
  });
});

test('an item that starts late keeps its place on the calendar', async () => {
  expect([...(await read(LATE)).panel.starts]).toEqual([0, 2]);
});

test('repeats and returns can be refused, with their place', async () => {
  expect(await refusal(RETURNS, { repeatedKeys: 'refuse' })).toMatch(
    /^parts.csv:3 .*already a quantity for item "A", 2021-01/,
  );
  expect(await refusal(RETURNS, { returns: 'refuse' })).toMatch(/^parts.csv:3:3 .*-2 is negative/);
});

test('a short line is refused unless it may be padded', async () => {
  const text = wide('A,4,1 ¶ B,1,7,2');
  expect(await refusal(text)).toMatch(/^parts.csv:2 .*3 fields and the headings have 4.*--short-rows pad/);
  expect((await read(text, { shortRows: 'pad' })).demand.A).toEqual([4, 1, 0]);
});

test('blank labels are filled in a pivot table, and refused where one is lost', async () => {
  const pivot = long('A,2021-01,4 ¶ ,2021-02,1 ¶ B,2021-01,2 ¶ ,2021-02,7');
  expect(await read(pivot)).toMatchObject({ demand: { A: [4, 1], B: [2, 7] }, decided: { 'blank-labels': 'fill' } });
  expect(await refusal(pivot, { blankLabels: 'refuse' })).toMatch(/^parts.csv:3:1 .*"Part" is blank/);
  const lost = long('A,2021-01,4 ¶ A,2021-02,1 ¶ A,2021-03,2 ¶ ,2021-04,7');
  expect(await refusal(lost)).toMatch(/^parts.csv:5:1 .*--blank-labels fill/);
  expect((await read(lost, { blankLabels: 'fill' })).demand).toEqual({ A: [4, 1, 2, 7] });
});
