import { InputError } from '../../datasets/input-error.ts';
import type { Cell } from '../results/study-results.ts';
import type { Query } from './query-schema.ts';
import { type NamedColumn, Table } from './table.ts';

type Grid = NonNullable<Query['grid']>;

const MOST_ROWS = 1_000_000;

function valuesOf(name: string, axis: Grid[string]): readonly Cell[] {
  if (Array.isArray(axis)) return axis;
  const { from, to, by } = axis;
  const steps = Math.floor((to - from) / by + 1e-9);
  if (!(steps >= 0 && steps < MOST_ROWS)) {
    throw new InputError(`"${name}" cannot go from ${from} to ${to} by ${by} in at most ${MOST_ROWS} steps.`);
  }
  return Array.from({ length: steps + 1 }, (_, step) => Number((from + step * by).toFixed(12)));
}

/** Every combination, with the last axis changing fastest. */
export function gridTable(grid: Grid): Table {
  const axes = Object.entries(grid).map(([name, axis]) => ({ name, values: valuesOf(name, axis) }));
  const size = axes.reduce((product, { values }) => product * values.length, 1);
  if (size > MOST_ROWS) throw new InputError(`This grid has ${size} rows, over the limit of ${MOST_ROWS}.`);
  let run = size;
  const columns = axes.map(({ name, values }): NamedColumn => {
    run /= values.length;
    return [name, Array.from({ length: size }, (_, row) => values[Math.floor(row / run) % values.length])];
  });
  return new Table(size, columns);
}
