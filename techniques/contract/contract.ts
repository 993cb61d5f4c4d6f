/** What the engine relies on in every technique. The built-in ones pass these checks, and so should yours. */

import { configureTechnique } from '../configure.ts';
import { techniques } from '../registry.ts';
import { parseSpec } from '../spec.ts';
import type { Technique } from '../technique.ts';
import type { Allowances } from './clause.ts';
import { DISTRIBUTION_CLAUSES } from './distributions.ts';
import { FORECAST_CLAUSES } from './forecasts.ts';
import { LEARNING_CLAUSES } from './learning.ts';
import { Rig } from './rig.ts';

export interface ContractOptions extends Allowances {
  /** The technique with its settings, such as `midrange(window=4)`. Its defaults if absent. */
  readonly spec?: string;
}

export interface ContractCheck {
  readonly name: string;
  /** Throws where the technique breaks this clause. */
  check(): void;
}

/** For any test runner: `for (const { name, check } of techniqueContract(ours)) test(name, check)`. */
export function techniqueContract(technique: Technique, options: ContractOptions = {}): ContractCheck[] {
  const { spec = technique.name } = options;
  // A plugin may leave out its parameters.
  const own: Technique = technique.parameters ? technique : Object.create(technique, { parameters: { value: {} } });
  const rig = new Rig(configureTechnique(parseSpec(spec), [...techniques, own]));
  const { distribution, leadTimeDistribution } = Object(rig.fed([]));
  const clauses = {
    ...FORECAST_CLAUSES,
    ...((distribution || leadTimeDistribution) && DISTRIBUTION_CLAUSES),
    ...(rig.technique.learn && LEARNING_CLAUSES),
  };
  return Object.entries<(typeof FORECAST_CLAUSES)[string]>(clauses).map(([name, clause]) => ({
    name: `${spec} ${name}`,
    check: () => clause(rig, options),
  }));
}
