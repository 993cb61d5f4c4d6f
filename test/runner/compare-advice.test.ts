import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createPanel } from '../../datasets/panel.ts';
import { readDemand } from '../../datasets/read/read-demand.ts';
import { compare } from '../../runner/advice/compare/compare.ts';
import { comparisonResults } from '../../runner/advice/compare/report.ts';
import { defineTechnique } from '../../techniques/technique.ts';

const read = async (name) => (await readDemand(join(import.meta.dirname, 'fixtures', 'advice', name))).panel;
const answerFor = async (panel, options = {}) => (await compare(panel, { workers: 1, ...options })).answer();
const leaders = ({ standings }) => standings.filter(({ isLeader }) => isLeader).map(({ technique }) => technique);

/** Forecasts the first demand that it sees, so that its error on each item can be chosen. It is not simple. */
const opening = defineTechnique({
  name: 'opening',
  summary: 'The first demand.',
  parameters: {},
  start() {
    const seen = [];
    return { observe: (demand) => seen.push(demand), forecast: (horizon) => horizon.fill(seen[0]) };
  },
});

/** The answer where `opening` and `naive` miss each item by the amounts given. */
function duel(misses, others = []) {
  const panel = createPanel(Object.fromEntries(misses.map(([a, b], item) => [`P${item}`, [a, b, 0]])));
  return answerFor(panel, {
    horizon: 1,
    origins: 1,
    scoreBy: ['mae'],
    techniques: [opening],
    candidates: ['opening', 'naive', ...others],
  });
}
const times = (count, pair) => Array.from({ length: count }, (_, item) => pair(item));

describe('the simplest of the leaders is advised', () => {
  test('where a lead could be chance', async () => {
    const { ranking, findings } = await duel(times(20, (item) => (item % 2 ? [10, 13] : [12, 10])));
    expect([ranking.best.technique, ranking.advised.technique]).toEqual(['opening', 'naive']);
    expect(findings[0]).toMatch(/^Use `naive`. The 2 leaders cannot be told apart/);
    expect(findings[1]).toMatch(/^`opening` has the best score, and is 4.3% better than `naive`.*could be chance/);
  });

  test('where a lead is real, but under 1%', async () => {
    const { ranking, findings } = await duel(times(20, (item) => [100 + item, 100.5 + item]));
    expect(ranking.advised.technique).toBe('naive');
    expect(findings[1]).toContain('is real, but too small to matter');
  });

  test('but not where a lead is real and matters', async () => {
    const { ranking } = await duel(times(20, (item) => [100 + item, 103 + item]));
    expect([ranking.advised.technique, leaders(ranking)]).toEqual(['opening', ['opening']]);
  });

  test('nor where only the adjustment for many pairs leaves a lead unproven', async () => {
    // R: t.test(c(2, 1, 4, 3)) gives p = 0.0305, and the pairs with two more techniques raise that above 0.05.
    const misses = [
      [20, 22],
      [30, 31],
      [25, 29],
      [20, 23],
    ];
    const { ranking } = await duel(misses, ['mean', 'ses']);
    const naive = ranking.standings.find(({ technique }) => technique === 'naive');
    expect(naive).toMatchObject({ isLeader: true, lead: { p: expect.closeTo(0.0305, 4), isReal: false } });
    expect(ranking.advised.technique).toBe('opening');
  });

  test('nor where thin evidence leaves a large lead unproven', async () => {
    const { ranking, findings } = await duel([
      [1, 9],
      [1, 2],
    ]);
    expect([ranking.advised.technique, leaders(ranking)]).toEqual(['opening', ['opening', 'naive']]);
    expect(findings[1]).toContain('could be chance');
  });
});

test('a tie is called one, and no technique is starred below one that is not', async () => {
  const { ranking, findings } = await answerFor(await read('all-tied.csv'));
  expect(findings[0]).toContain('12 techniques tie at a mean mae of 0');
  // Two items cannot show that `zero` is worse, but they show it of gamma-poisson, which beats it.
  expect(ranking.standings.at(-1)).toMatchObject({ technique: 'zero', isLeader: false, lead: { isReal: false } });
  expect(ranking.standings.map(({ isLeader }) => isLeader)).toEqual(times(16, (place) => place < 12));
});

describe('items that decide the ranking', () => {
  test('a new item is named, and the advice is that for a file without it', async () => {
    const panel = await read('one-new-item-decides.csv');
    const comparison = await compare(panel, { workers: 1 });
    const answer = await comparison.answer();
    expect(answer.findings[0]).toMatch(
      /^One item decides.*"newkit", which makes 97% .* `ses\(alpha=0.1\)` is best at 0.6503, and `naive` scores 1.249/,
    );
    const seals = await answerFor({ ...panel, ids: panel.ids.slice(0, -1), offsets: panel.offsets.slice(0, -1) });
    expect(answer.findings[1]).toBe(seals.findings[0]);
    const { rows } = comparisonResults(comparison, answer, { name: 'parts' }).results.tables[0].data;
    expect(rows.find((row) => row.at(-1) === 'advised')[0]).toBe(seals.ranking.advised.technique);
  });

  const ordinary = times(20, (item) => [2 + (item % 3), 1]);

  test('so is one that only the loser misses', async () => {
    const { deciding, ranking } = await duel([...ordinary, [1, 500]]);
    expect(deciding).toMatchObject({ ids: ['P20'], weight: { technique: 'naive', share: 500 / 520 } });
    expect([ranking.best.technique, ranking.advised.technique]).toEqual(['opening', 'naive']);
  });

  test('and two that hide each other', async () => {
    const { deciding } = await duel([...ordinary, [300, 500], [200, 400]]);
    expect(deciding.ids).toEqual(['P20', 'P21']);
  });

  test('and two that hide each other, which only the loser misses', async () => {
    const { deciding } = await duel([...ordinary, [1, 500], [1, 400]]);
    expect(deciding.ids).toEqual(['P20', 'P21']);
  });

  test('a heavy item that agrees with the rest is not', async () => {
    const { deciding } = await duel([...ordinary, [500, 100]]);
    expect(deciding).toBeUndefined();
  });
});

test('the use of realised driver values is told, however deep the technique lies', async () => {
  const panel = await read('driver-leak.csv');
  const notes = async (spec) => (await compare(panel, { horizon: 1, origins: 6, candidates: ['mean', spec] })).notes;
  const told = [expect.stringMatching(/^`[^`]*` used the realised values of the driver "flying hours"/)];
  expect(await notes('issue-rate(driver="flying hours")')).toEqual(told);
  expect(await notes('combination(of=[naive, issue-rate(driver="flying hours")])')).toEqual(told);
  expect(await notes('issue-rate')).toEqual([]);
});

test('the scale is taken at the first origin, and the report says so', async () => {
  const options = { horizon: 1, origins: 2, candidates: ['naive', 'mean'], scoreBy: ['mase'] };
  const comparison = await compare(await read('scale-first-origin.csv'), options);
  // By hand: errors of 4 and 6, over the mean of the changes 2, 1 and 4.
  expect(comparison.summary[0].value).toBeCloseTo(5 / (7 / 3), 12);
  const { results } = comparisonResults(comparison, await comparison.answer(), { name: 'part' });
  expect(results.assumptions.join(' ')).toContain('scale once, from the periods before its first origin');
});
