/** Trying every step of a study at a small part of the cost of running it. */

import { InputError } from '../datasets/input-error.ts';
import type { Engine } from './backtest/engine.ts';
import type { Figure } from './results/study-results.ts';
import { requestedRetests } from './retest/requests.ts';
import type { RunContext } from './study/data/inputs.ts';
import { reviewInputs } from './study/preflight/inputs.ts';
import { findingsOf } from './study/reported/findings.ts';
import { correctionRecords, datasetRecords } from './study/reported/records.ts';
import { figuresOf, MOST_POINTS, tablesOf } from './study/reported/tables-and-figures.ts';
import { Review } from './study/review/review.ts';
import { Scenario } from './study/scenario.ts';
import { type ComputedClaim, computeClaims } from './verdicts/compute-claims.ts';
import { doubtsOf } from './verdicts/doubts.ts';
import { NO_VALUE } from './verdicts/judgement.ts';
import { marksOf } from './verdicts/marks.ts';
import { outcomesOf } from './verdicts/outcomes.ts';
import { readingRequests } from './verdicts/readings.ts';

/** Enough items to reach nearly every step of a study, and few enough to be quick. */
const SAMPLE_ITEMS = 20;

/** What only the judging would come to: corrections, remarks, and each other reading by itself. */
async function tryJudging(scenario: Scenario, { index, by, cases }: ComputedClaim): Promise<void> {
  if (cases.length === 0) return;
  if (scenario.spec.claims[index].correction) await outcomesOf(scenario, index, { corrected: true });
  marksOf(scenario, index, by, cases[0].key, NO_VALUE);
  const [own, ...others] = readingRequests(scenario, index).map(({ choices }) => choices);
  for (const choices of others) {
    const differences = Object.keys(own).filter((name) => choices[name] !== own[name]);
    if (differences.length === 1) await outcomesOf(scenario.under(choices), index, { brief: true });
  }
}

/** Whether a chart or a table that grows with the items might pass its limit once it has them all. */
async function mayOutgrow(scenario: Scenario, figures: readonly Figure[]): Promise<boolean> {
  const { spec, context, engine } = scenario;
  let most = 0;
  for (const name of Object.values(spec.experiments).flatMap(({ dataset }) => dataset)) {
    most = Math.max(most, (await scenario.panel(name))?.ids.length ?? 0);
  }
  if (most <= SAMPLE_ITEMS) return false;
  const steps = [spec.tables, spec.figures, spec.findings, spec.claims.map(({ computed }) => computed)]
    .flatMap((queries) => Object.values(queries))
    .flatMap((query) => query?.steps ?? []);
  if (steps.some(({ wider }) => wider?.names === 'item')) return true;
  const half = new Scenario({ ...context, review: undefined, itemLimit: SAMPLE_ITEMS / 2 }, engine);
  for (const { id, data } of figures.filter(({ data }) => (data.rows.length * most) / SAMPLE_ITEMS > MOST_POINTS)) {
    const perItem =
      (data.rows.length - (await half.query(spec.figures[id], ['figures', id])).size) / (SAMPLE_ITEMS / 2);
    if (data.rows.length + perItem * (most - SAMPLE_ITEMS) > MOST_POINTS) return true;
  }
  return false;
}

/** Returns the notices, or undefined where a sample of the items cannot settle the matter. */
async function tryEverything(scenario: Scenario): Promise<string[] | undefined> {
  correctionRecords(scenario);
  await reviewInputs(scenario);
  for (const make of [datasetRecords, tablesOf, findingsOf]) await make(scenario);
  const figures = await figuresOf(scenario);
  const claims = await computeClaims(scenario);
  for (const claim of claims) await tryJudging(scenario, claim);
  const { notices } = await doubtsOf(scenario, claims);
  const isSample = scenario.context.itemLimit !== undefined;
  return isSample && (notices.length > 0 || (await mayOutgrow(scenario, figures))) ? undefined : notices;
}

/** Tries a sample of the items first. A fault may come from having too few, so any is looked for again in all. */
async function rehearsed(scenarioOf: (itemLimit?: number) => Scenario): Promise<string[]> {
  const sampled = await tryEverything(scenarioOf(SAMPLE_ITEMS)).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  return sampled ?? (await tryEverything(scenarioOf())) ?? [];
}

/** Throws the first fault in a study or its re-tests, and returns its warnings. It draws no replicates. */
export async function rehearse(context: RunContext, engine: Engine): Promise<string[]> {
  const notices = await rehearsed(
    (itemLimit) => new Scenario({ ...context, itemLimit, review: new Review(context.study) }, engine),
  );
  for (const { scenario } of await requestedRetests(new Scenario(context, engine), { dataDir: context.dataDir })) {
    await rehearsed((itemLimit) => new Scenario({ ...scenario.context, itemLimit }, engine));
  }
  return notices;
}
