/** Adds forecasts made elsewhere to a comparison. Their table then says which cells are scored. */

import type { SuppliedForecasts } from '../../../datasets/forecasts/supplied.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { formatSpec } from '../../../techniques/spec.ts';
import { labelBeside, sourceCandidates } from '../../backtest/candidate.ts';
import { methodsOf } from '../../backtest/engine.ts';
import { coverageInWords } from '../../backtest/supplied-coverage.ts';
import { scheduleOf, scoresQuantiles } from '../../backtest/supplied-schedule.ts';
import type { CompareOptions } from './plan.ts';
import type { Setup } from './setup.ts';

/** The options to plan with before the table has had its say. Where it has no origins of its own, the usual ones serve. */
export function provisionalOptions(options: CompareOptions, { sources }: SuppliedForecasts): CompareOptions {
  const isRunning = sources.every((source) => source.isRunning);
  const horizon = options.horizon ?? (options.serviceLevel === undefined ? 1 : undefined);
  // What they add is measured against naive, so it always takes part.
  const candidates =
    options.candidates?.length && options.serviceLevel === undefined
      ? [...options.candidates, 'naive']
      : options.candidates;
  return { ...options, candidates, horizon, origins: isRunning ? options.origins : 1 };
}

/** A score of the quantiles, at the levels that all the sources which have any share. */
function quantileMetric({ sources }: SuppliedForecasts): string[] {
  const [first = [], ...others] = sources.map(({ levels }) => levels);
  const shared = first.filter((level) => others.every((levels) => levels.includes(level)));
  return shared.length > 0 ? [`scaled-pinball(levels=${formatSpec(shared)})`] : [];
}

export function withForecasts(setup: Setup, panel: Panel, table: SuppliedForecasts, options: CompareOptions): Setup {
  const { plan, demand, protocol } = setup;
  const { totals } = protocol;
  const metrics = [...plan.metrics, ...(options.scoreBy?.length || totals ? [] : quantileMetric(table))];
  const isRunning = table.sources.every((source) => source.isRunning);
  const limits = {
    horizon: totals ? protocol.horizon : options.horizon,
    origins: isRunning ? plan.origins : options.origins,
    totals,
    quantiles: scoresQuantiles(metrics, methodsOf(options)),
  };
  const schedule = scheduleOf({ ...panel, attributes: demand.attributes }, table, limits);
  const { forecasts, horizon, origins, coverage } = schedule;
  const sources = sourceCandidates(table);
  return {
    ...setup,
    plan: {
      ...plan,
      metrics,
      horizon: totals ? plan.horizon : horizon,
      origins,
      sources: sources.map(({ spec }) => spec),
    },
    demand: { ...demand, supplied: forecasts },
    entrants: [
      ...setup.entrants.map(({ technique, candidate }) => ({ technique: labelBeside(technique, table), candidate })),
      ...sources.map((candidate) => ({ technique: candidate.spec, candidate })),
    ],
    notes: [...setup.notes, ...coverageInWords(schedule, limits)],
    coverage,
  };
}
