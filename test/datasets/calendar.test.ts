import { describe, expect, test } from 'vitest';
import { aggregatePanel } from '../../datasets/aggregate.ts';
import { dayOf, labelOf, periodOfDay, periodsAfter } from '../../datasets/calendar.ts';
import { createPanel } from '../../datasets/panel.ts';
import { describePanel } from '../../datasets/read/describe.ts';
import { demandOf, lines, read } from './support.ts';

// The weeks are those of `date -d DAY +%G-W%V`.
test.each([
  [2005, 1, 1, '2004-W53'],
  [2008, 12, 29, '2009-W01'],
  [2010, 1, 3, '2009-W53'],
  [1969, 12, 28, '1969-W52'],
])('%i-%i-%i is in %s', (year, month, day, week) => {
  expect(labelOf(periodOfDay(dayOf(year, month, day), 'weekly'), 'weekly')).toBe(week);
});

test('only leap years have a 29 February', () => {
  expect([dayOf(1900, 2, 29), dayOf(2000, 2, 29)]).toEqual([NaN, 11016]);
});

test.each([
  ['2020-11', ['2020-12', '2021-01']],
  ['2020-Q3', ['2020-Q4', '2021-Q1']],
  ['2020-W52', ['2020-W53', '2021-W01']],
  ['2020-02-28', ['2020-02-29', '2020-03-01']],
  ['83', ['84', '85']],
])('%s is followed by %j', (label, next) => {
  expect(periodsAfter({ ...createPanel({ A: [1] }), periods: [label] }, 0, 2)).toEqual(next);
});

describe('aggregatePanel', () => {
  test('sums months into calendar quarters, with drivers and lead times', async () => {
    const rows = [2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((month) => [
      `A,2021-${month},${month === 2 ? 0 : month},6,10`,
      ...(month >= 5 ? [`B,2021-${month},1,3,20`] : []),
    ]);
    const quarters = aggregatePanel((await read(lines(`Part,Month,Qty,Lead time,Hours ¶ ${rows.join('¶')}`))).panel, 3);
    expect(quarters).toMatchObject({ frequency: 'quarterly', periods: ['2021-Q2', '2021-Q3'] });
    expect(demandOf(quarters)).toEqual({ A: [15, 24], B: [3] });
    expect([...quarters.starts]).toEqual([0, 1]);
    expect([...(quarters.attributes.get('lead-time') ?? [])]).toEqual([2, 1]);
    expect([...(quarters.drivers.get('Hours') ?? [])]).toEqual([30, 30, 60]);
  });

  test('numbers other sums, and keeps a missing period missing', () => {
    const pairs = aggregatePanel(createPanel({ A: [1, 2, NaN, 4, 5], B: [7] }), 2);
    expect([pairs.periods, demandOf(pairs)]).toEqual([['1', '2'], { A: [3, NaN], B: [] }]);
  });

  test.each([
    [0, /Give a whole number/],
    [1.5, /Give a whole number/],
    [4, /no whole group of 4/],
  ])('refuses groups of %d', (size, message) => {
    expect(() => aggregatePanel(createPanel({ A: [1, 2, 3] }), size)).toThrow(message);
  });
});

test('describePanel counts what inspect prints', () => {
  expect(describePanel(createPanel({ A: [0.1, 0, NaN], B: [0.2] }, { attributes: { price: [1, 2] } }))).toEqual({
    items: 2,
    periods: 3,
    total: 0.3,
    missing: 1,
    frequency: 'unknown',
    first: '1',
    last: '3',
    zeros: 1,
    shortest: 1,
    longest: 3,
    attributes: ['price'],
    drivers: [],
  });
});
