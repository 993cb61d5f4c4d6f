import { Pool } from '../runner/parallel/pool.ts';
import type { PageTask, Render } from './study-page.ts';

/**
 * Lends some work a thread that draws pages, which gets ready while the work goes on and draws while it writes. Work
 * that takes less than `afterMs` starts no thread, and draws for itself.
 */
export async function withPageThread<T>(work: (render: Render) => Promise<T>, afterMs = 0): Promise<T> {
  const pool = new Pool(1, new URL('./page-tasks', import.meta.url));
  if (afterMs === 0) await pool.start();
  // A failure to start is reported by the first page.
  const timer = setTimeout(() => pool.start().catch(() => {}), afterMs);
  async function render(task: PageTask): Promise<string> {
    return pool.started ? pool.run<Render>('renderPage', task) : (await import('./study-page.ts')).renderPage(task);
  }
  try {
    return await work(render);
  } finally {
    clearTimeout(timer);
    await pool.close();
  }
}
