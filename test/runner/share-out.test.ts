import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { methodsOf } from '../../runner/backtest/engine.ts';
import { Pool } from '../../runner/parallel/pool.ts';
import { shareOut } from '../../runner/parallel/share-out.ts';

let clock = 0;

beforeEach(() => {
  clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  return () => void vi.restoreAllMocks();
});

/** Work of a millisecond a unit, by a made-up clock, and a pool that starts no real thread. */
function setUp(units: number) {
  const done = { here: [] as number[], there: [] as number[] };
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, step) => from + step);
  const work = {
    label: 'Counting',
    units,
    here(from: number, to: number) {
      clock += to - from;
      done.here.push(...range(from, to));
    },
    async there(_: Pool, from: number, to: number) {
      await setImmediate();
      done.there.push(...range(from, to));
    },
  };
  const pool = new Pool(2, new URL('file:///unused'));
  const start = vi.spyOn(pool, 'start').mockResolvedValue(undefined as never);
  const shares: number[] = [];
  const engine = { methods: methodsOf({}), pool, onProgress: (_: string, share: number) => void shares.push(share) };
  return { work, engine, done, start, shares, all: range(0, units) };
}

test('half a second of work starts no thread', async () => {
  const { work, engine, done, start, all } = setUp(500);
  await shareOut(work, engine);
  expect(done.here).toEqual(all);
  expect(start).not.toHaveBeenCalled();
});

test('long work is shared, each unit is done once, and progress only rises', async () => {
  const { work, engine, done, shares, all } = setUp(10_007);
  await shareOut(work, engine);
  expect([...done.here, ...done.there].sort((a, b) => a - b)).toEqual(all);
  expect(Math.max(...done.here)).toBeGreaterThan(Math.min(...done.there));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('a failure on a worker ends the work at once', async () => {
  const { work, engine, done } = setUp(100_000);
  const there = () => Promise.reject(new Error('lost'));
  await expect(shareOut({ ...work, there }, engine)).rejects.toThrow('lost');
  expect(done.here.length).toBeLessThan(1000);
});

test('after a failure on this thread, nothing more is sent', async () => {
  const { work, engine, done } = setUp(100_000);
  function here(from: number, to: number) {
    if (done.there.length > 0) throw new Error('lost');
    work.here(from, to);
  }
  await expect(shareOut({ ...work, here }, engine)).rejects.toThrow('lost');
  await setImmediate();
  const sent = done.there.length;
  for (let turn = 0; turn < 5; turn++) await setImmediate();
  expect(done.there).toHaveLength(sent);
});
