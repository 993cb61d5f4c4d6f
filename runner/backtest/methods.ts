import { InputError } from '../../datasets/input-error.ts';
import type { Forecasts, Metric } from '../../metrics/metric.ts';
import { metrics } from '../../metrics/registry.ts';
import { configureTechnique, findByName } from '../../techniques/configure.ts';
import { readSettings } from '../../techniques/parameters.ts';
import { techniques } from '../../techniques/registry.ts';
import { expandGrids, type GridPoint, parseSpec } from '../../techniques/spec.ts';
import type { ConfiguredTechnique, Reason, Technique } from '../../techniques/technique.ts';
import type { MethodRecord, StudyResults } from '../results/study-results.ts';
import type { Plugin } from './plugins/plugin.ts';

/** The techniques and metrics that a spec may name. */
export interface Methods {
  readonly techniques: readonly Technique[];
  readonly metrics: readonly Metric[];
  /** The modules that some of them came from. */
  readonly plugins?: readonly Plugin[];
}

export const builtInMethods: Methods = { techniques, metrics };

export interface ConfiguredMetric {
  readonly metric: Metric;
  /** Of the quantiles that it scores. */
  readonly levels: readonly number[];
  score(forecasts: Forecasts): number | Reason;
  readonly leastPossible?: (forecasts: Forecasts, origins: number) => number;
}

export function metricOf(spec: string, methods: Methods): ConfiguredMetric {
  const parsed = parseSpec(spec);
  const metric = findByName('metric', parsed.name, methods.metrics);
  const settings = readSettings(parsed, metric.parameters, () => undefined);
  return {
    metric,
    levels: metric.levels?.(settings) ?? [],
    score: (forecasts) => metric.score(forecasts, settings),
    leastPossible:
      metric.leastPossible &&
      ((forecasts, origins) => metric.leastPossible?.(forecasts, origins, settings) ?? -Infinity),
  };
}

export type Grid = readonly GridPoint<ConfiguredTechnique>[];

/** Every replicate asks for the same grids, and a large one is slow to expand. */
const grids = new WeakMap<Methods, Map<string, Grid>>();

/** One technique for each point of the spec's grids. */
export function gridOf(spec: string, methods: Methods): Grid {
  const known = grids.get(methods) ?? new Map<string, Grid>();
  const grid =
    known.get(spec) ??
    expandGrids(parseSpec(spec)).map(({ value, chosen }) => ({
      value: configureTechnique(value, methods.techniques),
      chosen,
    }));
  grids.set(methods, known.set(spec, grid));
  return grid;
}

export function techniqueOf(spec: string, methods: Methods): ConfiguredTechnique {
  const [only, ...others] = gridOf(spec, methods);
  if (others.length > 0) throw new InputError(`"${spec}" has a grid, which cannot be tuned here. Give one value.`);
  return only.value;
}

export function isReconstruction(spec: string, methods: Methods): boolean {
  return gridOf(spec, methods)[0].value.parts.some((part) => part.reconstruction);
}

export function describePlugins({ plugins }: Methods): StudyResults['provenance']['plugins'] {
  return plugins?.length ? plugins.map(({ name, sha256 }) => ({ name, sha256 })) : undefined;
}

/** The descriptions of all that some specs use, each once. */
export function describeMethods(
  techniqueSpecs: readonly string[],
  metricSpecs: readonly string[],
  methods: Methods,
): MethodRecord[] {
  const records = (kind: MethodRecord['kind'], used: readonly (Technique | Metric)[]): MethodRecord[] =>
    [...new Set(used)].map(({ name, summary, equation, reconstruction }) => ({
      kind,
      name,
      summary,
      equation,
      reconstruction,
    }));
  const parts = techniqueSpecs.flatMap((spec) => gridOf(spec, methods).flatMap((point) => point.value.parts));
  const measures = metricSpecs.map((spec) => metricOf(spec, methods).metric);
  return [...records('technique', parts), ...records('metric', measures)];
}
