import { setImmediate } from 'node:timers/promises';
import { type Pool, TASKS_A_THREAD } from './pool.ts';

/** Told how far a piece of work has come, from 0 to 1. */
export type ProgressListener = (label: string, fraction: number) => void;

/** The threads that may help with work, and who is told of its progress. */
export interface Threads {
  readonly pool?: Pool;
  readonly onProgress?: ProgressListener;
}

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
/** Outlasts a slice, so that a worker has work in hand whenever this thread is too busy to send more. */
const TASK_MS = 150;
/** Before this, the compiler is still warming up and timings overstate the work. */
const WARM_UP_MS = 150;
/** What must be left to do for threads to repay their start, or else the cost of messages. */
const WORTH_STARTING_MS = 900;
const WORTH_SENDING_MS = 20;
/** Threads that are already at hand are offered work this soon. */
const FIRST_LOOK_MS = 5;

/** Works on this thread from start to end. The pool joins in once timing shows that this will pay. */
export async function shareOut(work: Work, { pool, onProgress }: Threads): Promise<void> {
  const began = performance.now();
  let [next, done, unitMs] = [0, 0, Infinity];
  let sending: Promise<unknown> | undefined;

  /** Shares shrink towards the end, so that the threads finish together. */
  function take(wanted: number, sharers: number): [number, number] {
    const from = next;
    next += Math.ceil(Math.min(wanted, (work.units - from) / sharers));
    return [from, next];
  }
  async function keepSending(pool: Pool): Promise<void> {
    while (next < work.units) {
      const [from, to] = take(TASK_MS / unitMs, 1.5 * TASKS_A_THREAD * (pool.size + 1));
      await work.there?.(pool, from, to);
      done += to - from;
    }
  }
  function giveUp(): void {
    next = work.units;
  }

  try {
    for (let size = 1; next < work.units; ) {
      const [from, to] = take(size, pool && sending ? 2 * TASKS_A_THREAD * (pool.size + 1) : 1);
      const sliceBegan = performance.now();
      await work.here(from, to);
      const now = performance.now();
      const earlierUnitMs = unitMs;
      unitMs = Math.max(now - sliceBegan, 0.01) / (to - from);
      const sliceMs = pool?.started && !sending && now - began < SLICE_MS ? FIRST_LOOK_MS : SLICE_MS;
      size = Math.ceil(Math.min(8 * size, sliceMs / unitMs));
      done += to - from;
      if (now - began < sliceMs) continue;
      if (now - began >= SLICE_MS) onProgress?.(work.label, done / work.units);
      // One slice can be slow by chance, as when it loads a module.
      const leftMs = Math.min(unitMs, earlierUnitMs) * (work.units - next);
      const pays = pool?.started ? leftMs > WORTH_SENDING_MS : now - began > WARM_UP_MS && leftMs > WORTH_STARTING_MS;
      if (pool && work.there && pays && !sending) {
        await pool.start();
        sending = Promise.all(Array.from({ length: TASKS_A_THREAD * pool.size }, () => keepSending(pool)));
        sending.catch(giveUp);
      }
      await setImmediate();
    }
  } finally {
    giveUp();
  }
  await sending;
  onProgress?.(work.label, 1);
}
