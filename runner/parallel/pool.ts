import { extname } from 'node:path';
import type { Piscina } from 'piscina';
import { InputError } from '../../datasets/input-error.ts';

type AnyTask = (input: never) => unknown;

/** One to work on, and one in hand. */
export const TASKS_A_THREAD = 2;

/** Worker threads, beside the calling one. None is started before it is needed. */
export class Pool {
  readonly size: number;
  private readonly module: URL;
  private readonly workerData: unknown;
  private threads: Promise<Piscina> | undefined;

  /** `module` exports the tasks. It has no extension, since that differs between the source and the build. */
  constructor(size: number, module: URL, workerData?: unknown) {
    this.size = size;
    this.module = module;
    this.workerData = workerData;
  }

  get started(): boolean {
    return this.threads !== undefined;
  }

  start(): Promise<Piscina> {
    this.threads ??= startThreads(this.size, this.module, this.workerData);
    return this.threads;
  }

  /** Calls the function that the module exports under `name`. */
  async run<Task extends AnyTask>(name: string, input: Parameters<Task>[0]): Promise<Awaited<ReturnType<Task>>> {
    const threads = await this.start();
    try {
      return await threads.run(input, { name });
    } catch (error) {
      // An error loses its class on the way from a thread, but its stack still begins with the name.
      const { message, stack } = error as Error;
      if (stack?.startsWith('InputError')) throw new InputError(message);
      throw new Error(`A worker thread stopped: ${message}. Try again with --workers 1.`, { cause: error });
    }
  }

  async close(): Promise<void> {
    await (await this.threads)?.destroy();
  }
}

/** For a checkout run without a build. Importing tsx itself does nothing outside the main thread. */
function typeScriptLoader(): string {
  const api = import.meta.resolve('tsx/esm/api');
  return `data:text/javascript,${encodeURIComponent(`import { register } from ${JSON.stringify(api)}; register();`)}`;
}

async function startThreads(size: number, module: URL, workerData: unknown): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  const extension = extname(import.meta.url);
  const threads = new Piscina({
    filename: module.href + extension,
    workerData,
    minThreads: size,
    maxThreads: size,
    concurrentTasksPerWorker: TASKS_A_THREAD,
    // Replicates make many short-lived tables, which a larger nursery collects far more cheaply.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
    execArgv: extension === '.ts' ? ['--import', typeScriptLoader()] : [],
  });
  // A thread that dies rejects its task, which is where the error is reported.
  threads.on('error', () => {});
  return threads;
}
