import type { Panel } from '../../../datasets/panel.ts';
import { withEngine } from '../../backtest/engine.ts';
import { scorePanel } from '../../backtest/score-panel.ts';
import { type TestRow, testAllPairs } from './all-pairs.ts';
import type { Answer } from './answer.ts';
import { createEvaluation, type Evaluation } from './evaluation.ts';
import { foresightNotes } from './foresight.ts';
import type { CompareOptions } from './plan.ts';
import { plainSetup, type Setup } from './setup.ts';
import { absences, type Exclusion, exclusionsOf, type SummaryRow, summarise } from './summary.ts';

export interface Comparison {
  readonly summary: readonly SummaryRow[];
  readonly exclusions: readonly Exclusion[];
  /** What was shortened, sat out or left out, a sentence each. */
  readonly notes: readonly string[];
  /** The settings, and every item's scores. */
  readonly contest: Evaluation;
  /** Which technique to use, with the ranking behind it, overall and by class. */
  answer(): Promise<Answer>;
  /** Tests of every pair of techniques on every metric. */
  tests(): Promise<TestRow[]>;
}

/** The code for stock, and that for forecasts made elsewhere, is loaded only where it is needed. */
async function setUp(panel: Panel, options: CompareOptions): Promise<Setup> {
  const { forecasts, serviceLevel } = options;
  const ownSetup = async (given: CompareOptions): Promise<Setup> =>
    serviceLevel === undefined
      ? plainSetup(panel, given)
      : (await import('./stock-setup.ts')).stockSetup(panel, given, serviceLevel);
  if (!forecasts) return ownSetup(options);
  const { provisionalOptions, withForecasts } = await import('./supplied-setup.ts');
  return withForecasts(await ownSetup(provisionalOptions(options, forecasts)), panel, forecasts, options);
}

/** Tries techniques on the last origins of every item, each time with only the history before that origin. */
export async function compare(panel: Panel, options: CompareOptions = {}): Promise<Comparison> {
  const setup = await setUp(panel, options);
  const { plan, demand, protocol, entrants, extraMetrics } = setup;
  const candidates = entrants.map(({ candidate }) => candidate);
  const job = { protocol, candidates, metrics: [...plan.metrics, ...extraMetrics] };
  const evaluation = await withEngine(options, async (engine) => {
    const scores = await scorePanel(demand, job, 'Forecasting', engine);
    const entries = entrants.map((entrant, place) => ({ ...entrant, scores: scores[place][0] }));
    return createEvaluation(panel, engine.methods, setup, entries, Boolean(options.candidates?.length));
  });
  const exclusions = exclusionsOf(evaluation);
  return {
    summary: summarise(evaluation),
    exclusions,
    notes: [...setup.notes, ...absences(evaluation, exclusions), ...foresightNotes(evaluation)],
    contest: evaluation,
    answer: async (): Promise<Answer> => (await import('./answer.ts')).answerOf(evaluation, options),
    async tests(): Promise<TestRow[]> {
      const engine = { methods: evaluation.methods, onProgress: options.onProgress };
      const rows: TestRow[][] = [];
      for (const measure of evaluation.rounds) rows.push(await testAllPairs(evaluation, measure, engine));
      return rows.flat();
    },
  };
}
