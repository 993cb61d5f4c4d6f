/** What each column of a table of forecasts holds. */

import type { Columns } from '../read/layout/columns.ts';
import { fits, rankOf } from '../read/layout/names.ts';
import { whole, wordsOf } from '../read/layout/words.ts';
import type { Cell } from '../read/table.ts';
import { quote } from '../read/wording.ts';
import { quantileHeading } from './quantile-headings.ts';

export interface SourceColumns {
  readonly name: string;
  /** Its median, where it has no column of point forecasts. */
  readonly point: number;
  readonly quantiles: readonly { readonly level: number; readonly column: number }[];
}

export interface ForecastColumns {
  readonly ids: readonly number[];
  readonly period: number;
  /** The last period seen; or, where `isStep`, the number of periods ahead. */
  readonly origin: number;
  readonly isStep: boolean;
  readonly actual: number | undefined;
  readonly sources: readonly SourceColumns[];
  readonly unread: readonly number[];
}

const ORIGIN = whole('(?:forecast )?(?:origin|cut ?off|as ?of)(?: (?:date|period|month|week))?|last (?:period )?seen');
const STEP = whole('h|steps?|horizon|lag|(?:steps|periods|months|weeks|days) ahead');
const ACTUAL = whole('y|y true|actuals?|observed|target|(?:actual )?(?:demand|sales|qty|quantity)');
const TARGET_PERIOD = whole('(?:target|forecast) (?:date|period|month|week)');
const COUNTER = whole('level 0|fold|window|split');
const USUAL_POINT = whole('mean|point|forecasts?|predictions?|yhat|y hat|y pred');
const LAYOUT = 'Give a long table with the columns item, period and origin, and one for each source of forecasts.';

/** True for the heading that tells a table of forecasts from any other. */
export function namesOrigin(heading: Cell): boolean {
  return ORIGIN.test(wordsOf(heading)) || STEP.test(wordsOf(heading));
}

/** `idHeadings` are those that name items in the demand file. */
export function assignColumns(columns: Columns, idHeadings: readonly string[], needsIds: boolean): ForecastColumns {
  const headed = (pattern: RegExp): number[] =>
    columns.free().filter((at) => pattern.test(wordsOf(columns.heading(at))));
  const takeFirst = (...choices: number[][]): number | undefined => columns.take(choices.flat().slice(0, 1))[0];
  checkDistinct(columns);
  const steps = columns.take(headed(STEP));
  const origin = takeFirst(headed(ORIGIN), [...steps]);
  if (origin === undefined) {
    throw columns.fault(
      'No column says when each forecast was made. Add one headed "origin" or "cutoff", with the last period seen, ' +
        'or one headed "step", with the number of periods ahead.',
    );
  }
  const period = takeFirst(
    headed(TARGET_PERIOD),
    ...(['date', 'month', 'week', 'quarter', 'day', 'year'] as const).map((role) => columns.named(role)),
    columns.free().filter((column) => columns.holds(column) === 'dates'),
  );
  if (period === undefined) throw columns.fault(`No column gives the period that is forecast. ${LAYOUT}`);
  const shared = idHeadings.flatMap((name) =>
    columns.free().filter((at) => wordsOf(columns.heading(at)) === wordsOf(name)),
  );
  const texts = columns.free().filter((column) => columns.holds(column) === 'text');
  const guessed = [...columns.named('id'), ...(needsIds ? texts : [])].slice(0, 1);
  const ids = columns.take(shared.length > 0 && shared.length === idHeadings.length ? shared : guessed);
  if (needsIds && ids.length === 0) throw columns.fault(`No column names the items. ${LAYOUT}`);
  const actual = takeFirst(headed(ACTUAL));
  const rest = columns.free();
  const figures = rest.filter((column) => couldBeForecasts(columns, column));
  if (figures.length === 0) throw columns.fault(`No column holds forecasts. ${LAYOUT}`);
  const unread = rest.filter((column) => !figures.includes(column) && !fits(columns.heading(column), 'index'));
  return {
    ids,
    period,
    origin,
    isStep: steps.includes(origin),
    actual,
    sources: sourcesAmong(columns, figures),
    unread,
  };
}

function checkDistinct(columns: Columns): void {
  const { headings } = columns.header;
  const twin = headings.findIndex((heading, column) => heading !== '' && headings.indexOf(heading) < column);
  if (twin >= 0)
    throw columns.fault(`Two columns are headed ${quote(headings[twin])}. Give each its own heading.`, twin);
}

function couldBeForecasts(columns: Columns, column: number): boolean {
  const heading = columns.heading(column);
  const describes =
    fits(heading, 'index', 'class', 'id', 'year') || rankOf(heading, 'price') === 0 || fits(heading, 'leadTime');
  const isFigures = ['numbers', 'nothing'].includes(columns.holds(column));
  return isFigures && (!describes || /forecast/i.test(String(heading))) && !COUNTER.test(wordsOf(heading));
}

function sourcesAmong(columns: Columns, figures: readonly number[]): SourceColumns[] {
  const parsed = figures.map((column) => ({ column, quantile: quantileHeading(columns.name(column)) }));
  const points = parsed.filter(({ quantile }) => !quantile).map(({ column }) => column);
  const usual = points.filter((column) => points.length === 1 || USUAL_POINT.test(wordsOf(columns.heading(column))));
  const groups = new Map<string, SourceColumns['quantiles'][number][]>(points.map((at) => [columns.name(at), []]));
  for (const { column, quantile } of parsed) {
    if (!quantile) continue;
    const name = quantile.source || (usual.length === 1 ? columns.name(usual[0]) : 'quantiles');
    groups.set(name, [...(groups.get(name) ?? []), { level: quantile.level, column }]);
  }
  return [...groups].map(([name, found]) => {
    const quantiles = found.sort((a, b) => a.level - b.level).filter(({ level }, at) => level !== found[at - 1]?.level);
    const own = points.find((column) => columns.name(column) === name);
    const point = own ?? quantiles.find(({ level }) => level === 0.5)?.column;
    if (point !== undefined) {
      // A median alone is a point forecast under its own heading.
      return own === undefined && quantiles.length === 1
        ? { name: columns.name(point), point, quantiles: [] }
        : { name, point, quantiles };
    }
    const { column } = quantiles[0];
    throw columns.fault(
      `${quote(columns.name(column))} holds quantiles, but its source has no point forecast. Add a column headed ${quote(name)}, or its median.`,
      column,
    );
  });
}
