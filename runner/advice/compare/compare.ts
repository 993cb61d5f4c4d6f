import type { Panel } from '../../../datasets/panel.ts';
import { counted } from '../../../datasets/read/wording.ts';
import { withEngine } from '../../backtest/engine.ts';
import { scorePanel } from '../../backtest/score-panel.ts';
import { type TestRow, testAllPairs } from './all-pairs.ts';
import type { Answer } from './answer.ts';
import { createEvaluation, type Evaluation } from './evaluation.ts';
import { foresightNotes } from './foresight.ts';
import { type CompareOptions, DEFAULT_ORIGINS, planComparison } from './plan.ts';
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

/** Tries techniques on the last origins of every item, each time with only the history before that origin. */
export async function compare(panel: Panel, options: CompareOptions = {}): Promise<Comparison> {
  const plan = planComparison(panel, options);
  const { horizon, origins, techniques, metrics } = plan;
  const job = { protocol: { horizon, origins }, candidates: techniques.map((spec) => ({ spec })), metrics };
  const evaluation = await withEngine(options, async (engine) => {
    const scores = await scorePanel(panel, job, 'Forecasting', engine);
    const entries = techniques.map((technique, place) => ({ technique, scores: scores[place][0] }));
    return createEvaluation(panel, engine.methods, plan, entries, Boolean(options.candidates?.length));
  });
  const exclusions = exclusionsOf(evaluation);
  const shortened = options.origins === undefined && origins < DEFAULT_ORIGINS;
  const remark = `The history is short, so forecasts are made from ${counted(origins, 'origin')}, not ${DEFAULT_ORIGINS}.`;
  return {
    summary: summarise(evaluation),
    exclusions,
    notes: [...(shortened ? [remark] : []), ...absences(evaluation, exclusions), ...foresightNotes(evaluation)],
    contest: evaluation,
    answer: async (): Promise<Answer> => (await import('./answer.ts')).answerOf(evaluation, options.onProgress),
    async tests(): Promise<TestRow[]> {
      const engine = { methods: evaluation.methods, onProgress: options.onProgress };
      const rows: TestRow[][] = [];
      for (const measure of evaluation.rounds) rows.push(await testAllPairs(evaluation, measure, engine));
      return rows.flat();
    },
  };
}
