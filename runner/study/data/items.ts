/** Describing and choosing the items of a panel. */

import { InputError } from '../../../datasets/input-error.ts';
import type { Attribute, Panel } from '../../../datasets/panel.ts';
import type { Random } from '../../../datasets/random.ts';
import type { Cell } from '../../results/study-results.ts';
import { findName } from '../../tables/formula/compile.ts';
import { Grouped } from '../../tables/formula/grouped.ts';
import { type Compiled, toCell, toNumber, toTruth } from '../../tables/formula/values.ts';
import { type NamedColumn, Table } from '../../tables/table.ts';
import type { DatasetSpec } from '../file/data-schema.ts';

/** True and false become 1 and 0. */
export function attributeOf(cells: readonly Cell[]): Attribute {
  if (cells.some((cell) => typeof cell === 'string')) return cells.map((cell) => String(cell ?? ''));
  return new Float64Array(cells.map(toNumber));
}

function cellOf(value: number | string): Cell {
  return typeof value === 'number' ? toCell(value) : value || null;
}

/** A row for each item: its id and attributes. */
export function itemTable({ ids, attributes }: Panel): Table {
  const columns = [...attributes].map(
    ([name, cells]): NamedColumn => [name, () => Array.from(ids, (_, item) => cellOf(cells[item]))],
  );
  return new Table(ids.length, [['item', ids], ...columns.filter(([name]) => name !== 'item')]);
}

/** A row for each item and period, with t counting from 1. */
export function periodTable(panel: Panel): Table {
  const { offsets, values, drivers, periods, starts } = panel;
  const items = new Array<number>(values.length);
  for (const item of panel.ids.keys()) items.fill(item, offsets[item], offsets[item + 1]);
  const series = [['demand', values] as const, ...drivers];
  return itemTable(panel)
    .take(items)
    .with([
      ['t', () => items.map((item, row) => row - offsets[item] + 1)],
      ['period', () => items.map((item, row) => periods[starts[item] + row - offsets[item]])],
      ...series.map(([name, numbers]): NamedColumn => [name, () => items.map((_, row) => toCell(numbers[row]))]),
    ]);
}

/** A formula's value for each item, with the item's periods as the rows that it may summarise. */
function perItem(panel: Panel, formula: string): Cell[] {
  const { offsets, values, drivers, attributes, ids } = panel;
  let item = 0;
  function read(name: string): Compiled {
    const series = name === 'demand' ? values : drivers.get(name);
    if (series) return (row) => toCell(series[offsets[item] + row]);
    if (name === 'number' && !attributes.has(name)) return () => item + 1;
    const cells = attributes.get(name) ?? ids;
    return name === 't' ? (row) => row + 1 : () => cellOf(cells[item]);
  }
  const grouped = new Grouped({
    names: ['demand', 't', 'item', 'number', ...drivers.keys(), ...attributes.keys()],
    read,
  });
  const value = grouped.perGroup(formula);
  let rows: number[] = [];
  return ids.map((_, each) => {
    item = each;
    const length = offsets[item + 1] - offsets[item];
    if (rows.length !== length) rows = Array.from({ length }, (_, row) => row);
    grouped.enter(rows);
    return value();
  });
}

export function takeItems(panel: Panel, items: readonly number[]): Panel {
  const offsets = new Uint32Array(items.length + 1);
  items.forEach((item, place) => {
    offsets[place + 1] = offsets[place] + panel.offsets[item + 1] - panel.offsets[item];
  });
  function cut(numbers: Float64Array): Float64Array {
    const taken = new Float64Array(offsets[items.length]);
    items.forEach((item, place) => {
      taken.set(numbers.subarray(panel.offsets[item], panel.offsets[item + 1]), offsets[place]);
    });
    return taken;
  }
  const pick = (cells: Attribute): Attribute =>
    cells instanceof Float64Array
      ? new Float64Array(items.map((item) => cells[item]))
      : items.map((item) => cells[item]);
  return {
    ...panel,
    ids: items.map((item) => panel.ids[item]),
    values: cut(panel.values),
    offsets,
    starts: new Uint32Array(items.map((item) => panel.starts[item])),
    attributes: new Map([...panel.attributes].map(([name, cells]) => [name, pick(cells)])),
    drivers: new Map([...panel.drivers].map(([name, numbers]) => [name, cut(numbers)])),
  };
}

export function drawWithReplacement(count: number, random: Random): number[] {
  return Array.from({ length: count }, () => Math.floor(random() * count));
}

export function drawHalfTwice(count: number, random: Random): number[] {
  return drawWithReplacement(count, random).map((_, place, drawn) => drawn[place >> 1]);
}

/** A jackknife deals the items of a larger sample into this many groups, and leaves out a group at a time. */
export const JACKKNIFE_GROUPS = 100;

export function leaveOut(count: number, group: number): number[] {
  return [...new Array(count).keys()].filter((item) => item % JACKKNIFE_GROUPS !== group);
}

/** An item drawn twice counts as two, so each draw has an id of its own. */
export function takeDrawn(panel: Panel, items: readonly number[]): Panel {
  const drawn = takeItems(panel, items);
  return { ...drawn, ids: drawn.ids.map((id, place) => `${id}#${place + 1}`) };
}

/** Applies a dataset's `attributes`, `keep` and `top`, in that order. */
export function refineItems(whole: Panel, { attributes, keep, top }: DatasetSpec): Panel {
  let panel = whole;
  for (const [written, formula] of Object.entries(attributes)) {
    if (['demand', 't', 'item'].includes(written)) throw new InputError(`An attribute cannot be called "${written}".`);
    const name = findName(written, [...panel.attributes.keys()]) ?? written;
    panel = { ...panel, attributes: new Map([...panel.attributes, [name, attributeOf(perItem(panel, formula))]]) };
  }
  if (keep !== undefined) {
    const kept = perItem(panel, keep).map(toTruth);
    panel = takeItems(
      panel,
      [...kept.keys()].filter((item) => kept[item]),
    );
  }
  if (top) {
    const sizes = perItem(panel, top.by).map((cell) => (cell === null ? -Number.MAX_VALUE : toNumber(cell)));
    const largest = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).slice(0, top.count);
    panel = takeItems(
      panel,
      largest.sort((a, b) => a - b),
    );
  }
  return panel;
}
