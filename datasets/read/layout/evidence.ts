import { isDate } from '../periods/label.ts';
import { dateOf } from './dates.ts';
import type { Plan } from './frame.ts';
import { fits, namesAnotherFigure } from './names.ts';
import { findPeriodHeadings } from './period-headings.ts';
import { shapeOf } from './words.ts';

/** Readings whose weights differ by no more than this cannot be told apart. */
export const CLOSE = 1;

/** What speaks for a plan being that of a table of demand, or against. */
const EVIDENCE: Readonly<Record<string, readonly [points: number, holds: (plan: Plan) => boolean]>> = {
  'it has periods': [3, (plan) => plan.dates.columns.length > 0 || periodsHead(plan)],
  'it has three periods or more': [1, (plan) => (periodsHead(plan) ? plan.quantities : datesOf(plan)).length > 2],
  'its periods are dates': [
    1,
    (plan) => isDate((periodsHead(plan) ? plan.names[plan.quantities[0]] : datesOf(plan)[0]) ?? ''),
  ],
  'its items are named as such': [1, (plan) => plan.ids.some((id) => fits(plan.names[id], 'id')) || itemsHead(plan)],
  'its quantities are named as demand, or need no name': [
    2,
    (plan) =>
      periodsHead(plan) ||
      itemsHead(plan) ||
      (plan.quantities.length > 0
        ? fits(plan.names[plan.quantities[0]], 'demand')
        : plan.names.some((name) => fits(name, 'log'))),
  ],
  'its quantities are named as something else': [
    -2,
    ({ names, quantities }) => namesAnotherFigure(names[quantities[0]] ?? ''),
  ],
  'it is a pivot of some other table': [-2, ({ names }) => /^(?:row labels|zeilenbeschriftungen)$/i.test(names[0])],
  'its dates tell of the item': [
    -3,
    ({ names, dates }) => dates.columns.some((column) => fits(names[column], 'stamp')),
  ],
  'it has one row for each item, as a list of parts has': [
    -2,
    ({ layout, ids, header: { sample } }) =>
      layout === 'long' &&
      sample.length > 2 &&
      new Set(sample.map(({ cells }) => cells[ids[0]])).size === sample.length,
  ],
};

export function weigh(plan: Plan): number {
  return Object.values(EVIDENCE).reduce((weight, [points, holds]) => weight + (holds(plan) ? points : 0), 0);
}

function periodsHead({ layout, header }: Plan): boolean {
  return layout === 'wide-by-item' && findPeriodHeadings(header.headings) !== undefined;
}

/** Part numbers as headings are mostly of one shape, and names are single words. */
function itemsHead({ layout, names, quantities }: Plan): boolean {
  const shapes = new Set(quantities.map((column) => shapeOf(names[column])));
  return layout === 'wide-by-period' && shapes.size * 2 <= quantities.length;
}

function datesOf({ dates, header }: Plan): (string | number)[] {
  return dates.columns.length === 0 ? [] : [...new Set(header.sample.map(({ cells }) => dateOf(cells, dates)))];
}
