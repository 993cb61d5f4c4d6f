import type { Attribute } from '../../datasets/panel.ts';
import { shareOut } from '../parallel/share-out.ts';
import { type Candidate, gridOfCandidate } from './candidate.ts';
import type { Engine } from './engine.ts';
import type { Demand } from './feed.ts';
import { type ScoreJob, Scorer } from './scorer.ts';
import { pasteScores, type Scores } from './scores.ts';
import { threadMethods } from './thread-methods.ts';

/** Every candidate's scores on every item. */
export async function scorePanel(demand: Demand, job: ScoreJob, label: string, engine: Engine): Promise<Scores[][]> {
  const learns = (candidate: Candidate): boolean =>
    gridOfCandidate(candidate, engine.methods).some(({ value }) => value.learn);
  const learners = job.candidates.filter(learns);
  if (learners.length === 0) return scoreInShares(demand, job, label, engine);
  // A worker gets only some of the items, so whatever learns across them stays on this thread.
  const learnt = await scoreInShares(demand, { ...job, candidates: learners }, label, { ...engine, pool: undefined });
  const others = job.candidates.filter((candidate) => !learns(candidate));
  const rest = others.length > 0 ? await scoreInShares(demand, { ...job, candidates: others }, label, engine) : [];
  return job.candidates.flatMap((candidate) => (learns(candidate) ? learnt : rest).splice(0, 1));
}

async function scoreInShares(demand: Demand, job: ScoreJob, label: string, engine: Engine): Promise<Scores[][]> {
  const units = demand.offsets.length - 1;
  const scorer = new Scorer(job, engine.methods);
  const results = scorer.allocate(units);
  await shareOut(
    {
      label,
      units,
      here: (from, to) => scorer.score(demand, from, to, results),
      async there(pool, from, to) {
        // Ids are slow to copy, and serve only to say where a plugin failed.
        const ids = engine.methods.plugins?.length ? demand.ids?.slice(from, to) : undefined;
        const slice = { ...sliceDemand(demand, from, to), ids };
        const parts = await pool.run<typeof scoreItems>('scoreItems', { job, demand: slice });
        const whole = results.flat();
        for (const [index, part] of parts.flat().entries()) pasteScores(whole[index], part, from);
      },
    },
    engine,
  );
  return results;
}

/** On a worker thread. */
export async function scoreItems({ job, demand }: { job: ScoreJob; demand: Demand }): Promise<Scores[][]> {
  const items = demand.offsets.length - 1;
  const scorer = new Scorer(job, await threadMethods());
  const results = scorer.allocate(items);
  scorer.score(demand, 0, items, results);
  return results;
}

/** A run of items, to send to a worker. Shared memory is not copied; of any other, only these items are. */
function sliceDemand(demand: Demand, from: number, to: number): Demand {
  const { values, offsets, starts, frequency, attributes, drivers, supplied } = demand;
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
    supplied: supplied && { ...supplied, offsets: supplied.offsets.slice(from, to + 1) },
  };
}
