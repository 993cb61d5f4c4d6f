import type { Readings } from './schema.ts';

/** The label of the option chosen, by reading. A reading that is absent takes its first option. */
export type Choices = Readonly<Record<string, string>>;

function placeholders(readings: Readings): RegExp {
  const names = Object.keys(readings).sort((a, b) => b.length - a.length);
  return new RegExp(`\\$(${names.join('|') || '(?!)'})(?![a-z0-9])`, 'g');
}

/** Replaces each `$name`. Where it is a whole value, the option keeps its type. */
export function substitute(data: unknown, readings: Readings, choices: Choices): unknown {
  const pattern = placeholders(readings);
  const option = (name: string): unknown =>
    Object.hasOwn(choices, name) ? readings[name].options[choices[name]] : Object.values(readings[name].options)[0];
  function walk(value: unknown): unknown {
    if (typeof value === 'string') {
      if (value[0] === '$' && Object.hasOwn(readings, value.slice(1))) return option(value.slice(1));
      return value.replace(pattern, (_, name) => String(option(name)));
    }
    if (Array.isArray(value)) return value.map(walk);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, walk(member)]));
  }
  return walk(data);
}

/** The readings that some parts of a study file mention, in the order in which the file lists them. */
export function readingsIn(parts: readonly unknown[], readings: Readings): string[] {
  const found = new Set([...JSON.stringify(parts).matchAll(placeholders(readings))].map((match) => match[1]));
  return Object.keys(readings).filter((name) => found.has(name));
}

/** Every combination. The first is the study's own. */
export function combinations(names: readonly string[], readings: Readings): Choices[] {
  return names.reduce<Choices[]>(
    (all, name) =>
      all.flatMap((choices) => Object.keys(readings[name].options).map((label) => ({ ...choices, [name]: label }))),
    [{}],
  );
}
