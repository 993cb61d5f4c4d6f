import { Pool } from '../runner/parallel/pool.ts';
import type { renderStandalonePage } from './study-page.ts';

/** Lends some work a thread that draws pages, which gets ready while the work begins and draws while it writes. */
export async function withPageThread<T>(work: (render: typeof renderStandalonePage) => Promise<T>): Promise<T> {
  const pool = new Pool(1, new URL('./page-tasks', import.meta.url));
  try {
    await pool.start();
    return await work((results) => pool.run<typeof renderStandalonePage>('renderStandalonePage', results));
  } finally {
    await pool.close();
  }
}
