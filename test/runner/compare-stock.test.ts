import { describe, expect, test } from 'vitest';
import { createPanel } from '../../datasets/panel.ts';
import { renderStudyPage } from '../../reports/study-page.ts';
import { compare } from '../../runner/advice/compare/compare.ts';
import { comparisonResults } from '../../runner/advice/compare/report.ts';
import { outcomeAt } from '../../runner/advice/compare/stock-ranking.ts';
import { forecast } from '../../runner/advice/forecast/forecast.ts';
import { resultsSchema } from '../../runner/results/results-schema.ts';
import { parameter } from '../../techniques/parameters.ts';
import { defineTechnique } from '../../techniques/technique.ts';

/** Stocks a fixed number of units for each period, whatever is asked of it. */
const fixed = defineTechnique({
  name: 'fixed',
  summary: 'A fixed stock.',
  parameters: { units: parameter.integer('For each period.', { min: 0 }) },
  start({ units }) {
    const over = (periods) => ({ mean: units * periods, quantile: () => units * periods });
    return {
      observe() {},
      forecast: (horizon) => horizon.fill(units),
      distribution: () => over(1),
      leadTimeDistribution: over,
    };
  },
});

// At the last four origins, A's lead times take 2, 0, 1 and 3 units. B's, of two periods, take 3, 2, 4 and 6.
const series = { A: [90, 0, 80, 1, 2, 0, 1, 3], B: [70, 0, 60, 2, 1, 1, 3, 3] };
const attributes = { price: [10, 100], 'lead-time': [0, 1.5] };
const rules = [1, 2, 3, 5].map((units) => `fixed(units=${units})`);

async function decide(options = {}, given = attributes) {
  const panel = createPanel(series, { attributes: given });
  const comparison = await compare(panel, {
    techniques: [fixed],
    candidates: rules,
    origins: 4,
    serviceLevel: 0.75,
    currency: '£',
    ...options,
  });
  return { panel, comparison, answer: await comparison.answer() };
}

describe('worked by hand', () => {
  test('the least stock that meets the target is advised, and those that fall short come last', async () => {
    const { answer, comparison } = await decide();
    const rows = answer.stock.standings.map(({ technique, service, held }) => [technique, service.value, held]);
    expect(rows.filter(([technique]) => technique !== 'ses-normal')).toEqual([
      ['fixed(units=2)', 75, (10 * 3) / 4 + (100 * 3) / 4],
      ['fixed(units=3)', 100, (10 * 6) / 4 + (100 * 9) / 4],
      ['fixed(units=5)', 100, (10 * 14) / 4 + (100 * 25) / 4],
      ['fixed(units=1)', 37.5, 10 / 4],
    ]);
    expect(answer.findings[0]).toMatch(
      /^Set stock with `fixed\(units=2\)`.* 75.0% of lead times with stock worth £82.50: .* less than the textbook rule/,
    );
    expect(comparison.notes).toContainEqual(expect.stringContaining('raised to a whole period for 2 items'));
  });

  test('a service that never failed on two items is not certain', async () => {
    const { standings } = (await decide()).answer.stock;
    // Four lead times that do not overlap. R: prop.test(4, 4, correct = FALSE) has its lower end at 0.5101.
    expect(standings[1].service).toEqual({ value: 100, low: expect.closeTo(51.01, 2), high: 100 });
  });

  test('nor is it taken for proof of a high target', async () => {
    const { findings } = (await decide({ serviceLevel: 0.99 })).answer;
    expect(findings[1]).toContain('could be as low as 51.0%');
  });

  test('a higher target changes the advice', async () => {
    expect((await decide({ serviceLevel: 0.76 })).answer.ranking.advised.technique).toBe('fixed(units=3)');
  });

  test('without prices stock is in units, and a lead time may be given for all', async () => {
    const { answer } = await decide({ leadTime: 1 }, { 'lead-time': [3, 3] });
    // B's last four periods take 1, 1, 3 and 3.
    expect(answer.stock.advised).toMatchObject({ technique: 'fixed(units=3)', held: 6 / 4 + 4 / 4 });
    expect(answer.findings[0]).toContain('2.5 units');
  });

  test('a curve is read between its points, and never beyond them', () => {
    const curve = [
      { level: 0.8, service: 90, held: 10 },
      { level: 0.9, service: 94, held: 30 },
    ];
    expect(outcomeAt(curve, 91)).toEqual({ level: expect.closeTo(0.825), service: 91, held: 15 });
    expect([89, 95].map((service) => outcomeAt(curve, service))).toEqual([undefined, undefined]);
  });
});

test('where nothing meets the target, nothing is said to', async () => {
  const panel = createPanel({ A: [1, 1, 1, 1, 1, 9, 90, 900] });
  const { findings } = await (
    await compare(panel, { serviceLevel: 0.9, leadTime: 1, origins: 3, candidates: ['mean'] })
  ).answer();
  expect(findings[0]).toMatch(/^No technique achieved 90%/);
});

test("the report lists what to stock, beside the textbook rule's levels as forecast gives them", async () => {
  const { panel, comparison, answer } = await decide({ leadTime: 2, serviceLevel: 0.9 });
  const { results, downloads } = comparisonResults(comparison, answer, { name: 'parts' });
  const [a, b] = [...forecast(panel, { technique: 'ses', horizon: 2, leadTime: 2, serviceLevel: 0.9 })].map(
    ({ orderUpTo }) => Math.ceil(orderUpTo),
  );
  expect([...downloads.get('stock-levels.csv')()]).toEqual([
    'item,lead time,order up to,price,value,textbook level,saving,past service (%)\n',
    `A,2,6,10,60,${a},${10 * (a - 6)},100\n`,
    `B,2,6,100,600,${b},${100 * (b - 6)},100\n`,
  ]);
  expect(results.figures[0].chart).toMatchObject({
    x: 'stock held (£)',
    y: 'service achieved (%)',
    reference: { y: 90 },
  });
  expect(resultsSchema.safeParse(results).error).toBeUndefined();
  expect(await renderStudyPage(results)).not.toMatch(/\bNaN\b|>undefined/);
});

test.each([
  [{ serviceLevel: 95 }, 'Give a share between 0 and 1'],
  [{ serviceLevel: undefined, leadTime: 2 }, 'Give --service-level too'],
  [{ leadTime: 30 }, 'The usual lead time is 30 periods, and the history has 8'],
])('%o is refused', async (options, message) => {
  await expect(decide(options)).rejects.toThrow(message);
});

test.each([1, 5])('a distribution metric ranks %i series', async (count) => {
  const panel = createPanel(
    Object.fromEntries(Array.from({ length: count }, (_, item) => [item, [1, 2, 1, 2, 1, 2, 1, 2]])),
  );
  const options = { techniques: [fixed], candidates: [rules[0], rules[1]], horizon: 1, origins: 4 };
  const best = async (metric) => (await (await compare(panel, { ...options, scoreBy: [metric] })).answer()).ranking;
  // By hand: half the periods are one short, which costs the level, or one over, which costs the rest.
  const high = await best('pinball(levels=0.9)');
  expect(high.standings).toMatchObject([
    { technique: rules[1] },
    { lead: { value: expect.closeTo(800 / 9), winRate: count > 1 ? 1 : 0.5 } },
  ]);
  expect((await best('pinball(levels=0.1)')).best.technique).toBe(rules[0]);
});
