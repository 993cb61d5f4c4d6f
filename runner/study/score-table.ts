import type { Panel } from '../../datasets/panel.ts';
import { formatSpec } from '../../techniques/spec.ts';
import { type Candidate, gridOfCandidate } from '../backtest/candidate.ts';
import type { Grid, Methods } from '../backtest/methods.ts';
import { commonItems, countReasons, reasonFor, type Scores } from '../backtest/scores.ts';
import type { Cell } from '../results/study-results.ts';
import { toCell } from '../tables/formula/values.ts';
import { type NamedColumn, Table } from '../tables/table.ts';
import { itemTable } from './data/items.ts';
import type { ExperimentSpec } from './file/data-schema.ts';

/** What an experiment made of one dataset. */
export interface ExperimentOutput {
  readonly table: Table;
  /** A row for each technique, metric and reason that left items unscored, and for forecasts raised to zero. */
  exclusions(): Table;
}

export const CLIPPED = 'negative forecasts raised to zero';

/** One block of rows: a technique under one tuning, or at one point of a sweep. */
interface Block {
  readonly technique: string;
  readonly scores: Scores;
  readonly grid: Grid;
  /** The grid point of a sweep. */
  readonly point: number;
}

export function candidatesOf({ techniques }: ExperimentSpec): Candidate[] {
  return Object.values(techniques).map((entry) => (typeof entry === 'string' ? { spec: entry } : entry));
}

/** A row for each technique, tuning and item. A metric is missing on an item unless every technique has it there. */
export function scoreTable(
  panel: Panel,
  experiment: ExperimentSpec,
  results: readonly Scores[][],
  methods: Methods,
): ExperimentOutput {
  const { protocol, techniques, metrics = {} } = experiment;
  const candidates = candidatesOf(experiment);
  const blocks = Object.keys(techniques).flatMap((technique, candidate) => {
    const grid = gridOfCandidate(candidates[candidate], methods);
    return results[candidate].map((scores, point): Block => ({ technique, scores, grid, point }));
  });
  const items = panel.ids.length;
  /** `cellsOf` gives, for a block, the one cell of all its rows or a cell for each item. */
  function column(cellsOf: (block: Block) => Cell | readonly Cell[]): Cell[] {
    const parts = blocks.map(cellsOf).map((cells) => (Array.isArray(cells) ? cells : new Array(items).fill(cells)));
    return ([] as Cell[]).concat(...parts);
  }
  const scored = Object.keys(metrics).map(
    (name, metric): NamedColumn => [
      name,
      () => {
        const common = commonItems(results.flat(), metric);
        return column(({ scores }) => masked(scores.values[metric], common));
      },
    ],
  );
  const settings = settingColumns(blocks, protocol.tuning).map(
    ([name, cell]): NamedColumn => [name, () => column(cell)],
  );
  const own: NamedColumn[] = [['technique', () => column((block) => block.technique)], ...settings, ...scored];
  const about = itemTable(panel);
  const repeated = (name: string): NamedColumn => [name, () => column(() => about.column(name))];
  const attributes = about.names.filter((name) => name !== 'item' && !own.some(([taken]) => taken === name));
  const table = new Table(blocks.length * items, [repeated('item'), ...own, ...attributes.map(repeated)]);
  return { table, exclusions: () => exclusionsOf(blocks, Object.keys(metrics)) };
}

function masked(values: Float64Array, kept: Uint8Array): Cell[] {
  const cells = new Array<Cell>(values.length);
  for (let item = 0; item < values.length; item++) cells[item] = kept[item] ? toCell(values[item]) : null;
  return cells;
}

type Setting = [name: string, cellsOf: (block: Block) => Cell | readonly Cell[]];

/** `tuning`, and a column for each constant that has a grid, with the value used on the item. */
function settingColumns(blocks: readonly Block[], tunings: readonly string[]): Setting[] {
  const names = new Set(blocks.flatMap(({ grid }) => grid[0].chosen.map(([name]) => name)));
  const constants = [...names].map(
    (name): Setting => [
      name,
      ({ grid, scores, point }) => {
        const values = grid.map(({ chosen }): Cell => {
          const value = chosen.find(([each]) => each === name)?.[1];
          return typeof value === 'object' ? formatSpec(value) : (value ?? null);
        });
        if (scores.tuning === 'sweep') return values[point];
        return Array.from(scores.points, (chosen, item) =>
          scores.values.every((_, metric) => reasonFor(scores, metric, item)) ? null : values[chosen],
        );
      },
    ],
  );
  return tunings.length > 1 ? [['tuning', ({ scores }) => scores.tuning], ...constants] : constants;
}

/** Techniques that lose the same items for the same reason share a row. */
function exclusionsOf(blocks: readonly Block[], metrics: readonly string[]): Table {
  const causes = new Map<string, { blocks: Set<Block>; metrics: Set<string>; count: number; what: string }>();
  const clipped = new Map<string, number>();
  for (const block of blocks) {
    const { technique, scores } = block;
    if (scores.clipped > 0) clipped.set(technique, (clipped.get(technique) ?? 0) + scores.clipped);
    metrics.forEach((name, metric) => {
      for (const [reason, count] of countReasons(scores, metric)) {
        const what = `${count === scores.points.length ? 'not applicable' : 'items unscored'}: ${reason}`;
        const cause = causes.get(count + what) ?? { blocks: new Set(), metrics: new Set(), count, what };
        cause.blocks.add(block);
        cause.metrics.add(name);
        causes.set(count + what, cause);
      }
    });
  }
  const nameOf = ({ technique, scores, grid, point }: Block, among: ReadonlySet<Block>): string => {
    if (blocks.every((other) => other.technique !== technique || among.has(other))) return technique;
    const constants = grid[point]?.chosen.map(([name, value]) => `${name} ${formatSpec(value)}`);
    return `${technique} (${scores.tuning === 'sweep' ? constants : scores.tuning})`;
  };
  return Table.fromRows([
    ...[...causes.values()].map(({ blocks: among, metrics: names, count, what }) => ({
      technique:
        among.size === blocks.length ? 'all' : [...new Set([...among].map((block) => nameOf(block, among)))].join(', '),
      metric: names.size === metrics.length ? 'all' : [...names].join(', '),
      count,
      what,
    })),
    ...[...clipped].map(([technique, count]) => ({ technique, metric: 'all', count, what: CLIPPED })),
  ]);
}
