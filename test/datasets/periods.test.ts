import { afterEach, describe, expect, test, vi } from 'vitest';
import { lines, read, refusal } from './support.ts';

const long = (dates: string, heading = 'Period') =>
  lines(
    `Part;${heading};Qty ¶ ${dates
      .split('|')
      .map((date, row) => `A;${date};${[5, 2, 9, 4][row % 4]}`)
      .join('¶')}`,
  );
const wide = (dates: string) => lines(`Part;${dates.replaceAll('|', ';')} ¶ A;5;2;9`);
const MONTHS = 'monthly 2020-11 2021-01';
const QUARTERS = 'quarterly 2020-Q3 2021-Q1';
// 2020 has 53 ISO weeks; the last runs from Monday 28 December to Sunday 3 January.
const WEEKS = 'weekly 2020-W52 2021-W01';

describe.each([
  ['2020-11|2020-12|2021-01', MONTHS],
  ['2020-11-01|2020-12-01|2021-01-01', MONTHS],
  ['2020-11-30|2020-12-31|2021-01-31', MONTHS],
  ['2020-11-01T00:00:00Z|2020-12-01T00:00:00+01:00|2021-01-01 00:00', MONTHS],
  ['Nov-20|Dec-20|Jan-21', MONTHS],
  ['NOV96|DEC96|JAN97', 'monthly 1996-11 1997-01'],
  ['Nov-99|Dec-99|Jan-00', 'monthly 1999-11 2000-01'],
  ['November 2020|december 2020|JANUARY 2021', MONTHS],
  ['2020 Nov|2020 Dec|2021 Jan', MONTHS],
  ['2020M11|2020M12|2021M01', MONTHS],
  ['11/2020|12/2020|1/2021', MONTHS],
  ['11.2020|12.2020|01.2021', MONTHS],
  ['011.2020|012.2020|001.2021', MONTHS],
  ['202011|202012|202101', MONTHS],
  ['20201101|20201201|20210101', MONTHS],
  // Excel's serial number for 1 January 2021 is 44197.
  ['44136|44166|44197', MONTHS],
  ['01/11/2020|01/12/2020|01/01/2021', MONTHS],
  ['11/1/20|12/1/20|1/1/21', MONTHS],
  ['30.11.2020|31.12.2020|31.01.2021', MONTHS],
  ['01-NOV-20|01-DEC-20|01-JAN-21', MONTHS],
  ['Nov 1st, 2020|Dec 1st, 2020|Jan 1st, 2021', MONTHS],
  ['Nov 20|Dez 20|Jän 21', MONTHS],
  ['juin-21|juil.-21|août-21', 'monthly 2021-06 2021-08'],
  ['nov-20|dic-20|ene-21', MONTHS],
  ['set/21|out/21|nov/21', 'monthly 2021-09 2021-11'],
  ['mrt 2021|april 2021|mei 2021', 'monthly 2021-03 2021-05'],
  ['2020Q3|2020Q4|2021Q1', QUARTERS],
  ['Q3 2020|Q4 2020|Q1 2021', QUARTERS],
  ['3Q20|4Q20|1Q21', QUARTERS],
  ['2020-07-01|2020-10-01|2021-01-01', QUARTERS],
  ['2020-W52|2020-W53|2021-W01', WEEKS],
  ['KW 52/2020|KW 53/2020|KW 01/2021', WEEKS],
  ['2020-12-27|2021-01-03|2021-01-10', WEEKS],
  ['2019|2020|2021', 'yearly 2019 2021'],
  ['2020-02-28|2020-02-29|2020-03-01', 'daily 2020-02-28 2020-03-01'],
  ['Week 7|Week 8|Week 9', 'weekly 7 9'],
  ['M-3|M-2|M-1', 'monthly 1 3'],
  ['3 months ago|2 months ago|1 month ago', 'monthly 1 3'],
])('%s', (dates, span) => {
  test.each([
    ['a column', long],
    ['the headings', wide],
  ])('in %s', async (_, table) => {
    expect(await read(table(dates))).toMatchObject({ span, demand: { A: [5, 2, 9] } });
  });
});

test.each([
  ['Period', '2020011|2020012|2021001', MONTHS],
  ['Period', '2011|2012|2101', MONTHS],
  ['Period', '112020|122020|12021', MONTHS],
  ['Month', '2021.09|2021.1|2021.11', 'monthly 2021-09 2021-11'],
  ['Date', '1201105|1201217|1210111', MONTHS],
  ['Date', '201105|201217|210111', MONTHS],
  ['Date', '05112020|17122020|11012021', MONTHS],
  ['Date', '05-NOV-20 10.11.12.000000 AM|17-DEC-20 01.00.00 PM|11-JAN-21', MONTHS],
  ['Date', '1604188800|1606780800|1609459200', MONTHS],
  ['Week', '2021-01|2021-02|2021-03', 'weekly 2021-W01 2021-W03'],
  ['Week', '202052|202053|202101', WEEKS],
  ['Week ending', '2020-12-24|2021-01-02|2021-01-09', WEEKS],
  ['Quarter', '2020-3|2020-4|2021-1', QUARTERS],
  ['Year', '2018-19|2019-20|2020-21', 'yearly 2018 2020'],
  ['Period', '2020-12|2020-13|2021-01', 'unknown 12 14'],
])('a column "%s" of %s', async (heading, dates, span) => {
  expect(await read(long(dates, heading))).toMatchObject({ span, demand: { A: [5, 2, 9] } });
});

test('headings that run past 12 are weeks', async () => {
  expect((await read(wide('2021-13|2021-14|2021-15'))).span).toBe('weekly 2021-W13 2021-W15');
});

test("a spreadsheet's week 53 joins the week that it shares with the next year", async () => {
  const { demand, said } = await read(lines('Part,Year,Week,Qty ¶ A,2021,52,2 ¶ A,2021,53,3 ¶ A,2022,1,4'));
  expect(demand).toEqual({ A: [2, 7] });
  expect(said).toContain('"2021-W53" is not an ISO week');
});

describe('ambiguity', () => {
  test('03/04/2021 throughout names the cause and the option', async () => {
    const text = long('03/04/2021|05/06/2021');
    expect(await refusal(text)).toBe(
      'parts.csv:2:2  "03/04/2021" is ambiguous: it could be day first or month first, and no other date settles it. ' +
        'Pass --date-order dmy (1 item, 3 months from 2021-04, total 7), ' +
        'or --date-order mdy (1 item, 3 months from 2021-03, total 7).',
    );
    expect((await read(text, { dateOrder: 'dmy', frequency: 'monthly' })).span).toBe('monthly 2021-04 2021-06');
    expect((await read(text, { dateOrder: 'mdy', frequency: 'monthly' })).span).toBe('monthly 2021-03 2021-05');
  });

  test('one later date settles the order of all', async () => {
    expect(await read(long('03/04/2021|25/06/2021'))).toMatchObject({
      span: 'monthly 2021-04 2021-06',
      decided: { 'date-order': 'dmy' },
    });
  });

  test('M-1, M-2 could run either way', async () => {
    expect(await refusal(wide('M-1|M-2|M-3'))).toMatch(/"M-1" could be the newest.*--period-numbers backward/);
    expect((await read(wide('M-1|M-2|M-3'), { periodNumbers: 'backward' })).demand).toEqual({ A: [9, 2, 5] });
    expect((await read(wide('M-1|M-2|M-3'), { periodNumbers: 'forward' })).demand).toEqual({ A: [5, 2, 9] });
  });

  test.each([
    'Part,FY,Month,Qty ¶ A,2021,Nov,5 ¶ A,2021,Dec,2 ¶ A,2021,Jan,9',
    'Part,Year,Month,Qty ¶ A,2021,11,5 ¶ A,2021,12,2 ¶ A,2021,1,9',
    'Part,Year,Nov,Dec,Jan ¶ A,2021,5,2,9',
  ])('a fiscal year needs its first month: %s', async (text) => {
    expect(await refusal(lines(text))).toMatch(/fiscal year.*--year-start/);
    expect(await read(lines(text), { yearStart: 4 })).toMatchObject({ span: MONTHS, demand: { A: [5, 2, 9] } });
  });
});

test.each([
  ['2021-01-01|20210-02-01', /^parts.csv:3:2 {2}"20210-02-01" is not a date/],
  ['2021-01-31|2021-02-30', /^parts.csv:3:2 {2}"2021-02-30" is not a date/],
  ['2021-01|2021-02|2012-03|2021-04', /^parts.csv:4:2 {2}"2012-03" is 106 months away/],
  ['13/01/2021|02/14/2021', /not a date when read day first/],
  ['2021-01|2021-Q2', /periods of different lengths/],
  ['Jan-04|Jan-11|Jan-18', /a day and a month with no year/],
  ['Nov|Dec|Jan', /"Jan" has no year/],
  ['month 11|month 12|month 1', /"month 1" has no year/],
  ['2024-11-20|2024-12-20|2024-01-21|2024-02-21', /year a spreadsheet took for a day/],
  ['2021-01-04|2021-01-18|2021-02-01|2021-02-15|2021-03-01', /all 2 weeks apart/],
  [Array.from({ length: 24 }, (_, month) => `month ${(month % 12) + 1}`).join('|'), /months have no year and recur/],
])('%s is refused', async (dates, message) => {
  expect(await refusal(long(dates))).toMatch(message);
});

describe('summing into longer periods', () => {
  const orders = long('2021-03-28|2021-03-29|2021-04-04|2021-04-13', 'Order date');

  test.each([
    [undefined, 'monthly 2021-03 2021-04', [7, 13]],
    ['weekly', 'weekly 2021-W12 2021-W15', [5, 11, 0, 4]],
    ['quarterly', 'quarterly 2021-Q1 2021-Q2', [7, 13]],
    ['yearly', 'yearly 2021 2021', [20]],
  ] as const)('transactions with --frequency %s', async (frequency, span, A) => {
    expect(await read(orders, { frequency })).toMatchObject({
      span,
      demand: { A },
      decided: { 'part-periods': 'keep' },
    });
  });

  test('periods that are covered in part can be dropped', async () => {
    expect((await read(orders, { frequency: 'weekly', partPeriods: 'drop' })).demand).toEqual({ A: [11, 0] });
  });

  test('months cannot be split', async () => {
    expect(await refusal(long('Jan-21|Feb-21'), { frequency: 'weekly' })).toMatch(
      /can be only monthly, quarterly, yearly/,
    );
    expect(await refusal(long('2021-01|2021-02', 'Month'), { frequency: 'weekly' })).toMatch(/can be only monthly/);
  });

  test('numbered periods take the length that they are given', async () => {
    expect((await read(long('1|2|3'), { frequency: 'monthly' })).span).toBe('monthly 1 3');
  });
});

describe.each(['Pacific/Kiritimati', 'America/New_York', 'Pacific/Pago_Pago'])('in the time zone %s', (zone) => {
  afterEach(() => vi.unstubAllEnvs());

  test('the first and last days of a month are one period', async () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2005, 2, 1).getTimezoneOffset()).not.toBe(0);
    const { span, demand } = await read(long('2005-03-01|2005-03-31|2005-04-01T00:30:00+14:00'));
    expect([span, demand]).toEqual(['monthly 2005-03 2005-04', { A: [7, 9] }]);
  });
});
