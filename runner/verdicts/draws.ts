/** Computing claims again and again: on replicates of a surrogate, or on resamples of a sample. */

import { threadMethods } from '../backtest/thread-methods.ts';
import { shareOut } from '../parallel/share-out.ts';
import { Inputs } from '../study/data/inputs.ts';
import type { Choices } from '../study/file/readings.ts';
import { Study } from '../study/file/study.ts';
import { Scenario } from '../study/scenario.ts';
import { type Outcomes, outcomesOf } from './outcomes.ts';

export const DRAW_KINDS = ['resample', 'halfSample', 'jackknife', 'replicate'] as const;
export type DrawKind = (typeof DRAW_KINDS)[number];

export interface Request {
  readonly claim: number;
  readonly choices: Choices;
  /** It is computed on the draws before this one only. */
  readonly until: number;
}

/** All that a worker thread needs to build the study for itself. */
export interface DrawsTask {
  readonly study: { readonly file: string; readonly text: string; readonly seed: string; readonly dataDir?: string };
  readonly kind: DrawKind;
  readonly requests: readonly Request[];
  readonly from: number;
  readonly to: number;
}

/** For each request, its outcomes in each draw. */
export async function drawOutcomes(
  scenario: Scenario,
  kind: DrawKind,
  count: number,
  requests: readonly Request[],
): Promise<Outcomes[][]> {
  if (requests.length === 0) return [];
  const {
    study: { source },
    seed,
    dataDir,
  } = scenario.context;
  const study = { file: source.file, text: source.text, seed, dataDir };
  const draws = new Array<Outcomes[]>(count);
  const keep = (from: number, part: Outcomes[][]): void => {
    for (const [place, outcomes] of part.entries()) draws[from + place] = outcomes;
  };
  await shareOut(
    {
      label: `${scenario.spec.id}: ${kind === 'replicate' ? kind : 'resample'}s`,
      units: count,
      here: async (from, to) => keep(from, await evaluate(scenario, { study, kind, requests, from, to })),
      there: async (pool, from, to) =>
        keep(from, await pool.run<typeof runDrawsTask>('evaluateDraws', { study, kind, requests, from, to })),
    },
    scenario.engine,
  );
  return requests.map(({ until }, request) => draws.slice(0, until).map((outcomes) => outcomes[request]));
}

async function evaluate(scenario: Scenario, { kind, requests, from, to }: DrawsTask): Promise<Outcomes[][]> {
  const draws: Outcomes[][] = [];
  for (let draw = from; draw < to; draw++) {
    const drawn = scenario.redrawn({ [kind]: draw });
    const outcomes: Outcomes[] = [];
    for (const { claim, choices, until } of requests) {
      outcomes.push(draw < until ? await outcomesOf(drawn.under(choices), claim, { brief: true }) : new Map());
    }
    draws.push(outcomes);
  }
  return draws;
}

let latest: { readonly file: string; readonly scenario: Scenario } | undefined;

/** On a worker thread, which keeps the study from one task to the next. */
export async function runDrawsTask(task: DrawsTask): Promise<Outcomes[][]> {
  const { file, text, seed, dataDir } = task.study;
  const methods = await threadMethods();
  if (latest?.file !== file) {
    const study = new Study(file, text);
    latest = {
      file,
      scenario: new Scenario({ study, inputs: new Inputs(study, dataDir), seed }, { methods }),
    };
  }
  return evaluate(latest.scenario, task);
}
