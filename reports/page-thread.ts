import { Pool } from '../runner/workers/pool.ts';
import type * as tasks from './page-tasks.ts';
import type { renderStandalonePage } from './study-page.ts';

/** Lends some work a thread that draws pages, so that the work can write its downloads meanwhile. */
export async function withPageThread<T>(work: (render: typeof renderStandalonePage) => Promise<T>): Promise<T> {
  const pool = new Pool<typeof tasks>(1, new URL('./page-tasks', import.meta.url));
  try {
    await pool.start();
    return await work((results) => pool.run('renderStandalonePage', results));
  } finally {
    await pool.close();
  }
}
