import { seriesOf } from '../../../datasets/panel.ts';
import type { Cell, Figure } from '../../results/study-results.ts';
import { type Evaluation, largest, lossesOf, type MetricScores, replay, type TechniqueScores } from './evaluation.ts';
import { scoreName } from './findings.ts';
import { type ClassResult, leadOver, type Ranking, type Standing } from './ranking.ts';
import { standingInWords } from './tables.ts';
import { figure } from './wording.ts';

const WORST_ITEMS = 6;
const PERIODS_DRAWN = 120;
const PLAIN = { evidence: 'independent', notes: [] } as const;

function leadFigure(measure: MetricScores, ranking: Ranking): Figure {
  const { standings, best } = ranking;
  return {
    ...PLAIN,
    id: 'leads',
    title: `How far each technique is behind ${best.technique}`,
    caption: 'Each line is a 95% interval. The nearer a technique is to the dashed line, the less is lost by using it.',
    chart: {
      kind: 'interval',
      x: 'lead',
      y: 'technique',
      low: 'low',
      high: 'high',
      colour: 'standing',
      xTitle: `Lead of the best in ${scoreName(measure)} (%)`,
      reference: { x: 0 },
    },
    data: {
      columns: ['technique', 'lead', 'low', 'high', 'standing'],
      rows: standings.map((standing) => {
        const { value, low, high } = standing.lead ?? { value: 0, low: 0, high: 0 };
        return [standing.technique, value, low, high, standingInWords(standing, ranking)];
      }),
    },
  };
}

function classFigure(overall: Ranking, classes: readonly ClassResult[]): Figure {
  const [{ by }] = classes;
  const shade = 'lead of the best in the class (%)';
  return {
    ...PLAIN,
    id: 'classes',
    title: `Every technique by ${by}`,
    caption: 'Read down a column: 0 marks the best technique for that kind of item, and larger numbers are worse.',
    chart: { kind: 'heatmap', x: by, y: 'technique', colour: shade },
    data: {
      columns: ['technique', by, shade],
      rows: overall.standings.flatMap(({ technique }) =>
        classes.map(({ label, ranking }) => {
          const lead = leadOver(ranking, technique);
          return [technique, label, Math.round(10 * (lead?.value ?? 0)) / 10];
        }),
      ),
    },
  };
}

function worstItems(measure: MetricScores, entry: TechniqueScores): number[] {
  return largest(lossesOf(measure, entry, measure.items), WORST_ITEMS).map((place) => measure.items[place]);
}

function itemRows(evaluation: Evaluation, measure: MetricScores, entry: TechniqueScores, item: number): Cell[][] {
  const { panel } = evaluation;
  const backtest = replay(evaluation, entry, item);
  if (typeof backtest === 'string') return [];
  const series = seriesOf(panel, item);
  const title = `Item ${panel.ids[item]}: ${measure.metric} ${figure(entry.scores.values[measure.index][item])}`;
  // Later origins overwrite earlier ones, which leaves each period the latest forecast made for it.
  const latest = new Map(Array.from(backtest.forecast, (units, at) => [backtest.periodOf(at), units]));
  const rows = (line: string, points: Iterable<[number, number]>): Cell[][] =>
    [...points]
      .filter(([period]) => period >= series.length - PERIODS_DRAWN)
      .map(([period, units]) => [
        title,
        panel.periods[panel.starts[item] + period],
        panel.starts[item] + period + 1,
        line,
        units,
      ]);
  return [...rows('demand', series.entries()), ...rows('forecast', latest)];
}

function worstFigure(evaluation: Evaluation, measure: MetricScores, { technique }: Standing): Figure {
  const [entry] = measure.entries.filter((each) => each.technique === technique);
  const [first] = evaluation.panel.periods;
  return {
    ...PLAIN,
    id: 'worst-items',
    title:
      measure.items.length > 1
        ? `The items that ${technique} forecasts worst`
        : `Demand, and the forecasts of ${technique}`,
    caption:
      'Each period shows its demand and the latest forecast made for it. ' +
      'Look for a sudden order, a change of level or an error in the data, which no technique could foresee.',
    chart: {
      kind: 'line',
      x: 'period number',
      y: 'units',
      colour: 'line',
      facet: 'item',
      freeScales: true,
      xTitle: /^\d{1,3}$/.test(first) ? 'Period' : `Periods from ${first}`,
    },
    data: {
      columns: ['item', 'period', 'period number', 'line', 'units'],
      rows: worstItems(measure, entry).flatMap((item) => itemRows(evaluation, measure, entry, item)),
    },
  };
}

export function figuresOf(
  evaluation: Evaluation,
  measure: MetricScores,
  ranking: Ranking,
  byClass: readonly ClassResult[],
): Figure[] {
  const patterns = byClass.filter(({ by }) => by === byClass[0].by);
  const hasRivals = ranking.standings.length > 1;
  return [
    hasRivals && leadFigure(measure, ranking),
    hasRivals && patterns.length > 1 && classFigure(ranking, patterns),
    worstFigure(evaluation, measure, ranking.advised),
  ].filter((each) => each !== false);
}
