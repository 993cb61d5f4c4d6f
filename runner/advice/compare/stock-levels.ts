import { counted } from '../../../datasets/read/wording.ts';
import { isInWholeUnits, orderUpTo } from '../../../metrics/stock/order-up-to.ts';
import { gridOfCandidate } from '../../backtest/candidate.ts';
import { Quantiles } from '../../backtest/quantiles.ts';
import { csvLine } from '../../results/csv.ts';
import { roundNumbers } from '../../results/precision.ts';
import type { Cell, ResultTable } from '../../results/study-results.ts';
import { type Evaluation, largest, type TechniqueScores } from './evaluation.ts';
import { table } from './result-table.ts';
import { amount, type StockDecision, targetPercent } from './stock-findings.ts';
import { COVER } from './stock-setup.ts';
import { code } from './wording.ts';

/** What to stock now. */
export interface StockList {
  /** What the levels come to, as a sentence. */
  readonly finding: string;
  /** The largest levels; absent where none can be set. */
  readonly table: readonly ResultTable[];
  readonly download: { readonly file: string; readonly description: string; lines(): Iterable<string> };
}

const ITEMS_SHOWN = 12;
const FILE = 'stock-levels.csv';

/** Each item's order-up-to level after its last known demand, by the rule that was scored. NaN where it has none. */
function stockLevels(
  { panel, feed, methods, setup }: Evaluation,
  entry: TechniqueScores,
  target: number,
): Float64Array {
  const grid = gridOfCandidate(entry.candidate, methods);
  const quantiles = new Quantiles([target], setup.protocol);
  return Float64Array.from(panel.ids, (_, item) => {
    feed.turnTo(item);
    const origin = feed.series.findLastIndex((demand) => !Number.isNaN(demand)) + 1;
    const periods = feed.attribute(COVER);
    if (origin === 0) return Number.NaN;
    feed.begin(grid[entry.scores.points[item]].value);
    quantiles.begin(feed, origin, periods, 1);
    const forecaster = feed.at(origin);
    const made = typeof forecaster === 'string' ? forecaster : forecaster.forecast(new Float64Array(periods));
    if (typeof forecaster === 'string' || typeof made === 'string') return Number.NaN;
    quantiles.add(0, origin, forecaster, made);
    const found = quantiles.at(target);
    return typeof found === 'string' ? Number.NaN : orderUpTo(found[0], isInWholeUnits(feed.series));
  });
}

function totalInWords(values: Float64Array, savings: Float64Array | undefined, currency: string | undefined): string {
  const lacking = values.filter(Number.isNaN).length;
  if (lacking === values.length)
    return 'The advised forecasts do not reach beyond the data, so no level can be set from them now.';
  const [total, saved] = [values, savings].map((each) => each?.reduce((sum, value) => sum + (value || 0), 0));
  const against =
    saved === undefined
      ? ''
      : `, which is ${amount(saved, currency)} ${saved < 0 ? 'more' : 'less'} than the textbook rule's`;
  const without = lacking > 0 ? ` That leaves out ${counted(lacking, 'item')} with no level or no price.` : '';
  return `The order-up-to levels to set now come to ${amount(total ?? 0, currency)}${against}.${without} ${code(FILE)} lists them.`;
}

/** `pair` is the advised technique, and then the textbook rule unless that is the one. */
export function stockList(
  evaluation: Evaluation,
  { target, currency }: StockDecision,
  pair: readonly TechniqueScores[],
): StockList {
  const { panel, setup } = evaluation;
  const [{ technique, scores }] = pair;
  const [levels, usual] = pair.map((entry) => stockLevels(evaluation, entry, target));
  const prices = currency === undefined ? undefined : (panel.attributes.get('price') as Float64Array);
  const worth = (units: Float64Array): Float64Array => units.map((each, item) => each * (prices?.[item] ?? 1));
  const values = worth(levels);
  const savings = pair.length > 1 ? worth(usual.map((level, item) => level - levels[item])) : undefined;
  const columns: [string, ArrayLike<string | number>][] = [
    ['item', panel.ids],
    ...[...panel.attributes].filter(([name]) => /descr|name/i.test(name)).slice(0, 1),
    ['lead time', setup.demand.attributes.get(COVER) as Float64Array],
    ['order up to', levels],
  ];
  if (prices) columns.push(['price', prices], ['value', values]);
  if (savings) columns.push(['textbook level', usual], ['saving', savings]);
  columns.push(['past service (%)', scores.values[1]]);
  const names = columns.map(([name]) => name);
  const rowOf = (item: number): Cell[] => columns.map(([, cells]) => (Number.isNaN(cells[item]) ? null : cells[item]));
  function* lines(): Generator<string> {
    yield csvLine(names);
    for (const item of levels.keys()) yield csvLine(roundNumbers(rowOf(item)));
  }

  const heading = {
    id: 'what-to-stock',
    title: `What to stock after ${panel.periods.at(-1)}`,
    caption:
      `The order-up-to levels of ${technique} for ${targetPercent(target)} service, largest first: keep this much on hand and on order. ` +
      "Past service is the item's own in the backtest. Its lead times overlap, so one large demand can spoil many.",
  };
  const shown = largest(
    values.map((value) => value || 0),
    ITEMS_SHOWN,
  ).filter((item) => !Number.isNaN(levels[item]));
  return {
    finding: totalInWords(values, savings, currency),
    table: table(heading, names, shown.map(rowOf)).map((each) => ({
      ...each,
      totalRows: levels.length,
      download: FILE,
    })),
    download: { file: FILE, description: `Each item's order-up-to level, by ${code(technique)}.`, lines },
  };
}
