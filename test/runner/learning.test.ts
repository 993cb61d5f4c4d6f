import { expect, test } from 'vitest';
import { createPanel } from '../../datasets/panel.ts';
import { Backtest } from '../../runner/backtest/backtest.ts';
import { withEngine } from '../../runner/backtest/engine.ts';
import { Feed } from '../../runner/backtest/feed.ts';
import type { Protocol } from '../../runner/backtest/protocol.ts';
import { scorePanel } from '../../runner/backtest/score-panel.ts';
import { configureTechnique } from '../../techniques/configure.ts';
import { techniques } from '../../techniques/registry.ts';
import { parseSpec } from '../../techniques/spec.ts';
import { defineTechnique, flat } from '../../techniques/technique.ts';

/** Demand is the period's place in the calendar, so whatever a technique has seen can be dated. */
function calendarPanel(spans: [number, number][]) {
  const series = spans.map(([from, to]) => Array.from({ length: to - from }, (_, at) => from + at));
  return { ...createPanel({ ...series } as never), starts: Uint32Array.from(spans, ([from]) => from) };
}

/** Forecasts the latest, or the earliest, period that it was shown of any item. */
const spies = Object.entries({ latest: Math.max, earliest: Math.min }).map(([name, pick]) =>
  defineTechnique({
    name,
    summary: '',
    parameters: {},
    learn: (_, past) => pick(...Array.from({ length: past.items }, (_, item) => [...past.history(item)]).flat()),
    start: (_, __, seen) => ({ observe() {}, forecast: (horizon) => flat(horizon, seen as number) }),
  }),
);

function forecasts(spec: string, spans: [number, number][], protocol: Protocol) {
  const technique = configureTechnique(parseSpec(spec), [...techniques, ...spies]);
  const backtest = new Backtest(new Feed(calendarPanel(spans)), protocol);
  return spans.map(
    (_, item) => backtest.prepare(item) ?? backtest.run(technique, protocol.window) ?? [...backtest.forecast],
  );
}

// biome-ignore format: a table
const RAGGED: [number, number][] = [[0, 40], [10, 40], [0, 33], [20, 60]];

test('a lesson ends just before the first origin, and is renewed every twelve', () => {
  const [seen] = forecasts('latest', [[0, 40]], { horizon: 1, origins: 14 });
  expect(seen).toEqual([...Array(12).fill(25), 37, 37]);
});

test('on a ragged calendar no item learns from a period at or after its own origin', () => {
  // The origins are periods 39, 39, 32 and 59. Lessons fall at 27, 39 and 51.
  expect(forecasts('latest', RAGGED, { horizon: 1 })).toEqual([[38], [38], [26], [50]]);
  const seen = forecasts('latest', RAGGED, { horizon: 1, train: 15, origins: 1 }).flat();
  for (const [item, [start]] of RAGGED.entries()) expect(seen[item]).toBeLessThan(start + 15);
});

test('a window limits what is learnt too', () => {
  expect(forecasts('earliest', RAGGED, { horizon: 1, window: 6 })[0]).toEqual([33]);
});

test('each technique inside a wrapper gets its own lesson', () => {
  expect(forecasts('combination(of=[latest, earliest])', RAGGED, { horizon: 1 })[0]).toEqual([19]);
});

test('learners are scored apart from the rest, and come back in their places', async () => {
  const candidates = ['zero', 'latest', 'naive', 'earliest'].map((spec) => ({ spec }));
  const job = { protocol: { horizon: 2 }, candidates, metrics: ['mae'] };
  const scores = await withEngine({ techniques: spies }, (engine) =>
    scorePanel(calendarPanel([[3, 10]]), job, '', engine),
  );
  // Against 8 and 9, they forecast 0, 7, 7 and 3.
  expect(scores.map(([{ values }]) => values[0][0])).toEqual([8.5, 1.5, 1.5, 5.5]);
});
