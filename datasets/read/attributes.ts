import type { Attribute, Frequency } from '../panel.ts';
import { type CellReader, INVALID } from './cell-reader.ts';
import { areSapMovements, fits, namesUnit } from './layout/names.ts';
import { convertTime, leadTimesInPeriods, unitNamed } from './lead-times.ts';
import { meansNoValue } from './no-value.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import type { Part } from './part.ts';
import type { Reading } from './reading.ts';
import { type Cell, detach } from './table.ts';
import { Tally } from './tally.ts';
import { counted, placeOf, quote, quoteAll } from './wording.ts';

/** What the rows say in a column that is not an id, a date or a quantity. */
export interface Detail {
  readonly role: 'price' | 'leadTime' | 'class' | undefined;
  readonly heading: string;
  /** How an option names it, and where its heading is, in the first table that has it. */
  readonly reference: string;
  readonly place: string;
  /** Its place in the table in hand. */
  column: number;
  /** For each item, the cell of its latest period that has one. */
  readonly cells: Cell[];
  readonly slots: Int32Array;
  /** The rows and units under each of its values; undefined once it has too many, or for a column of figures. */
  kinds: Map<Cell, { rows: number; units: number }> | undefined;
  /** Whether its numbers are codes. */
  readonly coded: boolean;
  readonly unreadable: Tally;
  /** The first item whose rows differ, with two of its values. */
  varies?: { readonly item: number; readonly between: readonly Cell[] };
}

const NAMES = { price: 'price', leadTime: 'lead-time', class: 'class' } as const;
/** A column with more values than this is not a list of kinds. */
const MOST_KINDS = 80;

/** Gathers what the rows say about each item. */
export class AttributeCollector {
  /** By role, or else by heading, which is how the columns of several tables are matched. */
  readonly details = new Map<string, Detail>();
  private readonly items: number;
  private readonly reader: CellReader;
  private inHand: readonly Detail[] = [];
  private drivers = '';
  /** The first unit written in the cells of lead time, as in `6 weeks`. */
  private cellUnit: ReturnType<typeof unitNamed>;

  constructor(items: number, reader: CellReader) {
    this.items = items;
    this.reader = reader;
  }

  /** Turns to the columns of a further table. */
  start({ table, plan }: Part): void {
    const detailOf = (column: number, role?: Detail['role']): Detail => {
      const heading = plan.names[column];
      const twins = plan.others.filter((other) => other < column && plan.names[other] === heading).length;
      const key = role ?? `${twins} ${heading}`;
      const detail = this.details.get(key) ?? {
        role,
        heading,
        reference: plan.referenceOf(column),
        place: placeOf(table.name, plan.header.line || 1, column),
        column,
        cells: new Array(this.items).fill(''),
        slots: new Int32Array(this.items).fill(-1),
        kinds: role === 'price' || role === 'leadTime' ? undefined : new Map(),
        coded: fits(heading, 'movement') || areSapMovements(plan.header.sample.map(({ cells }) => cells[column])),
        unreadable: new Tally(),
      };
      detail.column = column;
      this.details.set(key, detail);
      return detail;
    };
    const known = (['price', 'leadTime', 'class'] as const).flatMap((role) =>
      plan[role] === undefined ? [] : [detailOf(plan[role], role)],
    );
    this.inHand = [...known, ...plan.others.map((column) => detailOf(column))];
    this.drivers ||= plan.drivers.map((column) => `column ${column + 1}`).join(',');
  }

  add(cells: readonly Cell[], line: number, item: number, slot: number, units: number): void {
    for (const detail of this.inHand) {
      const { role, column } = detail;
      if (cells[column] === '') continue;
      if (detail.kinds && (detail.coded || typeof cells[column] === 'string')) tally(detail, cells[column], units);
      if (detail.varies && !role) continue;
      const cell =
        role === 'price' || role === 'leadTime' ? this.readNumber(cells[column], line, detail) : cells[column];
      if (cell === '') continue;
      const earlier = detail.cells[item];
      if (earlier !== '' && earlier !== cell) detail.varies ??= { item, between: [earlier, detach(cell)] };
      if (earlier !== '' && slot < detail.slots[item]) continue;
      if (earlier !== cell) detail.cells[item] = detach(cell);
      detail.slots[item] = slot;
    }
  }

  conclude(frequency: Frequency, reading: Reading): Map<string, Attribute> {
    const attributes = new Map<string, Attribute>();
    const unused: string[] = [];
    for (const detail of this.details.values()) {
      const { role, heading, place, cells, varies } = detail;
      const name = role ? NAMES[role] : heading;
      if (!role) {
        if (varies || attributes.has(name) || Object.values<string>(NAMES).includes(name)) unused.push(name);
        else attributes.set(name, attributeOf(cells, this.reader.numbers.mark));
        continue;
      }
      explain(detail, `${role}Column`, reading);
      if (role === 'class') {
        attributes.set(name, cells.map(String));
        continue;
      }
      const numbers = Float64Array.from(cells, (cell) => (cell === '' ? Number.NaN : Number(cell)));
      const unit = role === 'price' ? undefined : (this.inOneUnit(numbers) ?? this.cellUnit ?? unitNamed(heading));
      attributes.set(name, role === 'price' ? numbers : leadTimesInPeriods(place, numbers, unit, frequency, reading));
    }
    if (unused.length > 0) {
      const text = `Not kept, having no single value for each item: ${quoteAll(unused)}.`;
      reading.decide('driverColumn', this.drivers || 'none', text);
    }
    return attributes;
  }

  /** Where a column gives each item's lead time its unit, converts them all to the first, and returns that. */
  private inOneUnit(times: Float64Array): ReturnType<typeof unitNamed> {
    const units = [...this.details.values()].find(({ heading }) => namesUnit(heading))?.cells.map(unitNamed) ?? [];
    const first = units.find(Boolean);
    units.forEach((unit, item) => {
      if (first) times[item] = unit ? convertTime(times[item], unit, first) : Number.NaN;
    });
    return first;
  }

  /** A price "on request" must not stop the demand from being read, so it counts as unknown. */
  private readNumber(cell: Cell, line: number, { role, column, unreadable }: Detail): Cell {
    const unit =
      role === 'leadTime' && typeof cell === 'string' && /^\d.*\p{L}$/u.test(cell) ? unitNamed(cell) : undefined;
    this.cellUnit ??= unit;
    const value = this.reader.read(unit ? String(cell).replace(/[\s\p{L}]+$/u, '') : cell, line, column);
    if (value >= 0) return unit ? convertTime(value, unit, this.cellUnit ?? unit) : value;
    if (this.reader.state === INVALID || value < 0) unreadable.record(`${quote(cell)} in row ${line}`);
    return '';
  }
}

function tally(detail: Detail, kind: Cell, units: number): void {
  const sums = detail.kinds?.get(kind);
  if (sums) {
    sums.rows++;
    sums.units += units;
  } else if (detail.kinds?.size === MOST_KINDS) detail.kinds = undefined;
  else detail.kinds?.set(detach(kind), { rows: 1, units });
}

function explain({ heading, column, varies, unreadable }: Detail, option: keyof ReadOptions, reading: Reading): void {
  const decide = (text: string): void => reading.decide(option, `column ${column + 1}`, `${quote(heading)} ${text}.`);
  if (varies) decide('differs between the rows of an item; each item takes its latest value');
  if (unreadable.count > 0) {
    decide(
      `is taken to be unknown in ${counted(unreadable.count, 'row')}, where it is text or negative: first ${unreadable.first}`,
    );
  }
}

/** Numbers if every cell is one. A leading zero marks a code, which stays text. */
export function attributeOf(cells: readonly Cell[], mark: DecimalMark): Attribute {
  const numbers = new Float64Array(cells.length);
  const numeric = cells.every((cell, item) => {
    numbers[item] = typeof cell === 'number' ? cell : /^0\d|\d{16}/.test(cell) ? Number.NaN : parseNumber(cell, mark);
    return !Number.isNaN(numbers[item]) || meansNoValue(cell, []);
  });
  return numeric && !numbers.every(Number.isNaN) ? numbers : cells.map(String);
}
