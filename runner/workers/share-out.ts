import { setImmediate } from 'node:timers/promises';
import type { Engine } from '../engine.ts';
import type { Pool } from './pool.ts';

/** Many independent units of work, such as items or replicates, which can be done here or on a worker. */
export interface Work {
  readonly label: string;
  readonly units: number;
  here(from: number, to: number): void | Promise<void>;
  /** Absent where the work cannot leave this thread. */
  there?(pool: Pool, from: number, to: number): Promise<void>;
}

/** Long enough to make overheads small, and short enough for progress and Ctrl-C to feel prompt. */
const SLICE_MS = 50;
const TASK_MS = 250;
/** Before this, the compiler is still warming up and timings overstate the work. */
const WARM_UP_MS = 150;
/** What must be left to do for threads to repay their start, or else the cost of messages. */
const WORTH_STARTING_MS = 900;
const WORTH_SENDING_MS = 100;

/** Starts on this thread, and hands the rest to the pool once timing shows that this will pay. */
export async function shareOut(work: Work, { pool, onProgress }: Engine): Promise<void> {
  const began = performance.now();
  let done = 0;
  let earlierUnitMs = Infinity;
  for (let size = 1; done < work.units; ) {
    const from = done;
    const sliceBegan = performance.now();
    done = Math.min(work.units, done + size);
    await work.here(from, done);
    const now = performance.now();
    const unitMs = Math.max(now - sliceBegan, 0.01) / (done - from);
    size = Math.ceil(Math.min(8 * size, SLICE_MS / unitMs));
    // One slice can be slow by chance, as when it loads a module.
    const leftMs = Math.min(unitMs, earlierUnitMs) * (work.units - done);
    earlierUnitMs = unitMs;
    if (now - began < SLICE_MS) continue;
    onProgress?.(work.label, done / work.units);
    await setImmediate();
    const pays = pool?.started ? leftMs > WORTH_SENDING_MS : now - began > WARM_UP_MS && leftMs > WORTH_STARTING_MS;
    if (pool && work.there && pays) return handOver(work, done, Math.ceil(TASK_MS / unitMs), pool, onProgress);
  }
  onProgress?.(work.label, 1);
}

async function handOver(
  work: Work,
  first: number,
  largest: number,
  pool: Pool,
  onProgress: Engine['onProgress'],
): Promise<void> {
  let next = first;
  let done = first;
  async function keepBusy(): Promise<void> {
    while (next < work.units) {
      // Tasks shrink towards the end, so that the threads finish together.
      const size = Math.min(largest, Math.ceil((work.units - next) / (4 * pool.size)));
      const from = next;
      next += size;
      await work.there?.(pool, from, from + size);
      done += size;
      onProgress?.(work.label, done / work.units);
    }
  }
  await Promise.all(Array.from({ length: 2 * pool.size }, keepBusy));
}
