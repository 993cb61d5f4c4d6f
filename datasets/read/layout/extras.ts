import type { Cell } from '../table.ts';
import type { Columns } from './columns.ts';
import type { Extras, Frame } from './frame.ts';
import { areSapMovements, fits } from './names.ts';

const ATTRIBUTES = { price: 'Unit prices', leadTime: 'Lead times', class: 'Classes' } as const;

/** True for a heading that names a price, a lead time, a class or a driver. */
export function assignable(heading: Cell): boolean {
  return fits(heading, 'price', 'leadTime', 'class', 'driver');
}

export function assignExtras(columns: Columns, { layout, quantities }: Frame): Extras {
  const [price, leadTime, itemClass] = (['price', 'leadTime', 'class'] as const).map((role): number | undefined => {
    const option = `${role}Column` as const;
    const filled = columns
      .free()
      .filter((column) => columns.heading(column) !== '' && (role !== 'price' || columns.holds(column) !== 'dates'));
    const found = (columns.given(option) ?? (layout === 'wide-by-period' ? [] : columns.named(role, filled))).slice(
      0,
      1,
    );
    if (found.length === 0) return undefined;
    if (layout === 'wide-by-period')
      throw columns.fault(`${ATTRIBUTES[role]} belong to items, but here a row is a period. Use a long table.`);
    columns.decide(option, columns.take(found), `${ATTRIBUTES[role]} are in ${columns.list(found)}.`);
    return found[0];
  });
  // The hours in a log are the age of the part that was removed.
  const named = (): number[] =>
    quantities.length === 0 ? [] : columns.named('driver').filter((column) => columns.holds(column) === 'numbers');
  const drivers = columns.take(columns.given('driverColumn') ?? (layout === 'wide-by-item' ? [] : named()));
  if (drivers.length > 0) {
    if (layout === 'wide-by-item')
      throw columns.fault('A driver has a value for each period, but here a row is an item. Use a long table.');
    columns.decide('driverColumn', drivers, `Activity that may drive demand is in ${columns.list(drivers)}.`);
  }
  const rest = columns.free();
  const others =
    layout === 'wide-by-period'
      ? []
      : rest.filter((column) => columns.heading(column) !== '' || areSapMovements(columns.sample(column)));
  const ignored = [...(columns.given('ignoreColumn') ?? []), ...rest.filter((column) => !others.includes(column))];
  if (ignored.length > 0) columns.decide('ignoreColumn', ignored, `Nothing is read from ${columns.list(ignored)}.`);
  const figures = layout === 'wide-by-item' ? others.filter((column) => columns.holds(column) === 'numbers') : [];
  if (figures.length > 0) columns.decide('ignoreColumn', ignored, `Not taken for periods: ${columns.list(figures)}.`);
  return { price, leadTime, class: itemClass, drivers, others };
}
