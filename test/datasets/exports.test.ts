import { describe, expect, test } from 'vitest';
import { lines, read, refusal } from './support.ts';

const TWO = { A: [4, 0], B: [1, 7] };
const FOUR = { ...TWO, C: [2, 2], D: [0, 3] };
const HEAD = 'Part,Jan-21,Feb-21';

test.each([
  [
    'titles, empty rows and a footer',
    `Usage report,, ¶ Plant,1000, ¶ ,, ¶ ${HEAD} ¶ A,4,0 ¶ ,, ¶ B,1,7 ¶ Source: stores,, ¶ Page 1 of 1`,
  ],
  ['headings on every page', `${HEAD} ¶ A,4,0 ¶ ${HEAD} ¶ B,1,7`],
  ['a Total row and column', `${HEAD},Total ¶ A,4,0,4 ¶ B,1,7,8 ¶ GRAND TOTAL,5,7,12`],
  ['statistics below the items', `${HEAD} ¶ A,4,0 ¶ B,1,7 ¶ Average,2.5,3.5 ¶ Max,4,7 ¶ Number of records,2,`],
  ['years and quarters among the months', 'Part,2020,Jan-21,Feb-21,Q1 2021 ¶ A,30,4,0,4 ¶ B,9,1,7,8'],
  ['a total with no label', `${HEAD} ¶ A,4,0 ¶ B,1,7 ¶ ,5,7`],
  ['subtotals', 'Part,Month,Qty ¶ A,2021-01,4 ¶ A Total,,4 ¶ B,2021-01,1 ¶ B,2021-02,7 ¶ B Total,,8'],
  ['subtotals with no label', 'Part,Month,Qty ¶ A,2021-01,4 ¶ ,,4 ¶ B,2021-01,1 ¶ B,2021-02,7 ¶ ,,8 ¶ ,,12'],
  ['a Total among columns of items', 'Month,A,B,Total ¶ 2021-01,4,1,5 ¶ 2021-02,0,7,7 ¶ Total,4,8,12'],
  ['each id on a line above its rows', 'Part,Date,Qty ¶ A,, ¶ ,2021-01-05,4 ¶ B,, ¶ ,2021-01-09,1 ¶ ,2021-02-17,7'],
  ['a query result', 'part,month,qty ¶ ----,-----,--- ¶ A,2021-01,4 ¶ B,2021-01,1 ¶ B,2021-02,7 ¶ (3 rows affected)'],
  [
    'a list between bars',
    '|Material|Month  |Quantity| ¶ |-----------| ¶ |A |01.2021|  4 | ¶ |B |01.2021|  1 | ¶ |B |02.2021|  7 |',
  ],
  [
    'columns lined up with spaces',
    'Part   Month    Qty ¶ A      2021-01    4 ¶ B      2021-01    1 ¶ B      2021-02    7',
  ],
  ['a value beside each quantity', 'Part,Jan-21 Qty,Jan-21 Value,Feb-21 Qty,Feb-21 Value ¶ A,4,40,0,0 ¶ B,1,5,7,35'],
  ['sales before each quantity', 'Part,Sales Jan-21,Qty Jan-21,Sales Feb-21,Qty Feb-21 ¶ A,40,4,0,0 ¶ B,5,1,35,7'],
  ['months over their figures', ',Jan-21,,Feb-21, ¶ Part,Qty,Value,Qty,Value ¶ A,4,40,0,0 ¶ B,1,5,7,35'],
  ['forecasts after the history', `${HEAD},Mar-21 Forecast,Apr-21 Forecast ¶ A,4,0,2,2 ¶ B,1,7,4,4`],
  ['the line of each order', 'Item,Material,Date,Qty ¶ 10,A,2021-01-05,4 ¶ 20,B,2021-01-05,1 ¶ 10,B,2021-02-17,7'],
  [
    'a date of export',
    'Export date,Part,Period,Qty ¶ 2021-04-05,A,202101,4 ¶ 2021-04-05,B,202101,1 ¶ 2021-04-05,B,202102,7',
  ],
  [
    'a date that belongs to the part',
    'Part,Since,Out on,Qty ¶ A,2019-01-05,2021-01-05,4 ¶ B,2019-03-09,2021-01-11,1 ¶ B,2019-03-09,2021-02-17,7',
  ],
  ['stock beside demand', 'Part,Month,Quantity available,Sold ¶ A,2021-01,50,4 ¶ B,2021-01,9,1 ¶ B,2021-02,2,7'],
  ['stock and urgent orders', 'Part,Month,Order type,Qty ¶ A,2021-01,Stock,4 ¶ B,2021-01,Stock,1 ¶ B,2021-02,Urgent,7'],
])('%s', async (_, text) => {
  expect((await read(lines(text))).demand).toEqual(TWO);
});

describe('totals that only their numbers give away', () => {
  test.each([
    ['below each group', `${HEAD} ¶ A,4,0 ¶ B,1,7 ¶ Total brakes,5,7 ¶ C,2,2 ¶ D,0,3 ¶ Total filters,2,5`],
    [
      'above each group',
      'Row Labels,Jan-21,Feb-21 ¶ Brakes,5,7 ¶ A,4, ¶ B,1,7 ¶ Filters,2,5 ¶ C,2,2 ¶ D,,3 ¶ Grand Total,7,12',
    ],
  ])('%s', async (_, text) => {
    expect((await read(lines(text))).demand).toEqual(FOUR);
  });

  test('under any name', async () => {
    const { panel } = await read(
      lines('Part,P1,P2,P3,P4,P5 ¶ A,1,0,2,0,9 ¶ B,0,2,0,3,0 ¶ C,0,0,1,1,0 ¶ Depot,1,2,3,4,9'),
    );
    expect(panel.ids).toEqual(['A', 'B', 'C']);
  });

  test('subtotals that cannot be told from items are refused', async () => {
    const text = `${HEAD} ¶ Van,5,7 ¶ Brakes,5,7 ¶ A,4,0 ¶ B,1,7 ¶ Grand Total,5,7`;
    expect(await refusal(lines(text))).toMatch(/^parts.csv:6 {2}The rows add up to 3 times this total/);
  });
});

test('parts are not mistaken for totals or notes', async () => {
  const text =
    'Part,Name,Jan-21,Feb-21 ¶ SUM-100,x,1,2 ¶ TOTAL OIL 5W,x,9,1 ¶ MAX,x,4,4 ¶ #100,x,3,1 ¶ #101,,, ¶ A 2,Bolt,, ¶ Z,x,1,8';
  expect((await read(lines(text))).panel.ids).toEqual(['SUM-100', 'TOTAL OIL 5W', 'MAX', '#100', '#101', 'A 2', 'Z']);
});

describe('what would be a silent misread is refused, and the cure works', () => {
  test.each([
    [
      'Material;Date;Qty ¶ A;05.01.2021;4- ¶ A;06.01.2021;100 ¶ B;09.01.2021;1- ¶ B;17.02.2021;7-',
      '--demand-sign negative --returns ignore',
      { demandSign: 'negative', returns: 'ignore' },
    ],
    [
      'Part,Figure,Jan-21,Feb-21 ¶ A,Demand,4,0 ¶ A,Stock,40,36 ¶ B,Demand,1,7',
      '--where "Figure=Demand"',
      { where: ['Figure=Demand'] },
    ],
    [
      'Part,Figure,Jan-21,Feb-21 ¶ A,Plan,3,3 ¶ ,Actual,4,0 ¶ B,Plan,2,2 ¶ ,Actual,1,7',
      '--blank-labels fill',
      { blankLabels: 'fill', where: ['figure=actual'] },
    ],
    [
      'Part,Month,Qty,Status ¶ A,2021-01,4,Open ¶ A,2021-02,9,Cancelled ¶ B,2021-01,1,Done ¶ B,2021-02,7,Done',
      '--where "Status!=Cancelled"',
      { where: ['Status!=Cancelled'] },
    ],
    [
      'Part,Jan-21 In,Jan-21 Out,Feb-21 In,Feb-21 Out ¶ A,9,4,9,0 ¶ B,9,1,9,7',
      'or --measure out (2 items, 2 months from 2021-01, total 12)',
      { measure: 'Out' },
    ],
    ['Part,Jan-21,Jan-21,Feb-21 ¶ A,3,1,0 ¶ B,1,0,7', 'Two columns are headed "Jan-21"', { repeatedKeys: 'sum' }],
    [
      'Part,Jan-21,Fbe-21,Feb-21 ¶ A,4,9,0 ¶ B,1,9,7',
      '"Fbe-21" is not a period like "Jan-21"',
      { ignoreColumn: ['column 3'] },
    ],
    [
      'Part,Month,Balance ¶ A,2021-01,4 ¶ B,2021-01,1 ¶ B,2021-02,7',
      '--demand-column Balance',
      { demandColumn: 'Balance' },
    ],
    ['Part,Jan,Feb ¶ A,4,0 ¶ 2022,, ¶ B,1,7', '"2022" seems to head a further table', { notes: 'skip' }],
  ] as const)('%s', async (text, message, options) => {
    expect(await refusal(lines(text))).toContain(message);
    expect((await read(lines(text), options)).demand).toEqual(TWO);
  });

  test.each([
    [`${HEAD} ¶ 1.23457E+11,1,2 ¶ 1.23457E+11,3,4`, /"1.23457E\+11" is a long number that a spreadsheet has rounded/],
    ['Date,Qty ¶ Part: A, ¶ 2021-01-05,4 ¶ Part: B, ¶ 2021-02-17,7', /^parts.csv:4 {2}"Part: B" seems to head/],
    [`${HEAD} ¶ A,4,0 ¶ Part,Mar-21,Apr-21 ¶ A,1,7`, /^parts.csv:3:2 .*second table/],
    [`${HEAD} ¶ A,4,0 ¶ B,1,7 ¶ ,3,3`, /^parts.csv:4 {2}The row has quantities but no id or date/],
    [`${HEAD} ¶ A,1,200,3`, /^parts.csv:2:4 .*4 fields and the headings have 3/],
    ['Part,Month,Qty,Note ¶ A,2021-01,1,200, ¶ A,2021-02,5,', /^parts.csv:2:3 .*5 fields and the headings have 4/],
    [`${HEAD} ¶ A,, ¶ B,,`, /Every quantity is blank/],
    [HEAD, /headings but no rows/],
    ['', /There is no data here/],
  ])('%s', async (text, message) => {
    expect(await refusal(lines(text))).toMatch(message);
  });

  test('conditions that cannot be met are reported', async () => {
    expect(await refusal(lines(`${HEAD} ¶ A,4,0`), { where: ['Part=Z'] })).toMatch(/No row matches --where/);
    expect(await refusal(lines(`${HEAD} ¶ A,4,0`), { where: ['Part'] })).toMatch(/Write it as Type=Issue/);
  });
});
