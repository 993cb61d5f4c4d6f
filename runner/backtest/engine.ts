import { availableParallelism } from 'node:os';
import type { Metric } from '../../metrics/metric.ts';
import type { Technique } from '../../techniques/technique.ts';
import { Pool } from '../parallel/pool.ts';
import type { ProgressListener, Threads } from '../parallel/share-out.ts';
import { builtInMethods, type Methods } from './methods.ts';
import type { Plugin } from './plugins/plugin.ts';

export interface EngineOptions {
  /** Techniques of your own, beside the built-in ones. Work that has any stays on the calling thread. */
  readonly techniques?: readonly Technique[];
  /** Metrics of your own, likewise. */
  readonly metrics?: readonly Metric[];
  /** From `loadPlugins`. Their techniques and metrics are known on worker threads too. */
  readonly plugins?: readonly Plugin[];
  /** The most threads for heavy work; one a core if absent. Results never depend on it. */
  readonly workers?: number;
  readonly onProgress?: ProgressListener;
}

/** What work is done with. */
export interface Engine extends Threads {
  readonly methods: Methods;
}

const MOST_DEFAULT_WORKERS = 8;

/** The techniques and metrics that are not built in. */
export function ownMethodsOf({ techniques = [], metrics = [], plugins = [] }: EngineOptions): Methods {
  return {
    techniques: [...plugins.flatMap((plugin) => plugin.techniques), ...techniques],
    metrics: [...plugins.flatMap((plugin) => plugin.metrics), ...metrics],
  };
}

export function methodsOf(options: EngineOptions): Methods {
  const { techniques, metrics } = ownMethodsOf(options);
  return {
    techniques: [...builtInMethods.techniques, ...techniques],
    metrics: [...builtInMethods.metrics, ...metrics],
    plugins: options.plugins,
  };
}

export function workersOf({ workers }: EngineOptions): number {
  return workers ?? Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);
}

/** Lends an engine to some work, and stops its threads afterwards. */
export async function withEngine<T>(options: EngineOptions, work: (engine: Engine) => Promise<T>): Promise<T> {
  const workers = workersOf(options);
  // A function cannot be sent to another thread.
  const staysHere = workers <= 1 || options.techniques?.length || options.metrics?.length;
  const plugins = options.plugins?.map(({ path, sha256 }) => ({ path, sha256 }));
  const pool = staysHere ? undefined : new Pool(workers - 1, new URL('../worker', import.meta.url), plugins);
  try {
    return await work({ methods: methodsOf(options), pool, onProgress: options.onProgress });
  } finally {
    await pool?.close();
  }
}
