import { InputError } from '../datasets/input-error.ts';
import { suggest } from '../datasets/suggest.ts';
import { readSettings } from './parameters.ts';
import { asSpec, formatSpec, type Spec } from './spec.ts';
import type { ConfiguredTechnique, Lessons, Past, Technique } from './technique.ts';

/** Finds a technique or metric by name. A later entry replaces an earlier one. */
export function findByName<T extends { readonly name: string }>(kind: string, name: string, known: readonly T[]): T {
  const found = known.findLast((each) => each.name === name);
  if (found) return found;
  const names = known.map((each) => each.name);
  throw new InputError(`Unknown ${kind} "${name}". ${suggest(name, names)}`);
}

/** Binds a spec that has no grid to its technique. */
export function configureTechnique(spec: Spec, known: readonly Technique[]): ConfiguredTechnique {
  const technique = findByName('technique', spec.name, known);
  const wrapped: ConfiguredTechnique[] = [];
  const settings = readSettings(spec, technique.parameters, (value) => {
    const inner = asSpec(value);
    if (inner) wrapped.push(configureTechnique(inner, known));
    return inner && wrapped.at(-1);
  });
  const key = technique.learn && formatSpec(spec);
  function learn(past: Past): Lessons {
    const lessons = new Map(wrapped.flatMap((inner) => [...(inner.learn?.(past) ?? [])]));
    return key ? lessons.set(key, technique.learn?.(settings, past)) : lessons;
  }
  const leastBySeason: number[] = [];
  return {
    parts: [technique, ...wrapped.flatMap((inner) => inner.parts)],
    needsEveryPeriod: technique.needsEveryPeriod?.(settings) ?? wrapped.some((inner) => inner.needsEveryPeriod),
    minimumHistory(season: number): number {
      leastBySeason[season] ??=
        technique.minimumHistory?.(settings, season) ??
        Math.max(1, ...wrapped.map((inner) => inner.minimumHistory(season)));
      return leastBySeason[season];
    },
    learn: key || wrapped.some((inner) => inner.learn) ? learn : undefined,
    start: (item) => technique.start(settings, item, key && item.lessons?.get(key)),
  };
}
