import { InputError } from '../datasets/input-error.ts';

/** A parsed `name(key=value, …)`. */
export interface Spec {
  readonly name: string;
  readonly settings: ReadonlyMap<string, SpecValue>;
}

/** Alternatives to tune over: `{0.1, 0.2}` or `{0 to 0.5 by 0.05}`. */
export interface Grid {
  readonly choices: readonly SpecValue[];
}

export type SpecValue = number | string | Spec | Grid | readonly SpecValue[];

/** The most combinations that the grids of one spec may make. */
const MAX_GRID_SIZE = 10_000;

const MAX_DEPTH = 12;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WORD = /^[\p{L}\p{N}_.+-]+$/u;
const TOKEN = /"[^"]*"|[\p{L}\p{N}_.+-]+|\S/gu;

const isSpec = (value: SpecValue): value is Spec => typeof value === 'object' && 'settings' in value;
const isGrid = (value: SpecValue): value is Grid => typeof value === 'object' && 'choices' in value;
export const isList = (value: SpecValue): value is readonly SpecValue[] => Array.isArray(value);

/** A bare name is a spec with no settings. */
export function asSpec(value: SpecValue): Spec | undefined {
  if (typeof value === 'string') return { name: value, settings: new Map() };
  return isSpec(value) ? value : undefined;
}

export function parseSpec(text: string): Spec {
  const tokens: string[] = text.match(TOKEN) ?? [];
  let at = 0;

  function fail(expected: string): never {
    const found = at < tokens.length ? `"${tokens[at]}"` : 'the end';
    throw new InputError(`Cannot read "${text}": expected ${expected}, found ${found}. Write it like ses(alpha=0.1).`);
  }
  function accept(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }
  function expect(token: string): void {
    if (!accept(token)) fail(`"${token}"`);
  }
  const number = (): number => (NUMBER.test(tokens[at] ?? '') ? Number(tokens[at++]) : fail('a number'));
  const word = (what: string): string => (WORD.test(tokens[at] ?? '') ? tokens[at++] : fail(what));

  function sequence<T>(close: string, read: () => T): T[] {
    const values: T[] = [];
    while (!accept(close)) {
      if (values.length > 0 && !accept(',')) fail(`"," or "${close}"`);
      values.push(read());
    }
    return values;
  }
  function grid(depth: number): Grid {
    if (tokens[at] === '}') fail('a value');
    if (tokens[at + 1] !== 'to') return { choices: sequence('}', () => value(depth)) };
    const from = number();
    expect('to');
    const to = number();
    const step = accept('by') ? number() : 1;
    expect('}');
    return { choices: range(from, to, step) };
  }
  function settings(depth: number): Map<string, SpecValue> {
    const found = new Map<string, SpecValue>();
    sequence(')', () => {
      const key = word('a parameter name');
      if (found.has(key)) throw new InputError(`"${text}" sets ${key} twice. Keep one.`);
      expect('=');
      found.set(key, value(depth));
    });
    return found;
  }
  function value(depth: number): SpecValue {
    if (depth > MAX_DEPTH) fail('less nesting');
    if (accept('[')) return sequence(']', () => value(depth + 1));
    if (accept('{')) return grid(depth + 1);
    if (/^".*"$/.test(tokens[at] ?? '')) return tokens[at++].slice(1, -1);
    if (NUMBER.test(tokens[at] ?? '')) return number();
    const name = word('a value');
    return accept('(') ? { name, settings: settings(depth + 1) } : name;
  }

  const name = word('a name');
  const spec = { name, settings: accept('(') ? settings(0) : new Map<string, SpecValue>() };
  return at < tokens.length ? fail('nothing more') : spec;
}

/** Evenly spaced numbers, free of the drift that repeated addition of 0.1 gives. */
export function range(from: number, to: number, step: number): number[] {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(step > 0 && count >= 1)) {
    throw new InputError(`"${from} to ${to} by ${step}" holds no value. Go upwards, by a positive step.`);
  }
  refuseLargeGrid(count);
  return Array.from({ length: count }, (_, index) => Number((from + index * step).toPrecision(12)));
}

function refuseLargeGrid(size: number): void {
  if (size > MAX_GRID_SIZE) {
    throw new InputError(`A grid of ${size} values is over the limit of ${MAX_GRID_SIZE}. Use a coarser step.`);
  }
}

export function formatSpec(value: SpecValue): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return WORD.test(value) && !NUMBER.test(value) ? value : `"${value}"`;
  if (isList(value)) return `[${value.map(formatSpec).join(', ')}]`;
  if (isGrid(value)) return `{${value.choices.map(formatSpec).join(', ')}}`;
  const settings = [...value.settings].map(([key, setting]) => `${key}=${formatSpec(setting)}`);
  return settings.length === 0 ? value.name : `${value.name}(${settings.join(', ')})`;
}

/** One combination of a spec's grids, and the value that it took from each, by parameter name. */
export interface GridPoint<T> {
  readonly value: T;
  readonly chosen: readonly (readonly [string, SpecValue])[];
}

/** Every combination of the grids in a spec; the spec itself where it has none. */
export function expandGrids(spec: Spec): GridPoint<Spec>[] {
  const keys = [...spec.settings.keys()];
  return product([...spec.settings].map(([key, value]) => expand(key, value))).map(({ value, chosen }) => ({
    value: { name: spec.name, settings: new Map(keys.map((key, index) => [key, value[index]])) },
    chosen,
  }));
}

function expand(key: string, value: SpecValue): GridPoint<SpecValue>[] {
  if (isSpec(value)) return expandGrids(value);
  if (isList(value)) return product(value.map((member) => expand(key, member)));
  if (!isGrid(value)) return [{ value, chosen: [] }];
  return value.choices
    .flatMap((choice) => expand(key, choice))
    .map((point) => ({ value: point.value, chosen: [[key, point.value], ...point.chosen] }));
}

function product(axes: readonly GridPoint<SpecValue>[][]): GridPoint<SpecValue[]>[] {
  refuseLargeGrid(axes.reduce((size, axis) => size * axis.length, 1));
  return axes.reduce<GridPoint<SpecValue[]>[]>(
    (points, axis) =>
      points.flatMap((point) =>
        axis.map((next) => ({ value: [...point.value, next.value], chosen: [...point.chosen, ...next.chosen] })),
      ),
    [{ value: [], chosen: [] }],
  );
}
