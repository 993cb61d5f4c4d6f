/** Files that were once misread. The right figures came with each case, or were worked out from its rows. */

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { caseAt, EXPORTS, FIXTURES, figuresOf } from './samples.ts';
import { readAt, refusalAt } from './support.ts';

const QUARTER = '2023-01 2023-03';

test.each([
  ['sap-receipts-as-demand.csv', { where: ['Movement Type=261'] }, '2 4 20 2023-01 2023-04', '120 units of "101"'],
  ['serial-as-demand.csv', {}, `2 3 4 ${QUARTER}`, 'each row counts as one unit'],
  ['serial-as-demand.csv', { demandColumn: 'none' }, `2 3 4 ${QUARTER}`],
  ['removals-no-quantity.csv', { demandColumn: 'none' }, `2 3 4 ${QUARTER}`],
  ['wrong-sheet.xlsx', {}, `2 3 6 ${QUARTER}`, '"Removals" is read, and not "Operators"'],
  ['fiscal-month-names.csv', { yearStart: 4 }, '1 4 15 2022-11 2023-02'],
  ['year-start-ignored.csv', { yearStart: 4 }, '1 3 7 2022-04 2022-06'],
  ['fy-two-digit.csv', {}, '2 4 11 2023-01 2023-04', 'period 1 is labelled January'],
  ['dates-under-id-heading.csv', {}, `2 3 10 ${QUARTER}`],
  ['ragged-ends.csv', {}, '3 8 9970 1 8, 6 missing'],
  ['sap-list-total.txt', {}, `2 3 19 ${QUARTER}`],
  ['sap-list-total.txt', { blankLabels: 'fill' }, `2 3 19 ${QUARTER}`],
  ['data-row-as-headings.csv', {}, '4 5 11614.55 2 6'],
  ['headerless-transactions.txt', {}, `2 3 10 ${QUARTER}`],
  ['v-headings-id.csv', { layout: 'wide-by-item' }, '3 4 24 2 5'],
  ['unit-kg.csv', {}, '2 4 8.5 2023-01 2023-04'],
  ['sheet-a-year.xlsx', {}, '2 36 42 2021-01 2023-12'],
  ['sheet-a-year.xlsx', { sheet: ['2021', '2022'] }, '2 24 24 2021-01 2022-12'],
  ['pivot-one-part-group.csv', {}, `3 3 13 ${QUARTER}`],
  ['dash-and-one-zero.csv', {}, '2 4 12 2023-01 2023-04'],
  ['mixed-units.csv', {}, '2 4 507 2023-01 2023-04', 'Item "ZP-1" has several units of measure, "EA" and "BOX"'],
  ['del-time.csv', {}, `2 3 6 ${QUARTER}`, 'Lead times are converted from days to months'],
  ['partial-last-month.csv', {}, '1 5 500 2024-01 2024-05', '2024-06 is not a whole month'],
  ['one-late-line.csv', {}, '2 6 66 2024-01 2024-06', /csv:10:2 stands apart.* 2024-07 to 2024-11/],
  ['weekdays-only.csv', {}, '1 10 100 2024-03-04 2024-03-15', 'Weekends are absent'],
  ['no-week-53.csv', {}, '1 5 50 2020-W50 2021-W02', 'no 2020-W53'],
  ['timestamp-berlin.parquet', {}, '3 6 47 2023-01 2023-06'],
  ['pandas-period.parquet', {}, '3 6 47 2023-01 2023-06'],
])('%s with %j', async (name, options, right, words = '') => {
  const { panel, said } = await readAt(caseAt(name), options);
  expect(figuresOf(panel)).toBe(right);
  expect(said).toMatch(words);
});

test.each([
  ['latest-minus.csv', { 'ZP-1': [0, 2, 5, 9], 'ZP-2': [0, 1, 0, 4] }],
  ['return-next-month.csv', { hose: [2, 3, 2, 3, 2, 3] }],
])('%s has its demand in the right periods', async (name, demand) => {
  expect((await readAt(caseAt(name))).demand).toEqual(demand);
});

test.each([
  ['sap-receipts-as-demand.csv', /"Movement Type" mixes.* --where "Movement Type=261" .*total 20/],
  ['fiscal-month-names.csv', /month of a fiscal year.* --year-start/],
  ['rownames-as-demand.csv', /--demand-column status \(3 items, 5 periods from 2, total 3\)/],
  ['sap-period-13.csv', /is period 13: a special period.* --periods-per-year 12 .* --periods-per-year 13/],
  ['year-month-numbers.csv', /:2:1 {2}"1-1" is not a date.* --date-column none/],
  ['year-9999.csv', /years run from 1800 to 2199/],
  ['xlsxwriter-uncalculated.xlsx', /"=10\+20" is not a quantity.* recalculate/],
  ['formula-id.xlsx', /"=UPPER\("a"\)" is not an id.* recalculate/],
  ['../arrow/list-ids.parquet', /"\[a list\]" is not an id/],
])('%s is refused', async (name, message) => {
  expect(await refusalAt(caseAt(name))).toMatch(message);
});

// pyarrow wrote those in arrow/, from the values that are expected here.
describe('the types of Parquet', () => {
  const WIDE = ['100000000000000001', '100000000000000002'];

  test.each([
    ['cases/decimal20-ids', [...WIDE, '100000000000000003']],
    ['cases/fixed-binary-ids', ['AA', 'BB', 'CC']],
    ['cases/pandas-range-index', ['101', '102', '103']],
    ['arrow/unnamed-range-index', ['101', '102', '103']],
    ['arrow/decimal-as-integer', WIDE],
    ['arrow/decimal-with-scale', WIDE],
    ['arrow/binary-ids', ['0xff01', '0xfe02']],
    ['arrow/uuid-ids', [1, 2].map((last) => `00000000-0000-0000-0000-00000000000${last}`)],
  ])('%s', async (name, ids) => {
    expect((await readAt(join(FIXTURES, `${name}.parquet`))).panel.ids).toEqual(ids);
  });

  test.each([
    ['days', 'daily 2023-01-30 2023-02-01'],
    ['weeks', 'weekly 2023-W01 2023-W03'],
    ['fiscal-quarters', 'quarterly 2022-Q2 2022-Q4'],
    ['years', 'yearly 2021 2023'],
    ['zone-offset', 'monthly 2023-01 2023-03'],
  ])('%s', async (name, span) => {
    expect((await readAt(join(FIXTURES, 'arrow', `${name}.parquet`))).span).toBe(span);
  });

  test('decimal quantities keep their fractions', async () => {
    const { panel } = await readAt(join(FIXTURES, 'arrow', 'decimal-as-integer.parquet'));
    expect([...panel.values]).toEqual([1.5, 2.25, 3, 0]);
  });
});

test.each(EXPORTS)('the export $name', async ({ paths, options, right }) => {
  if (right.startsWith('refused: ')) expect(await refusalAt(paths, options)).toContain(right.slice('refused: '.length));
  else expect(figuresOf((await readAt(paths, options)).panel)).toBe(right);
});
