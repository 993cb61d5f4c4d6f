/** What a worker thread can be asked to do. */

import type { DrawsTask } from '../claims/draws.ts';
import type { Outcomes } from '../claims/outcomes.ts';
import { builtInMethods } from '../experiment/methods.ts';
import { type ScoreJob, Scorer } from '../experiment/scorer.ts';
import type { Scores } from '../experiment/scores.ts';
import type { Demand } from '../experiment/trial.ts';

export function scoreItems({ job, demand }: { job: ScoreJob; demand: Demand }): Scores[][] {
  const items = demand.offsets.length - 1;
  const scorer = new Scorer(job, builtInMethods);
  const results = scorer.allocate(items);
  scorer.score(demand, 0, items, results);
  return results;
}

export async function evaluateDraws(task: DrawsTask): Promise<Outcomes[][]> {
  // Study files need libraries that scoring alone does not.
  const { runDrawsTask } = await import('../claims/draws.ts');
  return runDrawsTask(task);
}
