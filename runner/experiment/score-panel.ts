import type { Attribute } from '../../datasets/panel.ts';
import type { Engine } from '../engine.ts';
import { shareOut } from '../workers/share-out.ts';
import { type ScoreJob, Scorer } from './scorer.ts';
import { pasteScores, type Scores } from './scores.ts';
import type { Demand } from './trial.ts';

/** Every entrant's scores on every item. */
export async function scorePanel(demand: Demand, job: ScoreJob, label: string, engine: Engine): Promise<Scores[][]> {
  const units = demand.offsets.length - 1;
  const scorer = new Scorer(job, engine.methods);
  const results = scorer.allocate(units);
  await shareOut(
    {
      label,
      units,
      here: (from, to) => scorer.score(demand, from, to, results),
      async there(pool, from, to) {
        const parts = await pool.run('scoreItems', { job, demand: sliceDemand(demand, from, to) });
        const whole = results.flat();
        for (const [index, part] of parts.flat().entries()) pasteScores(whole[index], part, from);
      },
    },
    engine,
  );
  return results;
}

/** A run of items, to send to a worker. Shared memory is not copied; of any other, only these items are. */
function sliceDemand({ values, offsets, frequency, attributes, drivers }: Demand, from: number, to: number): Demand {
  const cut = (numbers: Float64Array): Float64Array =>
    numbers.buffer instanceof SharedArrayBuffer
      ? numbers.subarray(offsets[from], offsets[to])
      : numbers.slice(offsets[from], offsets[to]);
  const numeric = [...attributes].filter(([, cells]) => cells instanceof Float64Array);
  return {
    values: cut(values),
    offsets: offsets.slice(from, to + 1).map((offset) => offset - offsets[from]),
    frequency,
    attributes: new Map(numeric.map(([name, cells]): [string, Attribute] => [name, cells.slice(from, to)])),
    drivers: new Map([...drivers].map(([name, numbers]) => [name, cut(numbers)])),
  };
}
