/** Each clause of the contract must catch a technique that breaks it. */

import { expect, test } from 'vitest';
import { techniqueContract } from '../../index.ts';

const uniform = (mean) => ({ mean, quantile: (level) => 2 * mean * level });

/** The last demand plus what it has learnt, with some of its parts replaced. */
const technique = (forecaster = () => ({}), rest = {}) => ({
  name: 'ours',
  learn: (_, past) => ({ lift: past.items / 100 }),
  start(_, item, lesson) {
    const seen = [];
    const level = () => Math.abs(seen.at(-1)) + lesson.lift;
    return {
      observe: (demand) => seen.push(demand),
      forecast: (horizon) => horizon.fill(level()),
      distribution: () => uniform(level()),
      leadTimeDistribution: (periods) => uniform(periods * level()),
      ...forecaster({ seen, level, item, lesson }),
    };
  },
  ...rest,
});

function broken(each) {
  return techniqueContract(each).flatMap(({ name, check }) => {
    try {
      check();
      return [];
    } catch {
      return name;
    }
  });
}

const shared = { last: 0, asked: 0 };
const forecasting = (value) => technique((own) => ({ forecast: (horizon) => horizon.fill(value(own, horizon)) }));
const BREACHES = [
  ['ordinary demand', technique(() => ({ forecast: () => 'never' }))],
  ['no demand or a single one', forecasting(({ seen }) => seen.at(-1) / seen.at(-1))],
  ['with or without drivers', forecasting(({ item }) => item.driver('hours')[0])],
  ['had the data ended there', forecasting(({ item }) => item.driver('hours')?.at(-1) ?? 1)],
  ['had the data ended there', forecasting(({ seen }) => seen.push(1))],
  [
    'keeps items apart',
    technique(() => ({
      observe: (last) => Object.assign(shared, { last }),
      forecast: (horizon) => horizon.fill(shared.last),
    })),
  ],
  ['whatever the horizon', forecasting((_, horizon) => horizon.length)],
  ['periods together', technique(({ seen }) => ({ observeAll: (demands) => seen.push(demands[0]) }))],
  ['arbitrary demand', forecasting(({ seen }) => Math.exp(seen.at(-1)))],
  ['as the mean of a period', technique(({ level }) => ({ distribution: () => uniform(level() + 1) }))],
  ['lead time of one period', technique(({ level }) => ({ distribution: () => ({ mean: level(), quantile: level }) }))],
  ['average to its mean', technique(() => ({ leadTimeDistribution: () => ({ ...uniform(9), mean: 1 }) }))],
  ['had nothing been asked', technique(() => ({ distribution: () => uniform(++shared.asked) }))],
  ['never fall', technique(() => ({ distribution: () => ({ mean: 1, quantile: (level) => 1 - level }) }))],
  [
    'leaves the histories',
    technique(undefined, { learn: (_, past) => ({ lift: past.history(0).sort().length / 99 }) }),
  ],
  ['learns the same', technique(undefined, { learn: () => ({ lift: ++shared.asked / 1e6 }) })],
  ['leaves its lesson', technique(({ lesson }) => void Object.assign(lesson, { lift: lesson.lift + 0.01 }))],
  ['empty, short', technique(undefined, { learn: (_, past) => ({ lift: past.history(0)[0] }) })],
];

test('a sound technique keeps every clause, and each clause has a breach below', () => {
  expect(broken(technique())).toEqual([]);
  const names = techniqueContract(technique()).map(({ name }) => name);
  expect(names.filter((name) => !BREACHES.some(([clause]) => name.includes(clause)))).toEqual([]);
});

test.each(BREACHES)('a breach of "%s" is caught', (clause, each) => {
  expect(broken(each)).toContainEqual(expect.stringContaining(clause));
});
