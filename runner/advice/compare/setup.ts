import type { Panel } from '../../../datasets/panel.ts';
import { counted } from '../../../datasets/read/wording.ts';
import type { Candidate } from '../../backtest/candidate.ts';
import type { Demand } from '../../backtest/feed.ts';
import type { Protocol } from '../../backtest/protocol.ts';
import type { Coverage } from '../../backtest/supplied-schedule.ts';
import { type CompareOptions, DEFAULT_ORIGINS, type Plan, planComparison } from './plan.ts';

export interface Entrant {
  /** Its name in the results: the spec as typed, or the heading of a column of forecasts. */
  readonly technique: string;
  readonly candidate: Candidate;
}

/** What the backtest of a comparison is given. */
export interface Setup {
  readonly plan: Plan;
  readonly demand: Demand;
  readonly protocol: Protocol;
  readonly entrants: readonly Entrant[];
  /** Scored after the plan's metrics, and not reported as such. */
  readonly extraMetrics: readonly string[];
  readonly notes: readonly string[];
  /** Present where there are forecasts made elsewhere. */
  readonly coverage?: Coverage;
}

export function plainSetup(panel: Panel, options: CompareOptions): Setup {
  const plan = planComparison(panel, options);
  const { horizon, origins } = plan;
  const shortened = options.origins === undefined && origins < DEFAULT_ORIGINS;
  const remark = `The history is short, so forecasts are made from ${counted(origins, 'origin')}, not ${DEFAULT_ORIGINS}.`;
  return {
    plan,
    demand: panel,
    protocol: { horizon, origins },
    entrants: plan.techniques.map((spec) => ({ technique: spec, candidate: { spec } })),
    extraMetrics: [],
    notes: shortened ? [remark] : [],
  };
}
