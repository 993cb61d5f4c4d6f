/** The entry file of a worker thread: every task that it can be given. */

import type { DrawsTask } from './verdicts/draws.ts';
import type { Outcomes } from './verdicts/outcomes.ts';

export { scoreItems } from './backtest/score-panel.ts';

export async function evaluateDraws(task: DrawsTask): Promise<Outcomes[][]> {
  // Study files need libraries that scoring alone does not.
  const { runDrawsTask } = await import('./verdicts/draws.ts');
  return runDrawsTask(task);
}
