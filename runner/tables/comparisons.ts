/** The steps that compare techniques, with the item as the unit. */

import { friedman } from '../../metrics/significance/friedman.ts';
import { criticalDifference } from '../../metrics/significance/nemenyi.ts';
import { relativeGain, relativeGainInterval } from '../../metrics/significance/relative-gain.ts';
import type { Interval } from '../../metrics/significance/result.ts';
import { mean } from '../../metrics/significance/samples.ts';
import { winRate } from '../../metrics/significance/win-rate.ts';
import type { Cell } from '../results/study-results.ts';
import { toCell } from './formula/values.ts';
import { effectCells, type TestName, testCells, testPairs } from './pair-tests.ts';
import { type Pairing, pairsOf, pairUp } from './samples.ts';
import { type NamedColumn, Table } from './table.ts';

interface Ranked extends Pairing {
  readonly best: 'lowest' | 'highest';
}

function losses(values: readonly Float64Array[], best: Ranked['best']): readonly Float64Array[] {
  return best === 'lowest' ? values : values.map((sample) => sample.map((value) => -value));
}

export function test(
  table: Table,
  options: Pairing & { tests: readonly TestName[]; of?: Cell; horizon: number },
): Table {
  const { levels, values } = pairUp(table, options);
  const tests = testPairs(values, pairsOf(levels, options.of), options.tests, options.horizon);
  const effects = ['effect', 'low', 'high', 'effect is', 'method'].map(
    (name): NamedColumn => [name, () => tests.map(({ result }) => effectCells(result)[name])],
  );
  return Table.fromRows(tests.map((each) => ({ a: levels[each.a], b: levels[each.b], ...testCells(each) }))).with(
    effects,
  );
}

/** Mean ranks, with Friedman's test and Nemenyi's critical difference on every row. */
export function rankTest(table: Table, options: Ranked): Table {
  const { levels, values, rows } = pairUp(table, options);
  if (levels.length < 2 || rows.length === 0) return Table.fromRows([]);
  const result = friedman(losses(values, options.best));
  const shared = {
    'critical difference': criticalDifference(levels.length, rows.length),
    n: rows.length,
    statistic: result.statistic,
    p: result.p,
    concordance: result.effect.value,
  };
  return Table.fromRows(
    levels.map((level, place) => ({ [options.between]: level, 'mean rank': result.meanRanks[place], ...shared })),
  );
}

/** By how many per cent each a is better than b, with its 95% interval, and on what share of the units. */
export function contrast(table: Table, options: Ranked & { of?: Cell; against?: Cell }): Table {
  const { levels, values, rows } = pairUp(table, options);
  const loss = losses(values, options.best);
  const { of, against } = options;
  const pairs =
    against === undefined
      ? pairsOf(levels, of)
      : pairsOf(levels, against)
          .map(([b, a]) => [a, b])
          .filter(([a]) => of === undefined || String(levels[a]) === String(of));
  if (rows.length === 0) return Table.fromRows([]);
  // Most replicates never read the interval, and it is the costly part.
  let intervals: Interval[] | undefined;
  const end = (name: keyof Interval): NamedColumn => [
    name,
    () => {
      intervals ??= pairs.map(([a, b]) => relativeGainInterval(loss[a], loss[b]));
      return intervals.map((interval) => toCell(interval[name]));
    },
  ];
  return Table.fromRows(
    pairs.map(([a, b]) => ({
      a: levels[a],
      b: levels[b],
      n: rows.length,
      'mean a': mean(values[a]),
      'mean b': mean(values[b]),
      gain: toCell(relativeGain(loss[a], loss[b])),
    })),
  ).with([end('low'), end('high'), ['win rate', () => pairs.map(([a, b]) => winRate(loss[a], loss[b]).rate)]]);
}
