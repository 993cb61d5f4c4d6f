import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { quantileHeading } from '../../datasets/forecasts/quantile-headings.ts';
import { readForecasts } from '../../datasets/forecasts/read-forecasts.ts';
import { joinForecasts } from '../../datasets/forecasts/supplied.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';
import { folderWith } from '../scripts/support.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures', 'forecasts');
const DEMAND = 'part,2024-01,2024-02,2024-03,2024-04\n007,1,2,3,4\nB,5,6,7,8\n';
const PLAIN =
  'item,period,origin,y,Mine\n007,2024-03,2024-02,3,2.5\n007,2024-04,2024-02,4,3.5\nB,2024-04,2024-03,8,9\n';
/** Item, periods seen, step and forecast. */
const CELLS = [
  [0, 2, 1, 2.5],
  [0, 2, 2, 3.5],
  [1, 3, 1, 9],
];

async function read(text, demand = DEMAND, options = {}) {
  const at = folderWith({ 'demand.csv': demand, 'made.csv': text });
  return readForecasts(at('made.csv'), await readDemand(at('demand.csv'), options), options);
}

function cellsOf({ offsets, origins, steps, sources }) {
  return [...offsets.slice(1)].flatMap((end, item) =>
    Array.from({ length: end - offsets[item] }, (_, at) => offsets[item] + at).map((row) => [
      item,
      origins[row],
      steps[row],
      ...sources.map(({ points }) => points[row]),
    ]),
  );
}

function workbook(sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, text] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(
      book,
      XLSX.utils.aoa_to_sheet(
        text
          .trim()
          .split('\n')
          .map((line) => line.split(',')),
      ),
      name,
    );
  }
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx' });
}

test.each(
  Object.entries({
    plain: PLAIN,
    'rows and columns in another order':
      'Mine,origin,period,item\n9,2024-03,2024-04,B\n3.5,2024-02,2024-04,007\n2.5,2024-02,2024-03,007\n',
    'a title, semicolons and decimal commas': `Plan\n\n${PLAIN.replaceAll(',', ';').replaceAll('.', ',')}\nExported today\n`,
    'the ends of months, with times': PLAIN.replace(
      /2024-0([234])/g,
      (_, month) => `2024-0${month}-${[29, 31, 30][month - 2]} 00:00:00`,
    ),
    'names of months': PLAIN.replace(/2024-0([234])/g, (_, month) => `${['Feb', 'Mar', 'Apr'][month - 2]} 2024`),
    'steps for origins': 'Part,Month,Lag,Mine\n007,2024-03,1,2.5\n007,2024-04,2,3.5\nB,2024-04,1,9\n',
    'ids that a data frame has changed': PLAIN.replaceAll('007', '7').replace('B', 'b'),
    'other columns': PLAIN.replace('Mine', 'Mine,Note,Price,h,Unused').replace(/(\d)\n/g, '$1,ok,12,1,\n'),
    JSON: JSON.stringify(
      CELLS.map(([item, seen, step, Mine]) => ({
        unique_id: ['007', 'B'][item],
        ds: Date.UTC(2024, seen + step - 1),
        cutoff: Date.UTC(2024, seen - 1),
        Mine,
      })),
    ),
    gzip: gzipSync(PLAIN),
    'a later sheet of a workbook': workbook({ Demand: DEMAND, Forecasts: PLAIN }),
  }),
)('%s gives the same cells', async (_, text) => {
  expect(cellsOf((await read(text)).forecasts)).toEqual(CELLS);
});

test.each([
  ['numbered periods', 'part,t,qty\nA,11,1\nA,12,2\nA,13,3\n', 'unique_id,ds,cutoff,M\nA,13,12,5\n', [[0, 2, 1, 5]]],
  ['years', 'part,2019,2020,2021\nA,1,2,3\n', 'item,ds,cutoff,M\nA,2021-01-01,2019-01-01,5\n', [[0, 1, 2, 5]]],
  [
    'weeks',
    'part,ds,y\nA,2024-01-07,1\nA,2024-01-14,2\nA,2024-01-21,3\n',
    'item,ds,cutoff,M\nA,2024-W03,2024-W02,5\n',
    [[0, 2, 1, 5]],
  ],
  [
    'one series with no id',
    'month,qty\n2024-01,1\n2024-02,2\n',
    'period,origin,M\n2024-02,2024-01,5\n',
    [[0, 1, 1, 5]],
  ],
  [
    'an item that starts late',
    'part,month,qty\nA,2024-01,1\nA,2024-02,1\nA,2024-03,1\nB,2024-02,2\nB,2024-03,2\n',
    'item,period,origin,M\nB,2024-03,2024-02,5\n',
    [[1, 1, 1, 5]],
    { itemStart: 'first-row' },
  ],
  [
    'ids in two columns',
    'part,site,2024-01,2024-02\nA,x,1,2\nA,y,3,4\n',
    'site,part,period,origin,M\ny,A,2024-02,2024-01,5\n',
    [[1, 1, 1, 5]],
    { idColumn: ['part', 'site'] },
  ],
  [
    "the demand's order of day and month",
    DEMAND,
    'item,period,origin,M\nB,01/04/2024,01/02/2024,5\n',
    [[1, 2, 2, 5]],
    { dateOrder: 'dmy' },
  ],
])('joins by %s', async (_, demand, text, cells, options = {}) => {
  expect(cellsOf((await read(text, demand, options)).forecasts)).toEqual(cells);
});

test.each([
  ['an unknown item', `${PLAIN}C,2024-04,2024-03,8,9\n`, /made.csv:5:1 .*no item "C".*remove the item's rows/],
  [
    'a repeated key',
    `${PLAIN}007,2024-03,2024-02,3,1\n`,
    /made.csv:5 .*"007" already has a forecast for "2024-03".* line 2. Keep one/,
  ],
  [
    'an origin at its period',
    `${PLAIN}B,2024-03,2024-03,7,7\n`,
    /made.csv:5:3 .*seen its own outcome. Give the last month seen/,
  ],
  ['an origin after its period', `${PLAIN}B,2024-02,2024-03,6,7\n`, /made.csv:5:3 .*seen its own outcome/],
  [
    'a y that disagrees',
    PLAIN.replace(',8,', ',80,'),
    /made.csv:4:4 .*"y" is 80, but the demand for item "B" in 2024-04 is 8. Make/,
  ],
  ['a step of 0', 'item,period,step,M\nB,2024-03,0,1\n', /made.csv:2:3 .*whole number of periods ahead/],
  ['text for a forecast', PLAIN.replace('3.5', 'lots'), /made.csv:3:5 .*"lots" is not a number/],
  ['a blank origin', `${PLAIN}B,2024-03,,7,7\n`, /made.csv:5:3 .*"origin" is blank/],
  ['a short line', `${PLAIN}B,2024-03,2024-02,7\n`, /made.csv:5 .*4 fields and the headings have 5/],
  ['an empty file', '\n', /made.csv .*table of forecasts/],
  ['no origin', 'item,period,Mine\nB,2024-03,1\n', /made.csv:1 .*Add one headed "origin"/],
  ['no forecasts', 'item,period,origin,y\nB,2024-03,2024-02,7\n', /No column holds forecasts/],
  ['one heading twice', 'item,period,origin,M,M\nB,2024-03,2024-02,7,7\n', /made.csv:1:5 .*Two columns are headed "M"/],
  [
    'numbered periods for dated demand',
    'item,period,origin,M\nB,3,2,7\n',
    /made.csv:2:2 .*months run from 2024-01 to 2024-04/,
  ],
  ['longer periods', 'item,period,origin,M\nB,2024-Q2,2024-Q1,7\n', /made.csv:2:2 .*not a period of the demand/],
  [
    'shorter periods',
    'item,period,origin,M\nB,2024-03-04,2024-02-26,7\nB,2024-03-11,2024-02-26,7\n',
    /made.csv:3 .*fall in one month/,
  ],
  [
    'quantiles with no centre',
    'item,period,origin,M-hi-90\nB,2024-03,2024-02,7\n',
    /made.csv:1:4 .*Add a column headed "M"/,
  ],
])('refuses %s', async (_, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

describe('quantiles', () => {
  test.each([
    ['ETS-lo-90', 'ETS', 0.05],
    ['my-model-hi-99.5', 'my-model', 0.9975],
    ['ETS-q0.95', 'ETS', 0.95],
    ['ETS-q-5', 'ETS', 0.05],
    ['Plan P90', 'Plan', 0.9],
    ['NHITS-median', 'NHITS', 0.5],
    ['0.1', '', 0.1],
    ['95%', '', 0.95],
  ])('%s', (heading, source, level) => {
    expect(quantileHeading(heading)).toEqual({ source, level });
  });

  test.each(['ses_0.1', 'Plan Q1', 'Plan 2024', 'Top10', 'ses(alpha=0.1)'])('%s is a point forecast', (heading) => {
    expect(quantileHeading(heading)).toBeUndefined();
  });

  test('levels alone belong to the mean', async () => {
    const { forecasts } = await read('item,period,origin,mean,0.9,0.1\nB,2024-03,2024-02,7,9,4\n');
    expect(forecasts.sources).toMatchObject([{ name: 'mean', levels: [0.1, 0.9], quantiles: [{ 0: 4 }, { 0: 9 }] }]);
  });

  test("statsforecast's cross-validation reads alike from CSV and Parquet", async () => {
    const demand = await readDemand(join(FIXTURES, 'demand.csv'));
    const [csv, parquet] = await Promise.all(
      ['csv', 'parquet'].map((kind) => readForecasts(join(FIXTURES, `statsforecast.${kind}`), demand)),
    );
    const levels = [0.05, 0.1, 0.9, 0.95];
    expect(csv.forecasts.sources).toMatchObject([
      { name: 'Naive', levels },
      { name: 'HistoricAverage', levels },
    ]);
    expect(csv.forecasts.steps).toHaveLength(
      readFileSync(join(FIXTURES, 'statsforecast.csv'), 'utf8').trim().split('\n').length - 1,
    );
    expect(parquet.forecasts).toEqual(csv.forecasts);
  });
});

test('two tables join by key, and keep what only one has', async () => {
  const [a, b] = [
    await read(PLAIN),
    await read('item,period,origin,Yours\nB,2024-04,2024-03,1\nB,2024-02,2024-01,2\n'),
  ];
  const none = Number.NaN;
  expect(cellsOf(joinForecasts(a.forecasts, b.forecasts))).toEqual([
    [0, 2, 1, 2.5, none],
    [0, 2, 2, 3.5, none],
    [1, 1, 1, none, 2],
    [1, 3, 1, 9, 1],
  ]);
  expect(() => joinForecasts(a.forecasts, a.forecasts)).toThrow('Two columns of forecasts are headed "Mine"');
});
