import type { Attribute } from '../../datasets/panel.ts';
import { shareOut } from '../parallel/share-out.ts';
import type { Engine } from './engine.ts';
import type { Demand } from './feed.ts';
import { builtInMethods } from './methods.ts';
import { type ScoreJob, Scorer } from './scorer.ts';
import { pasteScores, type Scores } from './scores.ts';

/** Every candidate's scores on every item. */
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
        const parts = await pool.run<typeof scoreItems>('scoreItems', { job, demand: sliceDemand(demand, from, to) });
        const whole = results.flat();
        for (const [index, part] of parts.flat().entries()) pasteScores(whole[index], part, from);
      },
    },
    engine,
  );
  return results;
}

/** On a worker thread. */
export function scoreItems({ job, demand }: { job: ScoreJob; demand: Demand }): Scores[][] {
  const items = demand.offsets.length - 1;
  const scorer = new Scorer(job, builtInMethods);
  const results = scorer.allocate(items);
  scorer.score(demand, 0, items, results);
  return results;
}

/** A run of items, to send to a worker. Shared memory is not copied; of any other, only these items are. */
function sliceDemand(demand: Demand, from: number, to: number): Demand {
  const { values, offsets, starts, frequency, attributes, drivers } = demand;
  const cut = (numbers: Float64Array): Float64Array =>
    numbers.buffer instanceof SharedArrayBuffer
      ? numbers.subarray(offsets[from], offsets[to])
      : numbers.slice(offsets[from], offsets[to]);
  const numeric = [...attributes].filter(([, cells]) => cells instanceof Float64Array);
  return {
    values: cut(values),
    offsets: offsets.slice(from, to + 1).map((offset) => offset - offsets[from]),
    starts: starts.slice(from, to),
    frequency,
    attributes: new Map(numeric.map(([name, cells]): [string, Attribute] => [name, cells.slice(from, to)])),
    drivers: new Map([...drivers].map(([name, numbers]) => [name, cut(numbers)])),
  };
}
