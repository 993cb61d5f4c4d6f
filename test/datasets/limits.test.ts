import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { checkSize, LIMITS } from '../../datasets/read/limits.ts';
import { folder, lines, refusal, refusalAt, save } from './support.ts';

test('a path that is no file is refused', async () => {
  expect(await refusalAt(join(folder, 'none.csv'))).toMatch(/none.csv {2}There is no such file/);
  expect(await refusalAt(folder)).toMatch(/This is a folder/);
});

test('the limits lie above a million items of 60 periods', () => {
  expect(() => checkSize('parts.csv', 3_000_000, 60)).not.toThrow();
  expect(() => checkSize('parts.csv', 4_000_000, 60)).toThrow(/4,000,000 items over 60 periods.*200,000,000 values/);
  expect(() => checkSize('parts.csv', LIMITS.items + 1, 1)).toThrow(/10,000,000 items/);
});

// Lengthening a file leaves a hole, which takes no disk.
test.each([
  ['Part', LIMITS.bytes, /at least 8,193 MiB, and the limit is 8,192 MiB/],
  ['PK\x03\x04', LIMITS.wholeBytes, /the limit is 500 MiB. Save it as CSV/],
])('a file that starts %j is refused by its size alone', async (start, limit, message) => {
  const path = save(start);
  truncateSync(path, limit + 1);
  expect(await refusalAt(path)).toMatch(message);
});

test('a small gzip file may not unpack to any size', async () => {
  const member = gzipSync(Buffer.alloc(16 * 2 ** 20, 'A,2021-01,0\n'.padEnd(4096)));
  expect(await refusal(Buffer.concat(Array(17).fill(member)))).toMatch(/limit is 256 MiB.*Unpack it yourself/);
});

test('a workbook is refused by the size that it declares', async () => {
  const book = write(utils.book_new(utils.aoa_to_sheet([['Part']])), { type: 'buffer', bookType: 'xlsx' });
  book.writeUInt32LE(2 ** 30, book.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  expect(await refusal(book)).toMatch(/at least 1,024 MiB, and the limit is 500 MiB/);
});

test('a line has a limit', async () => {
  expect(await refusal(`Part,Month,Qty\n"${'x'.repeat(LIMITS.lineLength + 2 ** 20)}`)).toMatch(
    /^parts.csv:2 .*limit of 32 MiB/,
  );
});

test.each([
  [LIMITS.lineLength + 2 ** 20, /^parts.csv:3 .*limit of 32 MiB/],
  [LIMITS.idLength + 1, /^parts.csv:3:1 .*not an id. The limit is 10,000 characters/],
])('a line that ends has a limit too, and so has an id: %i', async (length, message) => {
  expect(await refusal(`Part,Month,Qty\nA,2023-01,1\n${'Z'.repeat(length)},2023-02,2\n`)).toMatch(message);
});

test('a line has a limit on its fields', async () => {
  expect(await refusal(`${','.repeat(LIMITS.columns)}\nA,1\n`)).toMatch(/^parts.csv:1 .*limit of 1,000,000 fields/);
});

test('a mistyped period is refused before memory is set aside for it', async () => {
  const rows = Array.from({ length: 5000 }, (_, item) => `P${item},${(item % 9) + 1},1`).join('¶');
  const text = lines(`Part,Period,Qty ¶ ${rows} ¶ Z,90000,1`);
  const before = process.memoryUsage().arrayBuffers;
  expect(await refusal(text)).toMatch(/^parts.csv:5002:2 {2}"90000" is 89,991 periods away/);
  expect(await refusal(text, { absentRows: 'zero' })).toMatch(/5,001 items over 90,000 periods/);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 24);
});
