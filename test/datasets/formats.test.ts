import { gzipSync } from 'node:zlib';
import { type BookType, utils, type WorkBook, write } from '@e965/xlsx';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parquet } from './parquet-writer.ts';
import { lines, read, refusal } from './support.ts';

const EXPECTED = { demand: { '007': [4, 0.1], Bürste: [0, 7] }, span: 'monthly 2021-01 2021-02' };
const HEADINGS = ['Part', 'Month', 'Qty'];
const ROWS = [
  ['007', '2021-01', 4],
  ['007', '2021-02', 0.1],
  ['Bürste', '2021-01', 0],
  ['Bürste', '2021-02', 7],
];
const TABLE = [HEADINGS, ...ROWS];
const RECORDS = ROWS.map(([Part, Month, Qty]) => ({ Part, Month, Qty }));
const [ids, months, quantities] = HEADINGS.map((_, column) => ROWS.map((row) => row[column]));
/** 1 January and 1 February 2021, in days from 1970. */
const DAYS = [18628, 18659, 18628, 18659];
const TSF_HEAD =
  '@relation parts ¶ @attribute series_name string ¶ @attribute start_timestamp date ¶ @frequency monthly ¶ @data';

const delimited = (delimiter: string) => TABLE.map((row) => row.join(delimiter)).join('\n');

function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: BookType = 'xlsx',
  Workbook?: WorkBook['Workbook'],
): Buffer {
  const book = { ...utils.book_new(), Workbook };
  for (const [title, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), title);
  return write(book, { type: 'buffer', bookType, compression: true });
}

function parquetOf(kind: 'date' | 'timestamp', codec?: Parameters<typeof parquet>[1], groupSize?: number) {
  const values = DAYS.map((day) => (kind === 'date' ? day : day * 86_400_000));
  return parquet(
    [
      { name: 'unique_id', kind: 'text', values: ids },
      { name: 'ds', kind, values },
      { name: 'y', kind: 'float', values: quantities },
    ],
    codec,
    groupSize,
  );
}

function datedWorkbook(january: number, bookType: BookType, date1904 = false) {
  const heading = [january, january + 31].map((v) => ({ t: 'n', v, z: 'mmm-yy' }));
  const rows = [
    ['Part', ...heading],
    [{ t: 'n', v: 7, z: '000' }, 4, 0.1],
    ['Bürste', 0, 7],
  ];
  return workbook({ Usage: rows }, bookType, { WBProps: { date1904 } });
}

describe.each([
  ['CSV', delimited(',')],
  ['TSV', delimited('\t')],
  ['XLSX', workbook({ Usage: TABLE })],
  ['XLS', workbook({ Usage: TABLE }, 'biff8')],
  ['XLSX with date cells and a padded id', datedWorkbook(44197, 'xlsx')],
  ['XLS with date cells and a padded id', datedWorkbook(44197, 'biff8')],
  ['XLSX with dates from 1904', datedWorkbook(42735, 'xlsx', true)],
  [
    'HTML saved as a workbook',
    `<table>${TABLE.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table>`,
  ],
  ['Parquet', parquetOf('date')],
  ['Parquet with Snappy and timestamps', parquetOf('timestamp', 'snappy')],
  ['Parquet with gzip, in two row groups', parquetOf('date', 'gzip', 3)],
  ['JSON records', JSON.stringify(RECORDS, null, 2)],
  ['JSON records in an object', JSON.stringify({ count: 4, rows: RECORDS })],
  ['JSON lines', RECORDS.map((record) => JSON.stringify(record)).join('\n')],
  ['JSON rows', JSON.stringify(TABLE)],
  ['JSON columns', JSON.stringify({ Part: ids, Month: months, Qty: quantities })],
  ['JSON split by pandas', JSON.stringify({ columns: HEADINGS, index: [0, 1, 2, 3], data: ROWS })],
  ['TSF', lines(`# Made up ¶ ${TSF_HEAD} ¶ 007:2021-01-01 00-00-00:4,0.1 ¶ Bürste:2021-01-01 00-00-00:0,7`)],
])('%s', (_, content) => {
  afterEach(() => vi.unstubAllEnvs());

  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('is read in %s, whatever its name', async (zone) => {
    vi.stubEnv('TZ', zone);
    expect(await read(content, {}, 'export.dat')).toMatchObject(EXPECTED);
  });

  test('is read gzipped', async () => {
    expect(await read(gzipSync(content))).toMatchObject(EXPECTED);
  });
});

describe('workbooks', () => {
  const book = workbook({
    Notes: Array.from({ length: 30 }, () => ['Some', 'words']),
    Usage: TABLE,
    Old: [
      ['Part', 'Jan-19', 'Feb-19'],
      ['Z', 1, 5],
    ],
  });

  test('the largest sheet of demand is read, and the others are named', async () => {
    const file = await read(book);
    expect(file).toMatchObject({ ...EXPECTED, decided: { sheet: 'Usage' } });
    expect(file.said).toContain('and not "Notes" and "Old"');
  });

  test.each(['old', '3'])('--sheet %s', async (sheet) => {
    expect((await read(book, { sheet })).demand).toEqual({ Z: [1, 5] });
  });

  test('an unknown sheet gets a suggestion', async () => {
    expect(await refusal(book, { sheet: 'Usge' })).toMatch(/no sheet "Usge". Did you mean "Usage"/);
  });

  test.each([
    [{ t: 'e', v: 0x07 }, /:3:3 {2}"#DIV\/0!" is not a quantity/],
    [{ t: 'z', f: 'C2*2' }, /:3:3 {2}"=C2\*2" is not a quantity.*so that its formulas have values/],
  ])('the cell %j is refused', async (cell, message) => {
    expect(await refusal(workbook({ Usage: [HEADINGS, ROWS[0], ['007', '2021-02', cell]] }))).toMatch(message);
  });
});

test('long ids keep their digits in Parquet and JSON', async () => {
  const id = 9007199254740993n;
  const columns = [
    { name: 'sku', kind: 'int64', values: [id, id] },
    { name: 'ds', kind: 'int64', values: [1, 2] },
    { name: 'y', kind: 'int64', values: [3, 0] },
  ] as const;
  expect((await read(parquet(columns))).demand).toEqual({ '9007199254740993': [3, 0] });
  const json = `[{"sku": ${id}, "ds": 1, "y": 3}, {"sku": ${id}, "ds": 2, "y": NaN}]`;
  expect((await read(json)).demand).toEqual({ '9007199254740993': [3, NaN] });
});

test('TSF series have their own starts, lengths and missing values', async () => {
  const file = await read(lines(`${TSF_HEAD} ¶ T1:2020-12-01 00-00-00:1,?,3 ¶ T2:2021-02-01 00-00-00:4,5`));
  expect(file).toMatchObject({ demand: { T1: [1, NaN, 3], T2: [4, 5] }, span: 'monthly 2020-12 2021-03' });
  expect([...file.panel.starts]).toEqual([0, 2]);
});

test.each([
  ['a cut gzip file', gzipSync(delimited(',')).subarray(0, 40), /gzip data is damaged or cut short/],
  ['a cut workbook', workbook({ Usage: TABLE }).subarray(0, 900), /not a workbook that can be read/],
  ['a cut Parquet file', parquetOf('date').subarray(0, 150), /Parquet file is damaged or cut short/],
  ['Parquet with LZO', parquetOf('date', 'lzo'), /LZO compression cannot be read/],
  ['cut JSON', JSON.stringify(RECORDS).slice(0, 50), /not valid JSON/],
  ['JSON with two tables', JSON.stringify({ a: RECORDS, b: RECORDS }), /several lists of records: "a" and "b"/],
  ['a TSF line with no start', lines(`${TSF_HEAD} ¶ T1:1,2`), /^parts.csv:6 .*series_name:start_timestamp:values/],
  ['a TSF series twice', lines(`${TSF_HEAD} ¶ T1:2021-01-01:1 ¶ T1:2021-01-01:2`), /already a series named "T1"/],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex'), /not text, a workbook or Parquet/],
])('%s is refused', async (_, content, message) => {
  expect(await refusal(content)).toMatch(message);
});
