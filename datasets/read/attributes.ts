import type { Attribute, Frequency } from '../panel.ts';
import { type CellReader, INVALID } from './cell-reader.ts';
import type { Plan } from './layout/plan.ts';
import { convertTime, leadTimesInPeriods, unitNamed } from './lead-times.ts';
import { checkKinds, MOST_KINDS } from './mixed-kinds.ts';
import { meansNoValue } from './no-value.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import type { Reading } from './reading.ts';
import { type Cell, detach } from './table.ts';
import { Tally } from './tally.ts';
import { counted, placeOf, quote, quoteAll } from './wording.ts';

interface Collected {
  readonly role: 'price' | 'leadTime' | 'class' | undefined;
  readonly column: number;
  /** For each item, the cell of its latest period that has one. */
  readonly cells: Cell[];
  readonly slots: Int32Array;
  /** The first few values of a column of text. */
  readonly kinds: Set<Cell>;
  readonly unreadable: Tally;
  varies: boolean;
}

const NAMES = { price: 'price', leadTime: 'lead-time', class: 'class' } as const;

/** Gathers what the rows say about each item. */
export class AttributeCollector {
  private readonly name: string;
  private readonly plan: Plan;
  private readonly reader: CellReader;
  private readonly collected: readonly Collected[];
  /** The first unit written in the cells of lead time, as in `6 weeks`. */
  private cellUnit: ReturnType<typeof unitNamed>;

  constructor(name: string, plan: Plan, items: number, reader: CellReader) {
    this.name = name;
    this.plan = plan;
    this.reader = reader;
    const start = (column: number, role?: Collected['role']): Collected => ({
      role,
      column,
      cells: new Array(items).fill(''),
      slots: new Int32Array(items).fill(-1),
      kinds: new Set(),
      unreadable: new Tally(),
      varies: false,
    });
    const known = (['price', 'leadTime', 'class'] as const).flatMap((role) =>
      plan[role] === undefined ? [] : [start(plan[role], role)],
    );
    this.collected = [...known, ...plan.others.map((column) => start(column))];
  }

  add(cells: readonly Cell[], line: number, item: number, slot: number): void {
    for (const attribute of this.collected) {
      const { role, column, kinds } = attribute;
      if (cells[column] === '') continue;
      if (typeof cells[column] === 'string' && kinds.size <= MOST_KINDS) kinds.add(cells[column]);
      if (attribute.varies && !role) continue;
      const cell =
        role === 'price' || role === 'leadTime' ? this.readNumber(cells[column], line, attribute) : cells[column];
      if (cell === '') continue;
      const earlier = attribute.cells[item];
      if (earlier !== '' && earlier !== cell) attribute.varies = true;
      if (earlier !== '' && slot < attribute.slots[item]) continue;
      if (earlier !== cell) attribute.cells[item] = detach(cell);
      attribute.slots[item] = slot;
    }
  }

  conclude(frequency: Frequency, reading: Reading): Map<string, Attribute> {
    const attributes = new Map<string, Attribute>();
    const { names } = this.plan;
    const unused: string[] = [];
    for (const attribute of this.collected) {
      const { role, column, cells, varies, kinds } = attribute;
      const name = role ? NAMES[role] : names[column];
      const place = placeOf(this.name, this.plan.header.line || 1, column);
      if (varies && kinds.size <= MOST_KINDS) checkKinds(place, names[column], [...kinds]);
      if (!role) {
        if (varies || attributes.has(name) || Object.values<string>(NAMES).includes(name)) unused.push(name);
        else attributes.set(name, attributeOf(cells, this.reader.numbers.mark));
        continue;
      }
      this.explain(attribute, `${role}Column`, reading);
      if (role === 'class') {
        attributes.set(name, cells.map(String));
        continue;
      }
      const numbers = Float64Array.from(cells, (cell) => (cell === '' ? Number.NaN : Number(cell)));
      const unit = this.cellUnit ?? unitNamed(names[column]);
      attributes.set(name, role === 'price' ? numbers : leadTimesInPeriods(place, numbers, unit, frequency, reading));
    }
    if (unused.length > 0) {
      const drivers = this.plan.drivers.map((column) => `column ${column + 1}`).join(',') || 'none';
      reading.decide('driverColumn', drivers, `Not kept, having no single value for each item: ${quoteAll(unused)}.`);
    }
    return attributes;
  }

  private explain({ column, varies, unreadable }: Collected, option: keyof ReadOptions, reading: Reading): void {
    const decide = (text: string): void =>
      reading.decide(option, `column ${column + 1}`, `${quote(this.plan.names[column])} ${text}.`);
    if (varies) decide('differs between the rows of an item; each item takes its latest value');
    if (unreadable.count > 0) {
      decide(
        `is taken to be unknown in ${counted(unreadable.count, 'row')}, where it is text or negative: first ${unreadable.first}`,
      );
    }
  }

  /** A price "on request" must not stop the demand from being read, so it counts as unknown. */
  private readNumber(cell: Cell, line: number, { role, column, unreadable }: Collected): Cell {
    const unit =
      role === 'leadTime' && typeof cell === 'string' && /^\d.*\p{L}$/u.test(cell) ? unitNamed(cell) : undefined;
    this.cellUnit ??= unit;
    const value = this.reader.read(unit ? String(cell).replace(/[\s\p{L}]+$/u, '') : cell, line, column);
    if (value >= 0) return unit ? convertTime(value, unit, this.cellUnit ?? unit) : value;
    if (this.reader.state === INVALID || value < 0) unreadable.record(`${quote(cell)} in row ${line}`);
    return '';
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
