import type { Panel } from '../../datasets/panel.ts';
import { formatSpec } from '../../techniques/spec.ts';
import { itemTable } from '../data/items.ts';
import type { Engine } from '../engine.ts';
import type { Cell } from '../results.ts';
import type { ExperimentSpec } from '../study/data-schema.ts';
import { type NamedColumn, Table } from '../table/table.ts';
import { gridOf } from './methods.ts';
import { scorePanel } from './score-panel.ts';
import type { Entrant } from './scorer.ts';
import { commonItems, countReasons, reasonFor, type Scores } from './scores.ts';

/** What an experiment made of one dataset. */
export interface Findings {
  readonly table: Table;
  /** A row for each technique, metric and reason that left items unscored, and for forecasts raised to zero. */
  exclusions(): Table;
}

/** One block of rows: a technique under one tuning, or at one point of a sweep. */
interface Block {
  readonly technique: string;
  readonly scores: Scores;
  readonly grid: ReturnType<typeof gridOf>;
  /** The grid point of a sweep. */
  readonly point: number;
}

export function entrantsOf({ techniques }: ExperimentSpec): Entrant[] {
  return Object.values(techniques).map((entry) => (typeof entry === 'string' ? { spec: entry } : entry));
}

/** A row for each technique, tuning and item. A metric is missing on an item unless every technique has it there. */
export async function scoreTable(
  panel: Panel,
  experiment: ExperimentSpec,
  label: string,
  engine: Engine,
): Promise<Findings> {
  const { protocol, techniques, metrics = {} } = experiment;
  const entrants = entrantsOf(experiment);
  const results = await scorePanel(panel, { protocol, entrants, metrics: Object.values(metrics) }, label, engine);
  const blocks = Object.keys(techniques).flatMap((technique, entrant) => {
    const grid = gridOf(entrants[entrant].spec, engine.methods);
    return results[entrant].map((scores, point): Block => ({ technique, scores, grid, point }));
  });
  const items = panel.ids.length;
  function column(cell: (block: Block, item: number) => Cell): Cell[] {
    const cells: Cell[] = [];
    for (const block of blocks) for (let item = 0; item < items; item++) cells.push(cell(block, item));
    return cells;
  }
  const scored = Object.keys(metrics).map(
    (name, metric): NamedColumn => [
      name,
      () => {
        const common = commonItems(results.flat(), metric);
        return column(({ scores: { values } }, item) =>
          common[item] && !Number.isNaN(values[metric][item]) ? values[metric][item] : null,
        );
      },
    ],
  );
  const settings = settingColumns(blocks, protocol.tuning).map(
    ([name, cell]): NamedColumn => [name, () => column(cell)],
  );
  const own: NamedColumn[] = [['technique', () => column((block) => block.technique)], ...settings, ...scored];
  const about = itemTable(panel).take(column((_, item) => item) as number[]);
  const table = new Table(about.size, [
    ...about.entries(['item']),
    ...own,
    ...about.entries(about.names.filter((name) => name !== 'item' && !own.some(([taken]) => taken === name))),
  ]);
  return { table, exclusions: () => exclusionsOf(blocks, Object.keys(metrics), protocol.tuning.length > 1) };
}

type Setting = [name: string, cell: (block: Block, item: number) => Cell];

/** `tuning`, and a column for each constant that has a grid, with the value used on the item. */
function settingColumns(blocks: readonly Block[], tunings: readonly string[]): Setting[] {
  const names = new Set(blocks.flatMap(({ grid }) => grid[0].chosen.map(([name]) => name)));
  const constants = [...names].map(
    (name): Setting => [
      name,
      ({ grid, scores, point }, item) => {
        const swept = scores.tuning === 'sweep';
        if (!swept && scores.values.every((_, metric) => reasonFor(scores, metric, item))) return null;
        const value = grid[swept ? point : scores.points[item]].chosen.find(([each]) => each === name)?.[1];
        if (value === undefined) return null;
        return typeof value === 'number' ? value : formatSpec(value);
      },
    ],
  );
  return tunings.length > 1 ? [['tuning', ({ scores }) => scores.tuning], ...constants] : constants;
}

function exclusionsOf(blocks: readonly Block[], metrics: readonly string[], byTuning: boolean): Table {
  const rows = blocks.flatMap(({ technique, scores, grid, point }) => {
    const swept =
      scores.tuning === 'sweep' ? grid[point].chosen.map(([name, value]) => `${name} ${formatSpec(value)}`) : [];
    const who = [technique, ...(byTuning ? [scores.tuning] : swept)].join(', ');
    const causes = new Map<string, { reason: string; count: number; metrics: string[] }>();
    metrics.forEach((name, metric) => {
      for (const [reason, count] of countReasons(scores, metric)) {
        const cause = causes.get(`${count} ${reason}`) ?? { reason, count, metrics: [] };
        cause.metrics.push(name);
        causes.set(`${count} ${reason}`, cause);
      }
    });
    const unscored = [...causes.values()].map(({ reason, count, metrics: names }) => ({
      technique: who,
      metric: names.length === metrics.length ? 'all' : names.join(', '),
      count,
      what: `${count === scores.points.length ? 'not applicable' : 'items unscored'}: ${reason}`,
    }));
    const clipped = { technique: who, metric: 'all', count: scores.clipped, what: 'negative forecasts raised to zero' };
    return scores.clipped > 0 ? [...unscored, clipped] : unscored;
  });
  return Table.fromRows(rows);
}
