import { InputError } from '../datasets/input-error.ts';
import { suggest } from '../datasets/suggest.ts';
import { formatSpec, isList, type Spec, type SpecValue } from './spec.ts';
import type { Configure, ConfiguredTechnique, Parameter, ParameterSet, Settings } from './technique.ts';

export type { Parameter, ParameterSet, Settings };

interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly default?: number;
}

function bounded(
  noun: string,
  accepts: (value: number) => boolean,
  summary: string,
  bounds: Bounds,
): Parameter<number> {
  const { min = -Infinity, max = Infinity } = bounds;
  let limits = '';
  if (min > -Infinity) limits = max < Infinity ? ` from ${min} to ${max}` : ` of ${min} or more`;
  else if (max < Infinity) limits = ` of ${max} or less`;
  return {
    summary,
    expects: noun + limits,
    default: bounds.default,
    read: (value) => (typeof value === 'number' && accepts(value) && value >= min && value <= max ? value : undefined),
  };
}

/** The kinds of parameter. */
export const parameter = {
  number: (summary: string, bounds: Bounds = {}): Parameter<number> =>
    bounded('a number', Number.isFinite, summary, bounds),

  integer: (summary: string, bounds: Bounds = {}): Parameter<number> =>
    bounded('a whole number', Number.isSafeInteger, summary, bounds),

  /** A number from 0 to 1. */
  fraction: (summary: string, fallback?: number): Parameter<number> =>
    bounded('a number', Number.isFinite, summary, { min: 0, max: 1, default: fallback }),

  /** One of some words; the first is the default. */
  choice: <const W extends string>(summary: string, words: readonly W[]): Parameter<W> => ({
    summary,
    expects: `one of ${words.join(', ')}`,
    default: words[0],
    read: (value) => words.find((word) => word === value),
  }),

  name: (summary: string, fallback?: string): Parameter<string> => ({
    summary,
    expects: 'a name',
    default: fallback,
    read: (value) => (typeof value === 'string' ? value : undefined),
  }),

  technique: (summary: string, fallback?: SpecValue): Parameter<ConfiguredTechnique> => ({
    summary,
    expects: 'a technique',
    default: fallback,
    read: (value, configure) => configure(value),
  }),

  list: <T>(member: Parameter<T>, fallback?: readonly SpecValue[]): Parameter<readonly T[]> => ({
    summary: member.summary,
    expects: `a list in square brackets, each member ${member.expects}`,
    default: fallback,
    read(value, configure) {
      const members = isList(value) ? value.map((each) => member.read(each, configure)) : [];
      return members.length > 0 && members.every((each): each is T => each !== undefined) ? members : undefined;
    },
  }),

  /** Takes its summary and default from the first. */
  either: <A, B>(first: Parameter<A>, second: Parameter<B>): Parameter<A | B> => ({
    ...first,
    expects: `${first.expects}, or ${second.expects}`,
    read: (value, configure) => first.read(value, configure) ?? second.read(value, configure),
  }),

  optional: <T>(inner: Parameter<T>): Parameter<T | undefined> => ({ ...inner, default: undefined, optional: true }),
};

/** Checks a spec's settings against the parameters, and fills in the defaults. */
export function readSettings(spec: Spec, parameters: ParameterSet, configure: Configure): Settings<ParameterSet> {
  const names = Object.keys(parameters);
  for (const key of spec.settings.keys()) {
    if (names.includes(key)) continue;
    const cure = names.length === 0 ? 'It takes none.' : suggest(key, names);
    throw new InputError(`${spec.name} has no parameter "${key}". ${cure}`);
  }
  const settings: Record<string, unknown> = {};
  for (const [key, kind] of Object.entries(parameters)) {
    const given = spec.settings.get(key) ?? kind.default;
    if (given === undefined) {
      if (kind.optional) continue;
      throw new InputError(`${spec.name} needs ${key}: ${kind.expects}. Write ${spec.name}(${key}=…).`);
    }
    settings[key] = kind.read(given, configure);
    if (settings[key] === undefined) {
      throw new InputError(`In ${spec.name}, ${key} must be ${kind.expects}, not ${formatSpec(given)}.`);
    }
  }
  return settings;
}
