import { describe, expect, test } from 'vitest';
import { lines, read, refusal } from './support.ts';

const TWO = { A: [4, 0, 2], B: [0, 7, 1] };
const ROWS = 'A,2021-01,4 ¶ A,2021-02,0 ¶ A,2021-03,2 ¶ B,2021-01,0 ¶ B,2021-02,7 ¶ B,2021-03,1';

describe('the same demand in every arrangement', () => {
  test.each([
    ['long', `unique_id,ds,y ¶ ${ROWS}`],
    ['long', `Part Number,Month,Qty Issued ¶ ${ROWS}`],
    ['long', `  SKU , PERIOD , demand  ¶ ${ROWS}`],
    ['long', `Artikelnummer,Monat,Menge ¶ ${ROWS}`],
    ['long', `Whatsit,When,Moved ¶ ${ROWS}`],
    ['long', ROWS],
    ['long', 'Qty,Date,Item ¶ 1,2021-03,B ¶ 2,2021-03,A ¶ 7,2021-02,B ¶ 4,2021-01,A'],
    ['long', 'Year,Month,Part,Units ¶ 2021,1,A,4 ¶ 2021,2,B,7 ¶ 2021,3,A,2 ¶ 2021,3,B,1'],
    ['long', 'Part,Month,Year,Units ¶ A,January,2021,4 ¶ B,February,2021,7 ¶ A,March,2021,2 ¶ B,March,2021,1'],
    ['long', ',unique_id,ds,y ¶ 0,A,2021-01-31,4.0 ¶ 1,A,2021-03-31,2.0 ¶ 2,B,2021-02-28,7.0 ¶ 3,B,2021-03-31,1.0'],
    ['long', 'Date,Part,Qty ¶ 2021-01-05,A,3 ¶ 2021-01-19,A,1 ¶ 2021-02-08,B,7 ¶ 2021-03-02,A,2 ¶ 2021-03-30,B,1'],
    ['wide-by-item', 'Part,Jan-21,Feb-21,Mar-21 ¶ A,4,0,2 ¶ B,0,7,1'],
    ['wide-by-item', 'Part,Mar-21,Feb-21,Jan-21 ¶ A,2,0,4 ¶ B,1,7,0'],
    ['wide-by-item', 'Jan-21,Feb-21,Mar-21,Part ¶ 4,0,2,A ¶ 0,7,1,B'],
    ['wide-by-item', 'Part,Year,Jan,Feb,Mar ¶ A,2021,4,0,2 ¶ B,2021,0,7,1'],
    ['wide-by-item', ',2021,, ¶ Part,Jan,Feb,Mar ¶ A,4,0,2 ¶ B,0,7,1'],
    ['wide-by-period', 'Month,A,B ¶ 2021-01,4,0 ¶ 2021-02,0,7 ¶ 2021-03,2,1'],
    ['wide-by-period', 'A,B,Month ¶ 2,1,2021-03 ¶ 0,7,2021-02 ¶ 4,0,2021-01'],
  ])('%s: %s', async (layout, text) => {
    expect(await read(lines(text))).toMatchObject({
      demand: TWO,
      span: 'monthly 2021-01 2021-03',
      decided: { layout },
    });
  });
});

test.each([
  ['a dated series', 'Month,Sales ¶ 2021-01,4 ¶ 2021-02,0', { Sales: [4, 0] }],
  ['a bare list, named after its file', '3 ¶ 0 ¶ 1 ¶ 2', { parts: [3, 0, 1, 2] }],
  ['rows with no ids', '0,1,2,3 ¶ 6.0,2.0,0.0,1.5 ¶ 0.0,1.0,0.0,10.0', { 1: [6, 2, 0, 1.5], 2: [0, 1, 0, 10] }],
  ['numbers as headings of items', '0042,77,Month ¶ 3,2,2021-01 ¶ 4,0,2021-02', { '0042': [3, 4], 77: [2, 0] }],
  ['a column for each year', 'Quarter,2020,2021 ¶ 1,1,5 ¶ 2,2,6 ¶ 3,3, ¶ 4,4,', { parts: [1, 2, 3, 4, 5, 6] }],
  ['months with no year, newest first', 'Part,Feb,Jan,Dec,Nov ¶ A,9,0,4,7', { A: [7, 4, 0, 9] }],
  ['months with no year, over a new year', 'Part,Nov,Dec,Jan,Feb ¶ A,7,4,0,9', { A: [7, 4, 0, 9] }],
])('%s', async (_, text, demand) => {
  expect((await read(lines(text))).demand).toEqual(demand);
});

test('ids stay text', async () => {
  const text =
    'Part,Jan-21,Feb-21 ¶ 01,1,0 ¶ 001,2,0 ¶ 1,3,0 ¶ 1.0,4,0 ¶ 1e3,5,0 ¶ 12345678901234567891,6,0 ¶ ="007",7,0 ¶ NA,8,1';
  expect((await read(lines(text))).panel.ids).toEqual([
    '01',
    '001',
    '1',
    '1.0',
    '1e3',
    '12345678901234567891',
    '007',
    'NA',
  ]);
});

describe('columns named by options', () => {
  const text = lines('Part,Site,Month,Qty ordered,Qty shipped ¶ A,N,2021-01,5,4 ¶ A,S,2021-01,3,3 ¶ A,N,2021-02,1,1');

  test('a choice of quantities is left to the user', async () => {
    expect(await refusal(text)).toBe(
      'parts.csv:1  Any of "Qty ordered" and "Qty shipped" could be the demand. ' +
        'Pass --demand-column "Qty ordered" (1 item, 2 months from 2021-01, total 9), ' +
        'or --demand-column "Qty shipped" (1 item, 2 months from 2021-01, total 8).',
    );
    expect((await read(text, { demandColumn: 'qty_SHIPPED' })).demand).toEqual({ A: [7, 1] });
    expect((await read(text, { ignoreColumn: ['Qty shipped'] })).demand).toEqual({ A: [8, 1] });
  });

  test('several columns can name an item', async () => {
    const { demand } = await read(text, { idColumn: ['Part', 'Site'], demandColumn: 'column 4' });
    expect(demand).toEqual({ 'A / N': [5, 1], 'A / S': [3, 0] });
  });

  test('a misspelt column or option gets a suggestion', async () => {
    expect(await refusal(text, { dateColumn: ['Mnth'] })).toMatch(/--date-column names "Mnth".*Did you mean "Month"/);
    expect(await refusal(text, { blank: 'zero' } as never)).toMatch(/Unknown reading option "blank".*"blanks"/);
    expect(await refusal(text, { blanks: 'zeros' } as never)).toMatch(/--blanks cannot be "zeros".*"zero"/);
    expect(await refusal(text, { headerRow: -1 })).toMatch(/Give a whole number/);
  });

  test('bare numbers need a layout', async () => {
    const numbers = lines('5,0,9 ¶ 0,4,0');
    expect(await refusal(numbers)).toMatch(/--layout wide-by-item .* or --layout wide-by-period/);
    expect((await read(numbers, { layout: 'wide-by-item' })).demand).toEqual({ 1: [5, 0, 9], 2: [0, 4, 0] });
    expect((await read(numbers, { layout: 'wide-by-period' })).demand).toEqual({ 1: [5, 0], 2: [0, 4], 3: [9, 0] });
  });

  test('headings that are not periods need a layout', async () => {
    const words = lines('Part,Early,Middle,Late ¶ A,4,0,2 ¶ B,0,7,1');
    expect(await refusal(words)).toMatch(/No column holds dates.*--layout wide-by-item/);
    expect((await read(words, { layout: 'wide-by-item' })).demand).toEqual(TWO);
  });

  test('the row of headings can be given', async () => {
    const two = lines('Part,Jan-20,Feb-20 ¶ Z,1,1 ¶ Part,Jan-21,Feb-21 ¶ A,4,1');
    expect(await read(two, { headerRow: 3 })).toMatchObject({ demand: { A: [4, 1] }, span: 'monthly 2021-01 2021-02' });
  });
});

describe('attributes and drivers', () => {
  test('price, lead time, class and other constants are kept', async () => {
    const text =
      'Part,Name,Unit cost,Lead time (months),ABC,Jan-21,Feb-21 ¶ A,Seal,£1.50,2,C,1,0 ¶ B,Pump,"1,200",,A,0,3';
    expect((await read(lines(text))).attributes).toEqual({
      price: [1.5, 1200],
      'lead-time': [2, Number.NaN],
      class: ['C', 'A'],
      Name: ['Seal', 'Pump'],
    });
  });

  test('options name them where the headings do not', async () => {
    const text = lines('Part,Month,Qty,EK,Wait,Kind,Trips ¶ A,2021-01,1,9,2,X,30 ¶ A,2021-02,2,9,2,X,40');
    const { attributes, panel } = await read(text, {
      priceColumn: 'EK',
      leadTimeColumn: 'Wait',
      classColumn: 'Kind',
      driverColumn: ['Trips'],
    });
    expect(attributes).toEqual({ price: [9], 'lead-time': [2], class: ['X'] });
    expect([...(panel.drivers.get('Trips') ?? [])]).toEqual([30, 40]);
  });

  test.each([
    ['Lead time (days)', '14', {}, 2],
    ['Lead time (working days)', '10', {}, 2],
    ['Lead time', '21 days', {}, 3],
    ['Lead time', '3', {}, 3],
    ['Lead time', '140', {}, 20],
    ['Lead time', '140', { leadTimeUnit: 'periods' }, 140],
  ] as const)('%s of %s, in weekly data, with %j', async (heading, cell, options, weeks) => {
    const { attributes } = await read(lines(`Part,${heading},2021-W01,2021-W02 ¶ A,${cell},5,9`), options);
    expect(attributes['lead-time']).toEqual([weeks]);
  });

  test('each lead time may have its own unit', async () => {
    const { attributes } = await read(lines('Part,LT,2021-W01,2021-W02 ¶ A,6 weeks,5,9 ¶ B,14 days,0,1'));
    expect(attributes['lead-time']).toEqual([6, 2]);
  });

  test('a price that is not a number is unknown, and is reported', async () => {
    const { attributes, said } = await read(lines('Part,Price unit,Price,Jan-21,Feb-21 ¶ A,100,POA,5,9 ¶ B,1,3,0,1'));
    expect(attributes.price).toEqual([Number.NaN, 3]);
    expect(said).toContain(
      '"Price" is taken to be unknown in 1 row, where it is text or negative: first "POA" in row 2',
    );
  });

  test('a price that changes takes its latest value, in any order of rows', async () => {
    const { attributes } = await read(lines('Part,Month,Qty,Price ¶ A,2021-02,1,6 ¶ A,2021-01,1,5'));
    expect(attributes.price).toEqual([6]);
  });

  test.each([
    ['100', {}, [100, 80]],
    ['100', { repeatedDrivers: 'sum' }, [200, 80]],
    ['20', {}, [120, 80]],
  ] as const)('flying hours of 100 and %s in one month, with %j', async (second, options, hours) => {
    const text = `Part,Date,Qty,Flying hours ¶ A,2021-01-04,1,100 ¶ A,2021-01-19,1,${second} ¶ A,2021-02-10,1,80`;
    expect([...((await read(lines(text), options)).panel.drivers.get('Flying hours') ?? [])]).toEqual(hours);
  });

  test('one driver serves every column of items', async () => {
    const { panel } = await read(lines('Month,A,B,Sorties ¶ 2021-01,4,0,30 ¶ 2021-02,0,7,40'));
    expect([...(panel.drivers.get('Sorties') ?? [])]).toEqual([30, 40, 30, 40]);
  });
});
