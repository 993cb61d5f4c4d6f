import { expect, test } from 'vitest';
import { lines, read, refusal } from './support.ts';

const series = (cells: readonly string[], delimiter = ';') =>
  lines(`Part,Month,Qty ¶ ${cells.map((_, row) => `A,2021-0${row + 1},@`).join('¶')}`)
    .replaceAll(',', delimiter)
    .split('@')
    .reduce((text, rest, row) => `${text}"${cells[row - 1]}"${rest}`);

test.each([
  [';', ['1,5', '2'], [1.5, 2]],
  [';', ['1.234,5', '1.000'], [1234.5, 1000]],
  [';', ['1.234', '0.5'], [1.234, 0.5]],
  [';', ['1.234', '281'], [1234, 281]],
  [';', ['1.234.567', '1.234'], [1234567, 1234]],
  [';', ['1 234,5', '2\u00a0000', '3\u202f000'], [1234.5, 2000, 3000]],
  [';', ["1'234.5", '1’000'], [1234.5, 1000]],
  [',', ['1,234', '5'], [1234, 5]],
  [',', ['1,234', '0,5'], [1.234, 0.5]],
  [',', ['12,34,567', '1.5E+3', '.5', '+2'], [1234567, 1500, 0.5, 2]],
  [',', ['2 pcs', '3 EA', ' 4 '], [2, 3, 4]],
  ['\t', ['1.000', '0.000'], [1, 0]],
])('with %j between fields, %j', async (delimiter, cells, values) => {
  expect((await read(series(cells, delimiter))).demand).toEqual({ A: values });
});

test.each(['-2', '2-', '(2)', '\u22122'])('%s is negative', async (cell) => {
  expect((await read(series([cell, '5']), { returns: 'keep' })).demand).toEqual({ A: [-2, 5] });
});

test('a mark that could group thousands or start decimals is left to the user', async () => {
  const text = series(['1.125', '2']);
  expect(await refusal(text)).toMatch(
    /^parts.csv:2:3 .*--decimal-mark point to read 1.125 .*, or --decimal-mark comma to read 1125/,
  );
  expect((await read(text, { decimalMark: 'point' })).demand).toEqual({ A: [1.125, 2] });
  expect((await read(text, { decimalMark: 'comma' })).demand).toEqual({ A: [1125, 2] });
});

test('two conventions in one file are refused', async () => {
  expect(await refusal(series(['1,5', '2.5']))).toMatch(
    /"2.5" needs a decimal point, but "1,5" at .*:2:3 has a decimal comma/,
  );
});

test.each(['inf', '5%', '#REF!', '0x10', '1.2.3', '1e999', 'about 3', '6.0x'])('%s is not a quantity', async (cell) => {
  const text = lines(`Part,Month,Qty ¶ A,2021-01,1 ¶ A,2021-02,${cell}`);
  expect(await refusal(text)).toContain(`parts.csv:3:3  "${cell}" is not a quantity (item "A", 2021-02).`);
});

test('the message for an unknown marker gives an option that works', async () => {
  const text = series(['n/a', '-999', 'NA', '#N/A', '3']);
  expect(await refusal(text)).toMatch(/leave the cell empty. Pass --missing-value n\/a if/);
  expect((await read(text, { missingValue: ['N/A', '-999'] })).demand).toEqual({ A: [NaN, NaN, NaN, NaN, 3] });
});
