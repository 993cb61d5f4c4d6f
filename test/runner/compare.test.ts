import { describe, expect, test } from 'vitest';
import { createPanel } from '../../datasets/panel.ts';
import { defineMetric } from '../../metrics/metric.ts';
import { renderStudyPage } from '../../reports/study-page.ts';
import { classify } from '../../runner/advice/compare/classes.ts';
import { compare } from '../../runner/advice/compare/compare.ts';
import { comparisonResults } from '../../runner/advice/compare/report.ts';
import { Backtest } from '../../runner/backtest/backtest.ts';
import { Feed } from '../../runner/backtest/feed.ts';
import { builtInMethods, techniqueOf } from '../../runner/backtest/methods.ts';
import { resultsSchema } from '../../runner/results/results-schema.ts';

const ONCE = { horizon: 1, origins: 1, scoreBy: ['mae'] };
const wavy = (length: number, shift = 0) => Array.from({ length }, (_, t) => (t * t + 3 * shift * t + shift) % 7);
const panelOf = (rows: number[][], options = {}) => createPanel(Object.fromEntries(rows.entries()), options);
/** A series that ends in 20, which naive misses by `a` and the mean by `b`. */
const missedBy = (a: number, b: number) => [20 - 2 * b + a, 20 - a, 20];

describe('the ranking', () => {
  const [a, b] = [
    [1, 2, 1, 3, 2, 1],
    [3, 5, 2, 7, 4, 4],
  ];
  const panel = panelOf(a.map((miss, item) => missedBy(miss, b[item])));
  const candidates = ['mean', 'naive'];

  test("agrees with R's t.test(a), t.test(b, a, paired = TRUE) and binom.test(0, 6)", async () => {
    const comparison = await compare(panel, { ...ONCE, candidates });
    const { ranking, findings } = await comparison.answer();
    const near = (value: number) => expect.closeTo(value, 8);
    expect(ranking?.best).toMatchObject({
      technique: 'naive',
      score: { value: near(10 / 6), low: near(0.809806054788), high: near(2.523527278545) },
    });
    expect(ranking?.standings[1].lead).toMatchObject({
      value: near(60),
      low: near(33.584222767),
      high: near(86.415777233),
      winRate: 1,
      isReal: true,
    });
    expect((await comparison.tests()).map(({ test, p }) => [test, p])).toEqual([
      ['sign', near(0.03125)],
      ['t', near(0.00208479294549)],
      ['wilcoxon', near(0.03125)],
    ]);
    expect(findings[0]).toMatch(/^Use `naive`/);
    expect(findings[1]).toMatch(/^It is 60.0% better than the next, `mean` \(95% interval 33.6% to 86.4%\).* is real/);
  });

  test('follows the good end of the metric', async () => {
    const hits = defineMetric({
      name: 'hits',
      summary: 'Ten less the error.',
      best: 'highest',
      parameters: {},
      score: ({ actual, forecast }) => 10 - Math.abs(actual[0] - forecast[0]),
    });
    const { ranking } = await (
      await compare(panel, { ...ONCE, candidates, metrics: [hits], scoreBy: ['hits'] })
    ).answer();
    expect(ranking?.best).toMatchObject({ technique: 'naive', score: { value: expect.closeTo(10 - 10 / 6) } });
    // Errors of opposite sign cancel in the mean, but naive is farther from the target on each item.
    const opposed = panelOf([missedBy(5, 1), missedBy(-5, 1)]);
    const targeted = await compare(opposed, { ...ONCE, candidates, scoreBy: ['mean-error'] });
    expect((await targeted.answer()).ranking?.best.technique).toBe('mean');
  });

  test('calls a doubtful lead chance, and never advises forecasting zero', async () => {
    const sparse = panelOf([
      [2, 1, 0],
      [1, 4, 0],
      [3, 2, 0],
    ]);
    const { ranking, findings } = await (
      await compare(sparse, { ...ONCE, candidates: ['zero', ...candidates] })
    ).answer();
    expect(ranking?.standings.map(({ technique }) => technique)).toEqual(['zero', 'mean', 'naive']);
    expect(findings.join(' ')).toMatch(/^Use `mean`.*could be chance.*`naive` cannot be told.*only a yardstick/);
  });

  test('names a class that another technique suits', async () => {
    const rows = [
      ...a.map((miss, item) => missedBy(miss, b[item] + 3)),
      ...a.map((miss, item) => missedBy(b[item], miss)),
    ];
    const attributes = { class: rows.map((_, item) => (item < 6 ? 'engine' : 'trim')) };
    const { findings } = await (await compare(panelOf(rows, { attributes }), { ...ONCE, candidates })).answer();
    expect(findings).toContainEqual(
      expect.stringContaining('class is "trim" (6 items), `mean` is 60.0% better than `naive`'),
    );
  });

  test("of a single series agrees with R's forecast::dm.test(h = 1, power = 2)", async () => {
    const series = panelOf([[3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13]]);
    const comparison = await compare(series, { horizon: 1, origins: 8, candidates, scoreBy: ['rmsse'] });
    const p = expect.closeTo(0.0547223928292, 10);
    expect(await comparison.tests()).toMatchObject([{ test: 'diebold-mariano', n: 8, p }]);
    expect((await comparison.answer()).ranking?.standings[1].lead).toMatchObject({ p, isReal: false });
  });
});

describe('who takes part', () => {
  const withGaps = (gaps: number) =>
    panelOf(
      Array.from({ length: 20 }, (_, item) => wavy(40, item).with(5, item < gaps ? Number.NaN : 1)),
      { frequency: 'monthly' },
    );

  test('a default technique may cost 10% of the items, and no more', async () => {
    const [tolerated, costly] = [await compare(withGaps(2)), await compare(withGaps(3))];
    expect(tolerated.summary).toContainEqual(expect.objectContaining({ technique: 'theta', n: 18, excluded: 2 }));
    expect(costly.summary.map(({ technique }) => technique)).not.toContain('theta');
    expect(costly.summary[0].n).toBe(20);
    expect(costly.notes).toContain(
      '`theta` sits out, having no score on 3 items: a period is missing from the history.',
    );
  });

  test('a named technique stays unless it scores nothing', async () => {
    const candidates = ['naive', 'theta', 'moving-average(window=99)'];
    const comparison = await compare(withGaps(15), { candidates, scoreBy: ['mae'] });
    expect(comparison.summary).toMatchObject([{ n: 5 }, { n: 5 }, { n: 0, excluded: 20, value: null }]);
    expect(comparison.exclusions).toEqual([
      { metric: 'mae', reason: 'theta: a period is missing from the history', items: 15 },
    ]);
    expect(await comparison.tests()).toHaveLength(3);
  });

  test('where a metric is undefined on every item, the next ranks, or none', async () => {
    const flat = panelOf([
      [5, 5, 5, 6],
      [2, 2, 2, 2],
    ]);
    const findings = async (...scoreBy: string[]) =>
      (await (await compare(flat, { ...ONCE, scoreBy })).answer()).findings;
    expect((await findings('mase', 'mae'))[0]).toContain('lowest mean mae');
    expect(await findings('mase')).toEqual(['The techniques cannot be ranked: no item has a score.']);
  });

  test('a protocol that no item can meet is refused', async () => {
    await expect(compare(panelOf([wavy(10)]), { origins: 8 })).rejects.toThrow(
      'needs 11 periods, and the longest history has 10',
    );
    await expect(compare(panelOf([wavy(10)]), { horizon: 0 })).rejects.toThrow('whole number');
  });
});

test('classes come from the training periods alone (worked by hand)', () => {
  const rows = [
    [4, 5, 4, 5, 900], // ADI 1, CV² 0.016
    [1, 9, 1, 9, 0], // ADI 1, CV² 0.85
    [3, 3, 0, 3, 0], // ADI 1.33, CV² 0
    [0, 1, 0, 9, 0], // ADI 2, CV² 1.28
    [0, 0, 0, 0, 7],
  ];
  // The values a period are 45, 40, 9, 5 and unknown, which run to 45%, 86%, 95% and 100%.
  const panel = panelOf(rows, { attributes: { price: [10, 8, 4, 2, Number.NaN] } });
  const classes = classify(panel, { horizon: 1, origins: 1, techniques: [], metrics: [] });
  expect(classes.map(({ labels, classes }) => Array.from(classes, (place) => labels[place]))).toEqual([
    ['smooth', 'erratic', 'intermittent', 'lumpy', 'no demand'],
    ['A', 'A', 'B', 'B', 'no price'],
  ]);
});

test.each([
  ['items', [wavy(30), wavy(30, 1), [...wavy(29), 500]]],
  ['one series', [wavy(30)]],
  ['no demand', [new Array(30).fill(0), new Array(30).fill(0)]],
])('the results for %s can be read back and drawn', async (name, rows) => {
  const comparison = await compare(panelOf(rows), { scoreBy: ['mase', 'mase(lag=2)', 'mae'] });
  const { results, downloads } = comparisonResults(comparison, await comparison.answer(), { name });
  expect(resultsSchema.safeParse(results).error).toBeUndefined();
  expect([...downloads.keys()]).toEqual(['items-mase.csv', 'items-mase.2.csv', 'items-mae.csv']);
  expect(await renderStudyPage(results)).not.toMatch(/\bNaN\b|>undefined/);
  if (name === 'items') expect(results.figures.at(-1)?.data.rows[0][0]).toMatch(/^Item 2:/);
});

test("each item's scores are written to 7 digits, or left empty with the reason", async () => {
  const rows = [
    [0, 1 / 3],
    [2000 / 3, 0],
    [0, 9.99999999],
    [0, 1e9],
    [0, 0.00012345678],
    [2, 2],
    [1, Number.NaN],
  ];
  const comparison = await compare(panelOf(rows), { ...ONCE, candidates: ['naive'], scoreBy: ['mean-error'] });
  const { downloads } = comparisonResults(comparison, await comparison.answer(), { name: 'parts' });
  const [, ...lines] = downloads.get('items-mean-error.csv')?.() ?? [];
  expect(lines.map((line) => line.trim().split(',').slice(3).join('|'))).toEqual([
    '0.3333333|',
    '-666.6667|',
    '10.000000|',
    '1000000000|',
    '0.0001234568|',
    '0|',
    '|the demand to compare with is missing',
  ]);
});

test('a window longer than the history gives what an expanding one does', () => {
  const panel = panelOf([[Number.NaN, ...wavy(40, 2)]], { frequency: 'monthly' });
  const backtest = new Backtest(new Feed(panel), { horizon: 3, origins: 5 });
  backtest.prepare(0);
  for (const spec of [
    'naive',
    'sba',
    'holt',
    'seasonal-naive',
    'moving-average(window=33)',
    'moving-average(window=34)',
  ]) {
    const run = (window?: number) => backtest.run(techniqueOf(spec, builtInMethods), window) ?? [...backtest.forecast];
    expect(run()).toEqual(run(1000));
  }
});
