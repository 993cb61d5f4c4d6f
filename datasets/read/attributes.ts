import type { Attribute, Frequency } from '../panel.ts';
import { type CellReader, INVALID } from './cell-reader.ts';
import { unitNamed } from './layout/names.ts';
import type { Plan } from './layout/plan.ts';
import { meansNoValue } from './no-value.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';
import type { LeadTimeUnit } from './options.ts';
import { PERIOD_NOUNS } from './periods/timeline.ts';
import type { Reading } from './reading.ts';
import { type Cell, detach } from './table.ts';
import { fault, placeOf, quote, quoteAll } from './wording.ts';

interface Collected {
  readonly role: 'price' | 'leadTime' | 'class' | undefined;
  readonly column: number;
  /** For each item, the cell of its latest period that has one. */
  readonly cells: Cell[];
  readonly slots: Int32Array;
  varies: boolean;
}

const NAMES = { price: 'price', leadTime: 'lead-time', class: 'class' } as const;
const DAYS: Readonly<Record<string, number>> = {
  days: 1,
  weeks: 7,
  months: 365.25 / 12,
  quarters: 365.25 / 4,
  years: 365.25,
};

/** Gathers what the rows say about each item. */
export class AttributeCollector {
  private readonly name: string;
  private readonly plan: Plan;
  private readonly reader: CellReader;
  private readonly collected: readonly Collected[];
  /** The unit written in the cells of lead time, as in `6 weeks`. */
  private cellUnit: LeadTimeUnit | undefined;

  constructor(name: string, plan: Plan, items: number, reader: CellReader) {
    this.name = name;
    this.plan = plan;
    this.reader = reader;
    const start = (column: number, role?: Collected['role']): Collected => ({
      role,
      column,
      cells: new Array(items).fill(''),
      slots: new Int32Array(items).fill(-1),
      varies: false,
    });
    const known = (['price', 'leadTime', 'class'] as const).flatMap((role) =>
      plan[role] === undefined ? [] : [start(plan[role], role)],
    );
    this.collected = [...known, ...plan.others.map((column) => start(column))];
  }

  add(cells: readonly Cell[], line: number, item: number, slot: number): void {
    for (const attribute of this.collected) {
      const { role, column } = attribute;
      if (cells[column] === '' || (attribute.varies && !role)) continue;
      const cell =
        role === 'price' || role === 'leadTime' ? this.readNumber(cells[column], line, column, role) : cells[column];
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
    for (const { role, column, cells, varies } of this.collected) {
      const name = role ? NAMES[role] : names[column];
      if (!role && (varies || attributes.has(name) || Object.values<string>(NAMES).includes(name))) {
        unused.push(name);
        continue;
      }
      if (role && varies) {
        reading.decide(
          `${role}Column`,
          `column ${column + 1}`,
          `${quote(names[column])} changes over time; each item takes its latest value.`,
        );
      }
      const scale = role === 'leadTime' ? this.periodsPerUnit(column, frequency, reading) : 1;
      if (role === 'class') attributes.set(name, cells.map(String));
      else if (role)
        attributes.set(
          name,
          Float64Array.from(cells, (cell) => (cell === '' ? Number.NaN : Number(cell) * scale)),
        );
      else attributes.set(name, attributeOf(cells, this.reader.numbers.mark));
    }
    if (unused.length > 0) {
      const drivers = this.plan.drivers.map((column) => `column ${column + 1}`).join(',') || 'none';
      reading.decide('driverColumn', drivers, `Not kept, having no single value for each item: ${quoteAll(unused)}.`);
    }
    return attributes;
  }

  private readNumber(cell: Cell, line: number, column: number, role: 'price' | 'leadTime'): Cell {
    const unit =
      role === 'leadTime' && typeof cell === 'string' && /^\d.*\p{L}$/u.test(cell) ? unitNamed(cell) : undefined;
    this.cellUnit ??= unit;
    const value = this.reader.read(
      unit && unit === this.cellUnit ? String(cell).replace(/\s*\p{L}+$/u, '') : cell,
      line,
      column,
    );
    if (this.reader.state === INVALID || value < 0) {
      const cure = `Correct it, name it with --missing-value, or pass --${NAMES[role]}-column none.`;
      throw fault(
        placeOf(this.name, line, column),
        `${quote(cell)} is not a ${NAMES[role].replace('-', ' ')} like the others. ${cure}`,
      );
    }
    return Number.isNaN(value) ? '' : value;
  }

  private periodsPerUnit(column: number, frequency: Frequency, reading: Reading): number {
    const periods = `${PERIOD_NOUNS[frequency]}s`;
    const unit = reading.options.leadTimeUnit ?? this.cellUnit ?? unitNamed(this.plan.names[column]) ?? 'periods';
    if (unit !== 'periods' && frequency === 'unknown') {
      const cure = 'Pass --frequency, or --lead-time-unit periods.';
      throw fault(
        placeOf(this.name, this.plan.header.line, column),
        `Lead times are in ${unit}, but the length of a period is unknown. ${cure}`,
      );
    }
    const same = unit === 'periods' || unit === periods;
    reading.decide(
      'leadTimeUnit',
      unit,
      same ? `Lead times are taken to be in ${periods}.` : `Lead times are converted from ${unit} to ${periods}.`,
    );
    return same ? 1 : DAYS[unit] / DAYS[periods];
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
