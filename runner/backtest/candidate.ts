import type { SuppliedForecasts } from '../../datasets/forecasts/supplied.ts';
import { type Grid, gridOf, type Methods } from './methods.ts';
import type { Protocol } from './protocol.ts';
import { sourceTechnique } from './supplied-source.ts';

/** One rival in a backtest: a technique, or a column of forecasts made elsewhere. */
export interface Candidate {
  /** For a column of forecasts, its heading. */
  readonly spec: string;
  /** Replaces the protocol's window for this technique. */
  readonly window?: Protocol['window'];
  /** For a column of forecasts, its place among the sources that the demand is supplied with. */
  readonly source?: number;
}

export const BUILT_IN = ' (built in)';

export function gridOfCandidate({ spec, source }: Candidate, methods: Methods): Grid {
  return source === undefined ? gridOf(spec, methods) : [{ value: sourceTechnique(source), chosen: [] }];
}

export function sourceCandidates({ sources }: SuppliedForecasts): Candidate[] {
  return sources.map(({ name }, source) => ({ spec: name, source }));
}

/** A column keeps its heading, so a technique of the same name is marked. */
export function labelBeside(label: string, { sources }: SuppliedForecasts): string {
  return sources.some(({ name }) => name === label) ? label + BUILT_IN : label;
}

export const HINDSIGHT_CAVEAT =
  'We cannot check forecasts made elsewhere for hindsight. If they were fitted, tuned or revised with demand from ' +
  'after their origins, their scores flatter them.';
